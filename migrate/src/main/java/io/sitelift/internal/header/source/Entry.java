package io.sitelift.internal.header.source;

import java.util.List;
import java.util.stream.Stream;

/**
 * A line of a menu.
 *
 * @param id its element's number in the open page
 * @param detail a second line, such as a description
 * @param picture the address of a picture that it shows
 * @param heading whether its children show as soon as it does, as in a mega menu's column
 */
public record Entry(
        int id, String label, String detail, String href, String picture, boolean heading, List<Entry> children) {
    public static Entry link(String label, String href) {
        return new Entry(-1, label, "", href, "", false, List.of());
    }

    public Entry with(List<Entry> others) {
        return new Entry(id, label, detail, href, picture, heading, others);
    }

    /** Itself and every entry below it. */
    public Stream<Entry> all() {
        return Stream.concat(Stream.of(this), children.stream().flatMap(Entry::all));
    }
}
