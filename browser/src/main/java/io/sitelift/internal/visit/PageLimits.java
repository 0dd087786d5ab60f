package io.sitelift.internal.visit;

import java.util.Locale;
import java.util.function.Supplier;

/** The largest page that is recorded. Real pages stay far below; one beyond would exhaust the memory. */
public final class PageLimits {
    public static final int MOST_HEIGHT_PX = 100_000;
    public static final int MOST_GROWTHS = 40;

    static final int MOST_NODES = 150_000;
    static final int MOST_DEPTH = 400;
    static final int MOST_CHARACTERS = 30_000_000;

    /** Playwright holds a snapshot as a JSON tree, with an object for each style of each node. */
    private static final long BYTES_PER_NODE = 6000;

    private static final long BYTES_PER_CHARACTER = 12;
    private static final int SHARE_OF_A_SMALL_PAGE = 8;

    private static final String CURE = " Remove the page from site-config.json, or list a shorter one of its kind.";

    private PageLimits() {}

    static boolean isExcess(FailureCode code) {
        return code == FailureCode.TOO_MANY_NODES || code == FailureCode.TOO_DEEP || code == FailureCode.TOO_MUCH_TEXT;
    }

    public static void check(Size size) {
        refuseAbove(MOST_NODES, size.nodes(), FailureCode.TOO_MANY_NODES, "The page has %,d nodes");
        refuseAbove(MOST_DEPTH, size.depth(), FailureCode.TOO_DEEP, "The page nests its elements %,d deep");
        refuseAbove(
                MOST_CHARACTERS, size.characters(), FailureCode.TOO_MUCH_TEXT, "The page's markup has %,d characters");
    }

    /** Takes the snapshot of a large page while no other worker does, and refuses one that the heap cannot hold. */
    public static <T> T withRoomFor(Size size, Supplier<T> snapshot) {
        long needed = size.nodes() * BYTES_PER_NODE + size.characters() * BYTES_PER_CHARACTER;
        long heap = Runtime.getRuntime().maxMemory();
        if (needed > heap) {
            throw outOfMemory();
        }
        if (needed < heap / SHARE_OF_A_SMALL_PAGE) {
            return snapshot.get();
        }
        synchronized (PageLimits.class) {
            return snapshot.get();
        }
    }

    public static PageFailure outOfMemory() {
        return new PageFailure(
                FailureCode.OUT_OF_MEMORY,
                "The page is too large for the " + (Runtime.getRuntime().maxMemory() >> 20)
                        + " MB that Java may use. Run the command again with --workers 1, or allow more: export SITELIFT_JAVA_OPTS=-Xmx4g");
    }

    public static void checkHeight(int height) {
        refuseAbove(MOST_HEIGHT_PX, height, FailureCode.TOO_TALL, "The page is %,d pixels tall");
    }

    public static PageFailure endlessScroll() {
        return new PageFailure(
                FailureCode.ENDLESS_SCROLL,
                "The page keeps growing as it is scrolled, past the limit of " + MOST_GROWTHS
                        + " times. Add the list, or the element that loads more, to exclusions in site-config.json.");
    }

    private static void refuseAbove(int limit, long value, FailureCode code, String finding) {
        if (value > limit) {
            throw new PageFailure(
                    code, String.format(Locale.ROOT, finding + ", and the limit is %,d.", value, limit) + CURE);
        }
    }

    /** A page's DOM in figures. */
    public record Size(int nodes, int depth, long characters) {}
}
