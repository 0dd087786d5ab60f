package io.sitelift.internal.record;

import io.sitelift.internal.model.Rect;
import io.sitelift.internal.visit.OpenPage;
import java.time.Duration;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;

/**
 * Gets maps, players and other origins' frames into the picture of the whole page, where the browser leaves them blank.
 * It adds to the DOM, so it comes after the snapshot.
 */
final class ForeignFrames {
    private static final Duration TIME_TO_DRAW = Duration.ofMillis(40);
    private static final int MOST_LOOKS = 4;

    private ForeignFrames() {}

    static void paint(OpenPage page) {
        List<Rect> tiles = page.world().call(Tiles.class, "foreignTiles").tiles();
        if (tiles.isEmpty()) {
            return;
        }
        List<String> pictures = tiles.stream()
                .map(tile -> Base64.getEncoder().encodeToString(picture(page, tile)))
                .toList();
        page.world().run("bringIntoView", new Rect(0, 0, 0, 0));
        // A canvas is laid out as one only while scripts may run.
        page.tab().devTools().thawScripts();
        page.world().run("layTiles", tiles, pictures);
        page.tab().devTools().freezeScripts();
    }

    /** The frame draws in its own time, so this looks until two pictures agree. */
    private static byte[] picture(OpenPage page, Rect tile) {
        page.world().run("bringIntoView", tile);
        byte[] before = {};
        for (int look = 1; ; look++) {
            page.tab().pause(TIME_TO_DRAW);
            byte[] now = page.tab().devTools().picture(tile, false);
            if (Arrays.equals(before, now) || look == MOST_LOOKS) {
                return now;
            }
            before = now;
        }
    }

    record Tiles(List<Rect> tiles) {}
}
