package io.sitelift.internal.site.block;

import io.sitelift.internal.model.Rect;
import io.sitelift.internal.site.sketch.Duty;
import io.sitelift.internal.site.sketch.Sketch;
import io.sitelift.internal.site.sketch.Visibilities;
import io.sitelift.internal.site.style.Css;
import io.sitelift.internal.site.style.CssSet;
import io.sitelift.internal.site.style.Device;
import io.sitelift.internal.site.style.PropertyGroups;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Sets slides side by side in a box that scrolls, in place of whatever moved them on the old page. */
final class SlideTrack {
    private SlideTrack() {}

    /** Gives the box through which they were seen, which now holds them. They start with the first that was on show. */
    static Sketch arrange(List<Sketch> slides, Predicate<Sketch> shown) {
        Sketch track = Sketch.commonTo(slides);
        Sketch window = track;
        for (Sketch above = track;
                above.hasParent() && above.slots().size() == track.slots().size();
                above = above.parent()) {
            if (!above.own().desktop().is("overflow-x", "visible")) {
                window = above;
                break;
            }
        }
        if (window.slots().size()
                > slides.stream().mapToInt(slide -> slide.slots().size()).sum()) {
            window = Enclosures.root(slides);
            Enclosures.evict(
                    window,
                    slides.stream().flatMap(slide -> slide.slots().stream()).collect(Collectors.toSet()));
        }
        Sketch frame = window;
        List<Measure> measures = Device.each(device -> Measure.of(frame.rect(device), slides, device));
        Collections.rotate(
                slides,
                -Math.max(
                        0,
                        IntStream.range(0, slides.size())
                                .filter(i -> shown.test(slides.get(i)))
                                .findFirst()
                                .orElse(0)));
        // A slider that loops showed copies of its last slides before that one.
        Collections.rotate(slides, Device.DESKTOP.in(measures).copies());
        Sketch first = slides.get(0);

        Sketch row = Sketch.box(
                null, frame.boxes(), CssSet.of(device -> device.in(measures).track()));
        Enclosures.range(frame, slides).forEach(Sketch::remove);
        CssSet display = first.own();
        for (Sketch slide : slides) {
            slide.setOwn(
                    CssSet.of(device -> device.in(measures).slide(slide.own().at(device), display.at(device))));
            Visibilities.reveal(slide);
            row.add(slide);
        }
        frame.children().stream().filter(child -> !child.isFilled()).forEach(Sketch::remove);
        frame.add(row);
        frame.setOwn(CssSet.of(device -> windowOf(frame.own().at(device), frame.rect(device), device)));
        Sketch.repeat(Duty.SLIDES, slides);
        return frame;
    }

    private static Css windowOf(Css css, Rect rect, Device device) {
        Css window = css.without(PropertyGroups.ARRANGING)
                .without(PropertyGroups.PADDINGS)
                .without(PropertyGroups.HEIGHTS)
                .without(PropertyGroups.MOVES)
                .without(PropertyGroups.INSETS);
        window = rect.width() > device.width() || css.isPx("width") || css.outOfFlow()
                ? window.with("width", "100%")
                : window;
        return window.with("display", "block", "position", "relative", "min-width", "0");
    }

    /**
     * Where the slides were on one device, in pixels.
     *
     * @param room the width of the box through which they were seen
     */
    private record Measure(int room, int start, int width, int gap, int top, int height, int bottom) {
        static Measure of(Rect frame, List<Sketch> slides, Device device) {
            Rect window = frame.intersection(new Rect(0, frame.y(), device.width(), frame.height()));
            List<Rect> rects = slides.stream()
                    .map(slide -> slide.rect(device))
                    .filter(Rect::hasArea)
                    .sorted(Comparator.comparingInt(Rect::x))
                    .toList();
            Optional<Rect> seen =
                    rects.stream().filter(rect -> rect.shareIn(window) > 0.7).findFirst();
            if (seen.isEmpty()) {
                int width = rects.isEmpty() || !window.hasArea()
                        ? window.width()
                        : Math.min(window.width(), rects.get(0).width());
                return new Measure(
                        Math.max(1, window.width()), 0, window.hasArea() ? width : 1, 0, 0, window.height(), 0);
            }
            Rect slide = seen.get();
            int gap = rects.stream()
                    .filter(rect -> rect.x() >= slide.right() - 1)
                    .mapToInt(rect -> Math.max(0, rect.x() - slide.right()))
                    .min()
                    .orElse(window.right() - slide.right());
            int bottom = rects.stream()
                    .filter(rect -> rect.y() < slide.bottom())
                    .mapToInt(Rect::bottom)
                    .max()
                    .orElse(slide.bottom());
            return new Measure(
                    window.width(),
                    Math.max(0, slide.x() - window.x()),
                    Math.min(slide.width(), window.width()),
                    Math.max(0, gap),
                    Math.max(0, slide.y() - window.y()),
                    bottom - slide.y(),
                    Math.max(0, window.bottom() - bottom));
        }

        int copies() {
            return start / Math.max(1, width + gap);
        }

        private int indent() {
            return start % Math.max(1, width + gap);
        }

        Css track() {
            return Css.NONE.with(
                    "display",
                    "flex",
                    "column-gap",
                    Css.pixels(gap),
                    "padding-top",
                    Css.pixels(top),
                    "padding-bottom",
                    Css.pixels(bottom),
                    "padding-left",
                    indent() == 0 ? "0" : Css.percent(indent(), room),
                    "overflow-x",
                    "auto",
                    "overflow-y",
                    "hidden");
        }

        Css slide(Css own, Css first) {
            Css css = ItemGrid.unplaced(
                    own.is("display", "none") && !first.is("display", "none")
                            ? own.with("display", first.get("display"))
                            : own);
            boolean sized = own.outOfFlow() || own.has("height");
            css = css.without(PropertyGroups.HEIGHTS)
                    .without("opacity", "box-sizing")
                    .with("flex-shrink", "0", "width", Css.percent(width, room - indent()), "position", "relative");
            return sized || own.has("min-height") ? css.with("min-height", Css.pixels(height)) : css;
        }
    }
}
