package io.sitelift.internal.record;

import io.sitelift.internal.config.SiteConfig;
import java.util.List;

/**
 * What is to be recorded of a page.
 *
 * @param widths in pixels; the window has the project's height at each
 */
public record RecordRequest(List<Integer> widths, Depth depth) {
    /** How much of a page's styles a record holds. */
    public enum Depth {
        /** What detection and the import need. */
        INVENTORY,
        /** Also what a rebuild needs. */
        FULL
    }

    public RecordRequest {
        widths = widths.stream().distinct().toList();
        if (widths.isEmpty()) {
            throw new IllegalArgumentException("A record needs a width");
        }
    }

    public static RecordRequest inventory(SiteConfig config) {
        return new RecordRequest(List.of(config.viewport().width()), Depth.INVENTORY);
    }
}
