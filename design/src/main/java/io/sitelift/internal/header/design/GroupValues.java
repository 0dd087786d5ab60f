package io.sitelift.internal.header.design;

import io.sitelift.internal.header.source.Box;
import io.sitelift.internal.header.source.Item;
import io.sitelift.internal.header.source.Paint;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Works out how a group's items are drawn and spaced. */
final class GroupValues {
    private static final int LEAST_CARET_PX = 7;

    private final ItemGroup group;
    private final List<ItemBoxes> shapes;
    private final Values.Scope scope;

    private GroupValues(ItemGroup group, Values.Scope scope) {
        this.group = group;
        this.scope = scope;
        shapes = group.shapes();
    }

    static void write(ItemGroup group, String url, Values.Scope scope) {
        GroupValues values = new GroupValues(group, scope);
        Typography.of(group, url).write(scope);
        values.words();
        graphics(group, scope);
        values.padding(values.paint());
        values.spacing();
    }

    static void graphics(ItemGroup group, Values.Scope scope) {
        List<Box> boxes = group.shapes().stream()
                .flatMap(shape -> Stream.of(shape.lead(), shape.trail()))
                .filter(Objects::nonNull)
                .toList();
        if (!boxes.isEmpty() && spread(boxes, Box::height) <= 1) {
            scope.set(Token.IMAGE_HEIGHT, boxes.get(0).height());
            if (spread(boxes, Box::width) <= 1) {
                scope.set(Token.IMAGE_WIDTH, boxes.get(0).width());
            }
        }
        group.items()
                .map(Item::lead)
                .filter(Objects::nonNull)
                .findFirst()
                .ifPresent(lead -> scope.set(Token.IMAGE_FIT, lead.fit()));
    }

    private static <T> double spread(List<T> things, ToDoubleFunction<T> value) {
        return things.stream().mapToDouble(value).max().orElse(0)
                - things.stream().mapToDouble(value).min().orElse(0);
    }

    private void words() {
        List<Double> lineHeights = new ArrayList<>();
        List<Double> iconGaps = new ArrayList<>();
        for (ItemBoxes shape : shapes) {
            Box text = shape.text();
            if (text == null) {
                continue;
            }
            lineHeights.add(text.height() / shape.lines());
            Box lead = shape.lead();
            Box trail = shape.trail();
            if (lead != null && lead.bottom() <= text.y() + 2) {
                scope.set(Token.DIRECTION, "column");
                iconGaps.add(text.y() - lead.bottom());
            } else if (lead != null || trail != null) {
                iconGaps.add(
                        lead != null
                                ? text.x() - lead.right()
                                : Objects.requireNonNull(trail).x() - text.right());
            }
            List<Item.Run> runs = shape.item().runs();
            if (runs.stream().anyMatch(Item.Run::wraps)) {
                scope.set(Token.WRAP, "normal");
                scope.set(Token.LABEL_WIDTH, Math.max(scope.pixels(Token.LABEL_WIDTH), Math.ceil(text.width()) + 1));
            }
            if (shape.lines() > 1
                    && spread(runs, run -> run.box().x()) > 3
                    && spread(runs, run -> run.box().centreX()) < 3) {
                scope.set(Token.TEXT_ALIGN, "center");
            }
        }
        scope.set(Token.LINE_HEIGHT, Numbers.median(lineHeights, height -> height));
        scope.set(Token.ICON_GAP, Math.max(0, Numbers.median(iconGaps, gap -> gap)));
        if (lineHeights.isEmpty()) {
            scope.set(Token.LABEL_WIDTH, 0);
        }
    }

    /** Returns the width of the border. */
    private double paint() {
        long divided = group.items().filter(item -> !item.divider().isEmpty()).count();
        if (shapes.size() > 1 && divided >= shapes.size() - 1) {
            group.items()
                    .map(Item::divider)
                    .filter(colour -> !colour.isEmpty())
                    .findFirst()
                    .ifPresent(colour -> scope.set(Token.DIVIDER, "1px solid " + colour));
        }
        List<Paint> paints =
                group.items().map(Item::paint).filter(Objects::nonNull).toList();
        if (paints.size() * 2 <= shapes.size()) {
            return 0;
        }
        Paint paint = Numbers.commonest(paints.stream()).orElseThrow();
        scope.set(Token.BACKGROUND, paint.background());
        scope.set(Token.BORDER, border(paint));
        scope.set(Token.RADIUS, paint.radius());
        return paint.borderWidth();
    }

    static String border(Paint paint) {
        return paint.borderWidth() == 0 ? "" : Values.px(paint.borderWidth()) + " solid " + paint.borderColor();
    }

    private void padding(double border) {
        List<ItemBoxes> plain =
                shapes.stream().filter(shape -> shape.item().menu() == null).toList();
        List<ItemBoxes> opening =
                shapes.stream().filter(shape -> shape.item().menu() != null).toList();
        ToDoubleFunction<ItemBoxes> before =
                shape -> shape.ink().x() - shape.box().x() - border;
        ToDoubleFunction<ItemBoxes> after =
                shape -> shape.box().right() - shape.ink().right() - border;
        double start = Numbers.median(shapes, before);
        double end = plain.isEmpty() ? Math.min(start, Numbers.median(opening, after)) : Numbers.median(plain, after);
        // Cells of one width leave each label a different room.
        boolean cells =
                shapes.size() > 1 && spread(shapes, shape -> shape.box().width()) <= 1 && spread(shapes, before) > 1;
        if (cells || group.role() == Role.SEARCH) {
            scope.set(Token.ITEM_WIDTH, shapes.get(0).box().width());
        }
        scope.set(Token.PADDING_START, cells ? 0 : Math.max(0, start));
        scope.set(Token.PADDING_END, cells ? 0 : Math.max(0, end));
        scope.set(
                Token.PADDING_TOP,
                Math.max(
                        0,
                        Numbers.median(
                                shapes, shape -> shape.ink().y() - shape.box().y() - border)));
        scope.set(
                Token.PADDING_BOTTOM,
                Math.max(
                        0,
                        Numbers.median(
                                shapes,
                                shape -> shape.box().bottom() - shape.ink().bottom() - border)));
        if (!opening.isEmpty()) {
            double room = cells ? 0 : Math.max(0, Numbers.median(opening, after) - end);
            boolean drawn = opening.stream()
                    .anyMatch(shape -> shape.item().is(Item.Sign.ARROW)
                            || (shape.item().trail() != null && shape.trail() == null));
            scope.set(Token.CARET_ROOM, room);
            boolean endsInWords =
                    opening.get(0).text() != null && opening.get(0).trail() == null;
            scope.set(Token.CARET, drawn || (room >= LEAST_CARET_PX && endsInWords) ? "visible" : "hidden");
        }
    }

    private void spacing() {
        List<Box> boxes = shapes.stream().map(ItemBoxes::box).toList();
        if (group.wraps()) {
            scope.set(Token.JUSTIFY, "center");
            scope.set(
                    Token.GAP,
                    Numbers.gaps(boxes).stream()
                            .filter(gap -> gap >= 0)
                            .findFirst()
                            .orElse(scope.pixels(Token.GAP)));
            scope.set(
                    Token.LINE_GAP,
                    Math.max(
                            0,
                            IntStream.range(1, boxes.size())
                                    .mapToDouble(i -> -boxes.get(i).sharedHeight(boxes.get(i - 1)))
                                    .max()
                                    .orElse(0)));
        } else if (shapes.size() > 1) {
            double mean = Numbers.gaps(boxes).stream()
                    .mapToDouble(gap -> gap)
                    .average()
                    .orElse(0);
            scope.set(Token.GAP, Math.max(0, mean));
        }
    }
}
