package io.sitelift.internal.header.polish;

import io.sitelift.internal.header.design.Design;
import io.sitelift.internal.header.design.Numbers;
import io.sitelift.internal.header.design.Screen;
import io.sitelift.internal.header.design.Values;
import io.sitelift.internal.header.write.Stylesheet;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;

/** Tries one correction at a time, and keeps it only if the match improves. */
public final class Polisher {
    private static final double DESKTOP_SHARE = 0.75;
    private static final double LEAST_GAIN = 0.01;
    private static final String ROOM_FOR_SCROLLBAR = "body { padding-inline-end: 16px }";
    private static final int BREAKPOINT_STEP_PX = 50;
    /** A laptop gets the desktop layout, even if a long menu must then take two lines. */
    private static final int WIDEST_BREAKPOINT_PX = 1200;
    /** A header of a fixed height has no room for a second line. */
    private static final int WIDEST_FIXED_BREAKPOINT_PX = 1400;

    private final Design design;
    private final Preview preview;
    private final Map<Screen, Closeness> matches = new EnumMap<>(Screen.class);
    private final List<Iteration> iterations = new ArrayList<>();
    private final Set<String> tried = new HashSet<>();
    private Values values;

    /** One rendering. Number 0 is the first draft. */
    public record Iteration(int number, String screen, String change, double score, boolean kept) {}

    /** The best style sheet, the design with its breakpoint, and how they were reached. {@code settled} is false if the limit ended the search. */
    public record Polished(
            Design design,
            String css,
            Map<Screen, Closeness> matches,
            List<Iteration> iterations,
            double score,
            boolean settled) {
        public int height(Screen screen) {
            return Objects.requireNonNull(matches.get(screen))
                    .rendering()
                    .boxes()
                    .height();
        }
    }

    private Polisher(Design design, Preview preview) {
        this.design = design;
        this.preview = preview;
        values = design.values();
    }

    public static Polished polish(Design design, Preview preview, int mostIterations) {
        return new Polisher(design, preview).run(mostIterations);
    }

    private Polished run(int mostIterations) {
        String draft = Stylesheet.of(design, values);
        tried.add(draft);
        Stream.of(Screen.PHONE, Screen.DESKTOP).forEach(screen -> matches.put(screen, match(screen, draft)));
        iterations.add(new Iteration(0, "both", "first draft", score(matches), true));
        boolean settled = true;
        for (Screen screen : Screen.values()) {
            settled &= !design.layout(screen).measured() || settle(screen, mostIterations);
        }
        Design fitted = design.withBreakpoint(narrowestFit());
        return new Polished(fitted, Stylesheet.of(fitted, values), matches, iterations, score(matches), settled);
    }

    /** The narrowest window in which no row of the desktop layout wraps or is cut off. */
    private int narrowestFit() {
        Rendering.Boxes wide =
                Objects.requireNonNull(matches.get(Screen.DESKTOP)).rendering().boxes();
        String css = Stylesheet.of(design, values) + ROOM_FOR_SCROLLBAR;
        int width = design.breakpoint();
        int widest = design.wholeSite() ? WIDEST_FIXED_BREAKPOINT_PX : WIDEST_BREAKPOINT_PX;
        while (width < widest && !preview.measure(width, css).fitIn(width, wide)) {
            width = Math.min(widest, width + BREAKPOINT_STEP_PX);
        }
        return width;
    }

    /** Says whether it ended because nothing helped any more. */
    private boolean settle(Screen screen, int mostIterations) {
        for (boolean improved = true; improved; ) {
            improved = false;
            for (Correction correction : Correction.values()) {
                Attempt attempt = new Attempt(
                        screen,
                        design.sight(screen).orElseThrow(),
                        Objects.requireNonNull(matches.get(screen)).rendering(),
                        values.copy());
                design.layout(screen).rows().forEach(row -> correction.apply(attempt, row));
                String css = Stylesheet.of(design, attempt.values());
                if (!tried.add(css)) {
                    continue;
                }
                if (iterations.size() > mostIterations) {
                    return false;
                }
                improved |= keepIfBetter(attempt, correction, css);
            }
        }
        return true;
    }

    private boolean keepIfBetter(Attempt attempt, Correction correction, String css) {
        Map<Screen, Closeness> next = new EnumMap<>(matches);
        next.put(attempt.screen(), match(attempt.screen(), css));
        boolean better = score(next) - score(matches) >= LEAST_GAIN / 2;
        iterations.add(
                new Iteration(iterations.size(), attempt.screen().id(), correction.label(), score(next), better));
        if (better) {
            matches.putAll(next);
            values = attempt.values();
        }
        return better;
    }

    private Closeness match(Screen screen, String css) {
        int height =
                design.sight(screen).map(sight -> sight.picture().getHeight()).orElse(0);
        return Closeness.of(design, screen, preview.render(screen, css, height));
    }

    private static double score(Map<Screen, Closeness> matches) {
        return Numbers.rounded(
                matches.entrySet().stream()
                        .mapToDouble(one -> one.getValue().score()
                                * (one.getKey() == Screen.DESKTOP ? DESKTOP_SHARE : 1 - DESKTOP_SHARE))
                        .sum(),
                2);
    }
}
