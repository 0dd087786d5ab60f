package io.sitelift.internal.header.design;

import io.sitelift.internal.colour.Colour;
import io.sitelift.internal.header.source.Box;
import io.sitelift.internal.header.source.HeaderAtWidth;
import io.sitelift.internal.header.source.Item;
import io.sitelift.internal.header.source.View;
import io.sitelift.internal.model.Rect;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Reads the rows' strips from the header's picture, which shows their colours whatever element paints them. */
final class Bands {
    private static final int THICKEST_RULE_PX = 40;
    private static final int EDGE_PX = 3;

    private final HeaderAtWidth sight;
    private final BufferedImage picture;
    private final int[] scanLines;

    private Bands(HeaderAtWidth sight) {
        this.sight = sight;
        picture = sight.picture();
        scanLines = IntStream.range(0, picture.getHeight())
                .map(y -> SurfaceColours.prevailing(picture, new Rect(0, y, picture.getWidth(), 1)))
                .toArray();
    }

    /** One for each line. Together they cover the header. */
    static List<Band> of(List<ItemLine> lines, HeaderAtWidth sight) {
        Bands reader = new Bands(sight);
        List<Band> bands = new ArrayList<>();
        int top = 0;
        for (int i = 0; i < lines.size(); i++) {
            int bottom = i == lines.size() - 1 ? reader.scanLines.length : reader.cut(lines.get(i), lines.get(i + 1));
            bands.add(reader.band(lines.get(i), top, Math.max(top, bottom)));
            top = Math.max(top, bottom);
        }
        return bands;
    }

    private int clamped(double y) {
        return (int) Math.max(0, Math.min(scanLines.length, Math.round(y)));
    }

    /** Logos and buttons are left out, as a large one may cover most of its line. */
    private int colourOf(ItemLine line) {
        int top = Math.min(clamped(line.core().y()), scanLines.length - 1);
        int height = Math.max(1, clamped(line.core().bottom()) - top);
        int width = picture.getWidth();
        int[] all = picture.getRGB(0, top, width, height, null, 0, width);
        List<Box> covered = line.shapes().stream()
                .map(ItemBoxes::item)
                .filter(item -> item.lead() != null || item.paint() != null)
                .map(Item::box)
                .toList();
        int[] free = IntStream.range(0, all.length)
                .filter(i -> covered.stream().noneMatch(box -> box.x() <= i % width && i % width < box.right()))
                .map(i -> all[i])
                .toArray();
        return SurfaceColours.prevailing(free.length == 0 ? all : free);
    }

    /** Where the lower line's colour starts; else at an element's edge; else half way. */
    private int cut(ItemLine upper, ItemLine lower) {
        int from = clamped(upper.core().bottom());
        int to = clamped(lower.core().y());
        int colour = colourOf(lower);
        int y = to;
        while (y > from && Colour.distance(scanLines[y - 1], colour) < 3) {
            y--;
        }
        int middle = (from + to) / 2;
        if (y > from || !SurfaceColours.alike(colour, colourOf(upper))) {
            return y;
        }
        return sight.view().surfaces().stream()
                .map(surface ->
                        clamped(surface.box().bottom() - sight.view().area().y()))
                .filter(edge -> edge >= from && edge <= to)
                .min(Comparator.comparingInt(edge -> Math.abs(edge - middle)))
                .orElse(middle);
    }

    private Band band(ItemLine line, int top, int bottom) {
        int colour = colourOf(line);
        double middle = line.core().centreY() + sight.view().area().y();
        List<View.Surface> behind = sight.view().surfaces().stream()
                .filter(one -> one.opaque()
                        && one.box().y() <= middle
                        && middle <= one.box().bottom())
                .toList();
        View.Surface surface = behind.stream()
                .reduce((outer, inner) -> inner)
                .filter(one -> !(one.gradient() + one.picture()).isEmpty())
                .orElse(null);
        int start = column(0, top, bottom);
        int inset = 0;
        double radius = 0;
        if (surface == null && !SurfaceColours.alike(start, colour)) {
            // Round corners, or a photograph around the bar, hide its sides from the picture.
            Optional<View.Surface> bar = behind.stream()
                    .filter(one -> one.box().x() > EDGE_PX
                            && one.box().x() < line.core().x()
                            && Math.abs(one.box().centreX() * 2 - picture.getWidth()) < EDGE_PX)
                    .findFirst();
            inset = bar.map(one -> (int) Math.round(one.box().x())).orElseGet(() -> insetInPicture(line, top, bottom));
            radius = bar.map(View.Surface::radius).orElse(0.0);
        }
        return new Band(
                top,
                bottom,
                Colour.of(colour).hex(),
                inset,
                radius,
                Colour.of(inset > 0 ? start : colour).hex(),
                surface == null && radius == 0
                        ? rule(top, 1, clamped(line.core().y()) - top, colour)
                        : Band.Rule.NONE,
                surface == null && radius == 0
                        ? rule(bottom - 1, -1, bottom - clamped(line.core().bottom()), colour)
                        : Band.Rule.NONE,
                surface);
    }

    /** How far one other colour reaches in from both sides; 0 if it reaches the items. */
    private int insetInPicture(ItemLine line, int top, int bottom) {
        int start = column(0, top, bottom);
        int inset = 0;
        while (inset < line.core().x() && SurfaceColours.alike(column(inset, top, bottom), start)) {
            inset++;
        }
        boolean onBothSides = SurfaceColours.alike(start, column(picture.getWidth() - EDGE_PX, top, bottom));
        return onBothSides && inset < line.core().x() - 1 ? inset : 0;
    }

    private int column(int x, int top, int bottom) {
        return SurfaceColours.prevailing(picture, Rect.between(x, top, x + 1, bottom));
    }

    /** The run of another colour that starts at an edge. */
    private Band.Rule rule(int edge, int step, int room, int colour) {
        if (room <= 0
                || SurfaceColours.alike(scanLines[edge], colour)
                || !SurfaceColours.isEven(picture, new Rect(0, edge, picture.getWidth(), 1))) {
            return Band.Rule.NONE;
        }
        int width = 0;
        while (width < Math.min(room, THICKEST_RULE_PX)
                && SurfaceColours.alike(scanLines[edge + step * width], scanLines[edge])) {
            width++;
        }
        return new Band.Rule(width, Colour.of(scanLines[edge]).hex());
    }
}
