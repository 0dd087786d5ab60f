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
public record MenuEntry(
        int id, String label, String detail, String href, String picture, boolean heading, List<MenuEntry> children) {
    public static MenuEntry link(String label, String href) {
        return new MenuEntry(-1, label, "", href, "", false, List.of());
    }

    public MenuEntry with(List<MenuEntry> others) {
        return new MenuEntry(id, label, detail, href, picture, heading, others);
    }

    /** Itself and every entry below it. */
    public Stream<MenuEntry> all() {
        return Stream.concat(Stream.of(this), children.stream().flatMap(MenuEntry::all));
    }
}
