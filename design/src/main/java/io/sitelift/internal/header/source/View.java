package io.sitelift.internal.header.source;

import io.sitelift.internal.files.Fields;
import io.sitelift.internal.model.Rect;
import java.util.List;

/**
 * The header at one width of the window.
 *
 * @param scripted whether the page has scripts, which may make menus of their own
 * @param spare hidden links that belong to no item
 * @param links every link in the header's markup
 * @param overlays whether it floats over the page instead of taking room
 */
public record View(
        String url,
        String title,
        boolean rtl,
        boolean scripted,
        Rect area,
        List<Item> items,
        List<Surface> surfaces,
        List<MenuEntry> spare,
        List<MenuEntry> links,
        boolean overlays) {
    public View {
        items = Fields.list(items);
        surfaces = Fields.list(surfaces);
        spare = Fields.list(spare);
        links = Fields.list(links);
    }

    /**
     * A wide element of the header, which may paint a row.
     *
     * @param opaque whether it hides what lies behind it
     * @param placement the position, size and repetition of its picture
     */
    public record Surface(
            Box box,
            String fill,
            boolean opaque,
            String gradient,
            String picture,
            String placement,
            double radius,
            String shadow) {}

    public View with(List<Item> others) {
        return new View(url, title, rtl, scripted, area, others, surfaces, spare, links, overlays);
    }
}
