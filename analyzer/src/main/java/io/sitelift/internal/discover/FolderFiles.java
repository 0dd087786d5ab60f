package io.sitelift.internal.discover;

import io.sitelift.internal.serve.SiteFolder;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;

/** Tells from the markup of a folder's HTML files which of them links lead to, and which are no pages of the site. */
final class FolderFiles {
    /** The links of any page lie well within this. */
    private static final int MOST_BYTES = 2 << 20;

    private static final Pattern REFRESH_ADDRESS = Pattern.compile("(?is)url\\s*=\\s*['\"]?([^'\"]+)");

    private final Map<String, Markup> files = new HashMap<>();
    private final Set<String> linked = new HashSet<>();
    private final Set<String> menu = new HashSet<>();
    private final boolean titled;
    private final boolean navigable;

    /** {@code links} holds the names of the files that it leads to. */
    private record Markup(boolean titled, boolean forwards, Set<String> links) {}

    FolderFiles(Path folder, PageAddress home) {
        Map<String, Path> pages = SiteFolder.files(folder);
        Map<String, String> names = new HashMap<>();
        pages.keySet().forEach(path -> nameOf(home.origin() + path).ifPresent(name -> names.put(name, name)));
        pages.forEach((path, file) -> nameOf(home.origin() + path)
                .ifPresent(name -> files.putIfAbsent(name, read(file, home.origin() + path, names))));
        menu.add(nameOf(home));
        Optional.ofNullable(files.get(nameOf(home))).ifPresent(first -> menu.addAll(first.links()));
        follow(nameOf(home));
        titled = mostLinked(Markup::titled);
        navigable = linked.size() > 1 && mostLinked(this::hasMenu);
    }

    boolean isLinked(PageAddress address) {
        return linked.contains(nameOf(address));
    }

    /** No link leads to it, and it lacks what most of the site's pages have: a title, or links to the main pages. */
    boolean isStray(PageAddress address) {
        Markup file = files.get(nameOf(address));
        return file != null
                && !isLinked(address)
                && !file.forwards()
                && ((titled && !file.titled()) || (navigable && !hasMenu(file)));
    }

    private boolean hasMenu(Markup file) {
        return !Collections.disjoint(menu, file.links());
    }

    private boolean mostLinked(Predicate<Markup> test) {
        return linked.stream()
                                .map(files::get)
                                .filter(Objects::nonNull)
                                .filter(test)
                                .count()
                        * 2
                > linked.size();
    }

    private void follow(String start) {
        Deque<String> waiting = new ArrayDeque<>(List.of(start));
        while (!waiting.isEmpty()) {
            String name = waiting.remove();
            Markup file = files.get(name);
            if (file != null && linked.add(name)) {
                waiting.addAll(file.links());
            }
        }
    }

    /** {@code names} gives one copy of each file's name, as thousands of pages repeat their menu. */
    private static Markup read(Path file, String url, Map<String, String> names) {
        Document page;
        try (InputStream in = Files.newInputStream(file)) {
            page = Jsoup.parse(new ByteArrayInputStream(in.readNBytes(MOST_BYTES)), null, url);
        } catch (IOException unreadable) {
            // It passes for a page, whose visit will name the fault.
            return new Markup(true, true, Set.of());
        }
        List<String> urls = new ArrayList<>(page.select("a[href], area[href]").eachAttr("abs:href"));
        urls.addAll(page.select("frame[src]").eachAttr("abs:src"));
        Matcher refresh =
                REFRESH_ADDRESS.matcher(page.select("meta[http-equiv=refresh]").attr("content"));
        boolean forwards = refresh.find();
        if (forwards) {
            urls.add(page.createElement("a").attr("href", refresh.group(1)).absUrl("href"));
        }
        Set<String> links = new HashSet<>();
        urls.stream().distinct().forEach(link -> nameOf(link).map(names::get).ifPresent(links::add));
        // A link to a place on the page is no way to another.
        nameOf(url).filter(own -> !own.endsWith("/")).ifPresent(links::remove);
        return new Markup(!page.title().isBlank(), forwards, links);
    }

    private static Optional<String> nameOf(String url) {
        return PageAddress.of(url).map(FolderFiles::nameOf);
    }

    /** A folder's server ignores the query, and finds a file without its ending. */
    private static String nameOf(PageAddress address) {
        return address.site() + "/" + String.join("/", address.segments()).replaceFirst("\\.html$", "");
    }
}
