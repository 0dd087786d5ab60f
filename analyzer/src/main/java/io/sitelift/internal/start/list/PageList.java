package io.sitelift.internal.start.list;

import io.sitelift.internal.config.Slugs;
import io.sitelift.internal.error.SiteliftException;
import io.sitelift.internal.files.AtomicFiles;
import io.sitelift.internal.files.Fields;
import io.sitelift.internal.files.TextFiles;
import io.sitelift.internal.office.Grid;
import io.sitelift.internal.office.Workbooks;
import io.sitelift.internal.prompt.PlainText;
import io.sitelift.internal.url.SiteAddress;
import io.sitelift.internal.url.Url;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.zip.GZIPInputStream;
import org.jspecify.annotations.Nullable;

/** Reads a file of pages, whichever tool saved it. */
public final class PageList {
    private static final int MOST_BYTES = 100 << 20;

    private PageList() {}

    private record SlugOwner(String page, String place) {}

    /** Each page once, in the file's order, with its address made whole and otherwise exactly as listed. */
    public static List<ListedPage> read(Path file, String site, Consumer<String> warnings) {
        Map<String, ListedPage> pages = new LinkedHashMap<>();
        Map<String, SlugOwner> slugOwners = new HashMap<>();
        for (ListEntry entry : withoutWords(entries(file, warnings), warnings)) {
            String url = address(entry, site);
            if (!pages.containsKey(url)) {
                pages.put(url, new ListedPage(url, slug(entry, url, slugOwners), Fields.blankToNull(entry.template())));
            }
        }
        if (pages.isEmpty()) {
            throw SiteliftException.badInput(file
                    + " lists no page. Put one address or path on each line, or in a column with the header \"url\".");
        }
        List<ListedPage> merged = ListedPage.merged(List.copyOf(pages.values()));
        merged.stream()
                .filter(page -> !page.alsoAt().isEmpty())
                .findFirst()
                .ifPresent(page -> warnings.accept(file + " writes some pages in several ways, such as " + page.url()
                        + " and " + page.alsoAt().get(0)
                        + ". Each is listed once, with the other addresses under alsoAt: "
                        + PlainText.number(pages.size() - merged.size()) + " in all."));
        return merged;
    }

    private static List<ListEntry> entries(Path file, Consumer<String> warnings) {
        byte[] bytes = unpacked(file);
        if (Workbooks.isWorkbook(bytes)) {
            ListSize.checkWorkbook(bytes, file);
            return firstSheet(Workbooks.read(bytes, file.toString()), file, warnings);
        }
        String text = TextFiles.decode(bytes);
        if (text.matches("(?s)\\s*([\\[{].*|%PDF.*)") || text.indexOf(0) >= 0) {
            throw SiteliftException.badInput(
                    file + " is not a list of pages. Save the list as plain text, CSV or .xlsx.");
        }
        ListSize.checkText(text, file);
        if (TextFiles.isCodePage(bytes)) {
            warnings.accept(
                    file
                            + " is not Unicode, and was read as Western European (Windows-1252). If its letters come out wrong, save it as UTF-8.");
        }
        return TextList.read(text, file, warnings);
    }

    private static List<ListEntry> firstSheet(List<Grid> sheets, Path file, Consumer<String> warnings) {
        List<Grid> lists = sheets.stream()
                .filter(sheet -> PageTable.in(sheet).isPresent())
                .sorted(Comparator.comparing(
                        sheet -> !PageTable.in(sheet).orElseThrow().isNamed()))
                .toList();
        if (lists.isEmpty()) {
            return List.of();
        }
        Grid sheet = lists.get(0);
        if (lists.size() > 1) {
            warnings.accept(
                    file + " has addresses on " + lists.size() + " sheets. Only \"" + sheet.name() + "\" was read.");
        }
        return PageTable.in(sheet).orElseThrow().entries(file + ", sheet " + sheet.name() + ", row ", warnings);
    }

    /** Titles and totals stand among the addresses. A single word may be a page's name, unless it heads a list of addresses. */
    private static List<ListEntry> withoutWords(List<ListEntry> entries, Consumer<String> warnings) {
        List<ListEntry> bare = entries.stream()
                .filter(entry -> !ListEntry.isAddress(entry.address()))
                .toList();
        boolean titled = entries.size() > 1
                && bare.equals(entries.subList(0, 1))
                && bare.get(0).address().matches("\\p{Lu}[^/.]*");
        Map<Boolean, List<ListEntry>> byWords = entries.stream()
                .collect(Collectors.partitioningBy(entry -> !ListEntry.isAddress(entry.address())
                        && (titled
                                || entry.address()
                                        .matches("(?is)(?!.*\\.\\w{3,4}$)[^/]*\\s.*|.*:|[-=_]+|```.*|total"))));
        byWords.getOrDefault(true, List.of())
                .forEach(entry -> warnings.accept(entry.place() + ": left out \""
                        + PlainText.shortened(entry.address(), 60) + "\", which is no address or path."));
        return byWords.getOrDefault(false, List.of());
    }

    private static String address(ListEntry entry, String site) {
        if (entry.address().chars().anyMatch(Character::isISOControl)) {
            throw SiteliftException.badInput(
                    entry.place() + " has a line break or a control character in it. Write one address there.");
        }
        try {
            return SiteAddress.page(entry.address(), site);
        } catch (SiteliftException refusal) {
            throw SiteliftException.badInput(entry.place() + ": " + refusal.getMessage(), refusal);
        }
    }

    private static @Nullable String slug(ListEntry entry, String url, Map<String, SlugOwner> owners) {
        String slug = Slugs.isSafe(entry.slug()) ? entry.slug() : Slugs.words(entry.slug());
        if (slug.isEmpty()) {
            return null;
        }
        if (!Slugs.isSafe(slug)) {
            throw SiteliftException.badInput(
                    entry.place() + ": the slug \"" + entry.slug() + "\" cannot name a folder: " + Slugs.RULE + ".");
        }
        SlugOwner owner = new SlugOwner(Url.of(url).pageKey(), entry.place());
        SlugOwner earlier = owners.putIfAbsent(slug.toLowerCase(Locale.ROOT), owner);
        if (earlier != null && !earlier.page().equals(owner.page())) {
            throw SiteliftException.badInput(entry.place() + ": the slug \"" + slug + "\" is another page's ("
                    + earlier.place() + "). Give each page its own, or none.");
        }
        return slug;
    }

    private static byte[] unpacked(Path file) {
        byte[] bytes = AtomicFiles.read(file);
        if (bytes.length < 2 || bytes[0] != 0x1f || bytes[1] != (byte) 0x8b) {
            return bytes;
        }
        try (InputStream in = new GZIPInputStream(new ByteArrayInputStream(bytes))) {
            byte[] content = in.readNBytes(MOST_BYTES);
            if (in.read() >= 0) {
                throw SiteliftException.badInput(file + " unpacks to more than 100 MB. Split the list.");
            }
            return content;
        } catch (IOException e) {
            throw SiteliftException.cannotRead(file, e);
        }
    }
}
