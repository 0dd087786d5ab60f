package io.sitelift.internal.discover;

import crawlercommons.sitemaps.SiteMapParser;
import crawlercommons.sitemaps.UnknownFormatException;
import io.sitelift.internal.browser.Fetched;
import io.sitelift.internal.prompt.PlainText;
import io.sitelift.internal.visit.PageFailure;
import io.sitelift.internal.visit.SiteVisitor;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.zip.GZIPInputStream;
import org.jspecify.annotations.Nullable;

/** Reads a site's sitemaps: XML, indexes, text and feeds, each also gzipped. */
final class Sitemaps {
    /** The limit that sitemaps.org sets, before and after unpacking. */
    static final int MOST_BYTES = 50 << 20;

    private static final int MOST_FILES = 500;
    private static final List<String> USUAL_PLACES =
            List.of("/sitemap.xml", "/sitemap_index.xml", "/sitemap.xml.gz", "/sitemap.txt");

    private final SiteVisitor visitor;
    private final String origin;
    private final Predicate<PageAddress> onSite;
    private final Consumer<String> warnings;
    private final Set<String> seen = new HashSet<>();
    private final Deque<String> waiting = new ArrayDeque<>();
    private final List<PageAddress> pages = new ArrayList<>();
    /** Other hosts on which robots.txt says that the site keeps sitemaps. */
    private final Set<String> keepers = new HashSet<>();

    private boolean readAll = true;

    Sitemaps(SiteVisitor visitor, String origin, Predicate<PageAddress> onSite, Consumer<String> warnings) {
        this.visitor = visitor;
        this.origin = origin;
        this.onSite = onSite;
        this.warnings = warnings;
    }

    /** The addresses in the sitemaps that robots.txt names, else in the first one found at a usual place. */
    List<PageAddress> pages(Robots robots) {
        robots.sitemaps().forEach(url -> PageAddress.of(url).ifPresent(named -> keepers.add(named.site())));
        robots.sitemaps().forEach(this::enqueue);
        readWaiting();
        for (String place : USUAL_PLACES) {
            if (pages.isEmpty()
                    && PageAddress.of(origin + place).filter(robots::allows).isPresent()
                    && seen.add(origin + place)) {
                read(origin + place, false);
                readWaiting();
            }
        }
        return pages;
    }

    /** False if a sitemap that the site names was left unread, so that it may have pages which no link leads to. */
    boolean readAll() {
        return readAll;
    }

    private void leftUnread(String warning) {
        readAll = false;
        warnings.accept(warning);
    }

    private void readWaiting() {
        for (int files = 0; !waiting.isEmpty(); files++) {
            if (files == MOST_FILES || pages.size() >= Frontier.MOST_ADDRESSES) {
                leftUnread("Sitelift reads up to " + MOST_FILES + " sitemaps with "
                        + PlainText.number(Frontier.MOST_ADDRESSES) + " addresses, and left "
                        + PlainText.count(waiting.size(), "sitemap")
                        + " unread. List the pages that you need with start-analysis --pages.");
                waiting.clear();
                return;
            }
            read(waiting.remove(), true);
        }
    }

    private void enqueue(String url) {
        if (PageAddress.of(url)
                .filter(onSite.or(file -> keepers.contains(file.site())))
                .isEmpty()) {
            leftUnread(
                    "The sitemap " + PlainText.shortened(url, 200)
                            + " is on a host that robots.txt does not name, and was not read. Save it, and give it to start-analysis --pages.");
        } else if (seen.add(url)) {
            waiting.add(url);
        }
    }

    /** {@code promised} says that the site named this file, so that its absence is worth a warning. */
    private void read(String url, boolean promised) {
        try {
            Fetched file = visitor.fetch(url, MOST_BYTES);
            if (file.status() / 100 != 2) {
                throw new IOException("status " + file.status());
            }
            byte[] content = file.truncated() ? file.body() : unpacked(file.body());
            if (file.truncated() || content.length > MOST_BYTES) {
                leftUnread(
                        "The sitemap " + url
                                + " is larger than 50 MB, and was not read. Split it, or list the pages with start-analysis --pages.");
            } else {
                parse(content, new URL(url));
            }
        } catch (IOException | UnknownFormatException | PageFailure e) {
            if (promised) {
                leftUnread("The sitemap " + url + " could not be read (" + e.getMessage()
                        + "). Pages are still found by their links.");
            }
        }
    }

    private void parse(byte[] content, URL url) throws IOException, UnknownFormatException {
        List<String> entries = new ArrayList<>();
        // Strict mode would drop every address outside the sitemap's own folder.
        SiteMapParser parser = new SiteMapParser(false, true);
        // Taking the addresses here keeps the parser from building an object for each of millions.
        parser.setURLFilter((Function<String, @Nullable String>) entry -> {
            if (pages.size() + entries.size() <= Frontier.MOST_ADDRESSES) {
                entries.add(entry.strip().startsWith("/") ? origin + entry.strip() : entry.strip());
            }
            return null;
        });
        if (parser.parseSiteMap(content, url).isIndex()) {
            entries.forEach(this::enqueue);
            return;
        }
        int before = pages.size();
        entries.forEach(entry -> PageAddress.of(entry).filter(onSite).ifPresent(pages::add));
        if (!entries.isEmpty() && pages.size() == before) {
            warnings.accept("The sitemap " + url + " lists only pages of another site, such as "
                    + PlainText.shortened(entries.get(0), 200) + ". Pages are still found by their links.");
        }
    }

    private static byte[] unpacked(byte[] bytes) throws IOException {
        if (bytes.length < 2 || bytes[0] != 0x1f || bytes[1] != (byte) 0x8b) {
            return bytes;
        }
        try (InputStream in = new GZIPInputStream(new ByteArrayInputStream(bytes))) {
            byte[] content = in.readNBytes(MOST_BYTES + 1);
            if (content.length > 1 && content[0] == 0x1f) {
                // The parser would unpack the inner file without a limit.
                throw new IOException("it is gzipped twice");
            }
            return content;
        }
    }
}
