package io.sitelift.internal.detect.chrome;

import io.sitelift.internal.config.SiteConfig;
import io.sitelift.internal.snapshot.Snapshot;
import java.util.List;

/** The parts of the header and footer that would hide content in the page's picture. */
public final class OverlayingChrome {
    private OverlayingChrome() {}

    public static List<String> selectors(Snapshot snapshot, SiteConfig config) {
        return List.of();
    }
}
