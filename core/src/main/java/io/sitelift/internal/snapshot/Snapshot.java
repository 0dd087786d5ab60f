package io.sitelift.internal.snapshot;

import io.sitelift.internal.config.Viewport;
import java.util.List;

/**
 * A page's DOM after load, with each node's box and styles, scrolled to the top and with header and footer showing.
 *
 * @param url the address that the browser ended on
 * @param baseUrl what relative addresses are resolved against
 * @param width the width of the page's picture
 * @param height the height of the page's picture
 * @param styleNames the CSS property of each position in a style
 * @param styles the distinct computed styles; nodes refer to them by position
 * @param nodes in document order, the html element first; the head is among them, the text of scripts and styles is not
 */
public record Snapshot(
        String url,
        String baseUrl,
        String title,
        Viewport viewport,
        int width,
        int height,
        List<String> styleNames,
        List<List<String>> styles,
        List<SnapshotNode> nodes) {}
