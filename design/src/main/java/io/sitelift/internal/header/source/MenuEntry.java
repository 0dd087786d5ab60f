package io.sitelift.internal.header.source;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A line of a menu.
 *
 * @param id its element's handle in the open page
 * @param detail a second line, such as a description
 * @param graphic its icon or picture
 * @param heading whether its children show as soon as it does, as in a mega menu's column
 */
public record MenuEntry(
        int id,
        String label,
        String detail,
        String href,
        @Nullable Graphic graphic,
        boolean heading,
        List<MenuEntry> children) {
    public static MenuEntry link(String label, String href) {
        return new MenuEntry(-1, label, "", href, null, false, List.of());
    }

    public MenuEntry with(List<MenuEntry> others) {
        return new MenuEntry(id, label, detail, href, graphic, heading, others);
    }

    public MenuEntry with(Graphic other) {
        return new MenuEntry(id, label, detail, href, other, heading, children);
    }

    public MenuEntry worded(String otherLabel, String otherDetail) {
        return new MenuEntry(id, otherLabel, otherDetail, href, graphic, heading, children);
    }

    public MenuEntry asHeading(List<MenuEntry> others) {
        return new MenuEntry(id, label, detail, href, graphic, true, others);
    }

    /** Itself and every entry below it. */
    public Stream<MenuEntry> all() {
        return Stream.concat(Stream.of(this), children.stream().flatMap(MenuEntry::all));
    }
}
