package io.sitelift.internal.draw;

import io.sitelift.internal.config.Palette;
import io.sitelift.internal.model.Component;
import io.sitelift.internal.model.Part;
import io.sitelift.internal.model.Rect;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToIntFunction;

/** Puts labelled boxes on a picture, and keeps the labels clear of one another. */
public final class Annotator {
    private static final int PADDING_PX = 6;
    /** The mean width of a bold letter, as a share of the font's size. */
    private static final double LETTER_WIDTH = 0.58;

    private final List<Mark> marks;
    private final int fontSize;
    private final int line;

    /** One box to draw, with its colour as #rrggbb. */
    private record Mark(Rect rect, String label, String colour) {}

    /** A mark where it goes: its outline, and the plate that carries its label. */
    public record Placed(Rect box, Rect plate, String label, String colour, String ink) {}

    /** The marks for a report to draw, in pixels of the picture below them. */
    public record Overlay(Rect bounds, int fontSize, int line, int padding, List<Placed> marks) {}

    private Annotator(List<Mark> marks, int fontSize, int line) {
        this.marks = marks;
        this.fontSize = fontSize;
        this.line = line;
    }

    /** Marks the components on a page's clean picture. */
    public static Annotator ofPage(List<Component> components, Palette palette) {
        List<Mark> marks = new ArrayList<>();
        for (Component component : components) {
            if (!component.chrome()) {
                String variant = component.variant() == null ? "" : " · " + component.variant();
                String label = component.id() + "  " + component.type() + variant;
                marks.add(new Mark(component.rect(), label, palette.ofType(component.type())));
            }
        }
        return new Annotator(marks, 20, 3);
    }

    /** Marks a component's parts on this area of the clean picture. */
    public static Annotator ofParts(Component component, Rect area, Palette palette) {
        List<Mark> marks = new ArrayList<>();
        for (Part part : component.anatomy()) {
            if (part.rect().hasArea()) {
                boolean item = part.type().equals(Part.ITEM);
                Rect box = part.rect().moved(-area.x(), -area.y()).grown(item ? 4 : 0);
                marks.add(new Mark(box, item ? "item " + part.item() : part.type(), palette.ofType(part.type())));
            }
        }
        return new Annotator(marks, 13, 2);
    }

    /** Differs whenever the drawing would. */
    public String fingerprint() {
        return marks.toString();
    }

    public void draw(Bitmap picture) {
        Graphics2D graphics = picture.graphics();
        graphics.setRenderingHint(RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
        graphics.setFont(new Font(Font.SANS_SERIF, Font.BOLD, fontSize));
        List<Placed> placed = layOut(picture.bounds(), graphics.getFontMetrics()::stringWidth);
        placed.forEach(mark -> outline(graphics, mark.box(), Color.decode(mark.colour())));
        for (Placed mark : placed) {
            Rect plate = mark.plate();
            graphics.setColor(Color.decode(mark.colour()));
            graphics.fillRect(plate.x(), plate.y(), plate.width(), plate.height());
            graphics.setColor(Color.decode(mark.ink()));
            graphics.drawString(mark.label(), plate.x() + PADDING_PX, plate.y() + fontSize + 1);
        }
        graphics.dispose();
    }

    /** The reader's font is not known, so a label's width is estimated, and the report fits the text to it. */
    public Overlay overlay(Rect area) {
        Rect bounds = new Rect(0, 0, area.width(), area.height());
        List<Placed> placed = layOut(bounds, label -> (int) (label.length() * fontSize * LETTER_WIDTH));
        return new Overlay(bounds, fontSize, line, PADDING_PX, placed);
    }

    private List<Placed> layOut(Rect bounds, ToIntFunction<String> widthOf) {
        List<Mark> visible = marks.stream()
                .filter(mark -> mark.rect().intersection(bounds).hasArea())
                .toList();
        Boxes boxes = new Boxes();
        visible.forEach(mark -> boxes.add(mark.rect()));
        Boxes taken = new Boxes();
        List<Placed> placed = new ArrayList<>();
        for (Mark mark : visible) {
            Rect size = new Rect(0, 0, widthOf.applyAsInt(mark.label()) + 2 * PADDING_PX, fontSize + PADDING_PX + 2);
            Rect plate = place(size, mark, boxes, taken, bounds);
            taken.add(plate);
            Rect box = mark.rect().grown(line).intersection(bounds);
            placed.add(new Placed(box, plate, mark.label(), mark.colour(), Palette.textOn(mark.colour())));
        }
        return placed;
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
