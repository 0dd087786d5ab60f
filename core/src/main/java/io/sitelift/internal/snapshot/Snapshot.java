package io.sitelift.internal.snapshot;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.sitelift.internal.config.Viewport;
import java.util.List;
import org.jspecify.annotations.Nullable;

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
 * @param full null unless the record was asked for in full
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
        List<SnapshotNode> nodes,
        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable FullStyles full) {
    public Snapshot(
            String url,
            String baseUrl,
            String title,
            Viewport viewport,
            int width,
            int height,
            List<String> styleNames,
            List<List<String>> styles,
            List<SnapshotNode> nodes) {
        this(url, baseUrl, title, viewport, width, height, styleNames, styles, nodes, null);
    }

    public Snapshot with(FullStyles more) {
        return new Snapshot(url, baseUrl, title, viewport, width, height, styleNames, styles, nodes, more);
    }
}
