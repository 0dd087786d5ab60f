package io.sitelift.internal.header.source;

import io.sitelift.internal.record.LivePage;
import java.util.List;

/**
 * A logo or an icon.
 *
 * @param source its file's address, if it is an image that is shown as it is
 * @param markup an inline SVG as a file of its own
 * @param name what the page calls it, if anything
 * @param drawn what draws it in the open page; nothing if it is not on show
 */
public record Graphic(Box box, String source, String markup, String fit, String name, List<LivePage.Drawn> drawn) {
    public static final int LARGEST_ICON_PX = 48;

    public Graphic named(String other) {
        return new Graphic(box, source, markup, fit, other, drawn);
    }
}
