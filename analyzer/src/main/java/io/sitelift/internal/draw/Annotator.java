package io.sitelift.internal.draw;

import io.sitelift.internal.config.Palette;
import io.sitelift.internal.model.Rect;
import java.awt.Color;
import java.awt.Font;
import java.awt.FontMetrics;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.util.Comparator;
import java.util.List;

/** Draws labelled boxes on a picture, and keeps the labels clear of one another. */
public final class Annotator {
    private static final int PADDING_PX = 6;

    private final int fontSize;
    private final int line;

    /**
     * One box to draw.
     *
     * @param colour as #rrggbb
     */
    public record Mark(Rect rect, String label, String colour) {}

    public Annotator(int fontSize, int line) {
        this.fontSize = fontSize;
        this.line = line;
    }

    public void draw(Bitmap picture, List<Mark> marks) {
        Graphics2D graphics = picture.graphics();
        Rect bounds = picture.bounds();
        List<Mark> visible = marks.stream()
                .filter(mark -> mark.rect().intersection(bounds).hasArea())
                .toList();
        for (Mark mark : visible) {
            outline(graphics, mark.rect().grown(line).intersection(bounds), Color.decode(mark.colour()));
        }
        graphics.setRenderingHint(RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
        graphics.setFont(new Font(Font.SANS_SERIF, Font.BOLD, fontSize));
        FontMetrics metrics = graphics.getFontMetrics();
        Boxes boxes = new Boxes();
        visible.forEach(mark -> boxes.add(mark.rect()));
        Boxes taken = new Boxes();
        for (Mark mark : visible) {
            Rect size = new Rect(0, 0, metrics.stringWidth(mark.label()) + 2 * PADDING_PX, fontSize + PADDING_PX + 2);
            Rect place = place(size, mark, boxes, taken, bounds);
            taken.add(place);
            graphics.setColor(Color.decode(mark.colour()));
            graphics.fillRect(place.x(), place.y(), place.width(), place.height());
            graphics.setColor(Color.decode(Palette.textOn(mark.colour())));
            graphics.drawString(mark.label(), place.x() + PADDING_PX, place.y() + fontSize + 1);
        }
        graphics.dispose();
    }

    private void outline(Graphics2D graphics, Rect box, Color colour) {
        graphics.setColor(colour);
        graphics.fillRect(box.x(), box.y(), box.width(), line);
        graphics.fillRect(box.x(), box.bottom() - line, box.width(), line);
        graphics.fillRect(box.x(), box.y(), line, box.height());
        graphics.fillRect(box.right() - line, box.y(), line, box.height());
    }

    /** The spot at the box's edge that hides the least: never another label, and if possible no other box. */
    private Rect place(Rect size, Mark mark, Boxes boxes, Boxes taken, Rect bounds) {
        Rect box = mark.rect().grown(line).intersection(bounds);
        List<Rect> spots = List.of(
                size.moved(box.x(), box.y() - size.height()),
                size.moved(box.x() - size.width(), box.y()),
                size.moved(box.right(), box.y()),
                size.moved(box.right() - size.width(), box.y() - size.height()),
                size.moved(box.x(), box.y()),
                size.moved(box.right() - size.width(), box.y()),
                size.moved(box.x(), box.bottom()),
                size.moved(box.right() - size.width(), box.bottom() - size.height()));
        return spots.stream()
                .min(Comparator.comparingDouble(spot -> 100 * (1 - spot.shareIn(bounds))
                        + 50 * taken.touching(spot).mapToDouble(spot::shareIn).sum()
                        + (box.height() < 80 ? 2 : 0.2) * spot.shareIn(mark.rect())
                        + boxes.touching(spot)
                                .filter(other -> mark.rect().shareIn(other) < 0.9)
                                .mapToDouble(spot::shareIn)
                                .sum()))
                .orElse(size);
    }
}
