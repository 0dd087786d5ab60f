package io.sitelift.internal.header.design;

import io.sitelift.internal.header.source.Box;
import io.sitelift.internal.header.source.View;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.IntFunction;

/** Works out each row's strip, and where its groups stand in it. The widest gap of a row is left to stretch. */
final class RowValues {
    /** A header that comes closer to the window's sides follows them; any other keeps its width. */
    private static final int FLUID_MARGIN_PX = 48;

    private static final int GUTTER_PX = 16;

    private RowValues() {}

    /** Gives each row that the page showed through the veil that it had. */
    static void overlay(Layout layout, View view, Values values) {
        for (Row row : layout.rows()) {
            double middle = view.area().y() + row.band().centreY();
            // A bar that stays clear of the window's sides is painted apart from its row.
            double least =
                    row.band().inset() > 0 ? view.area().width() - row.band().inset() : 0;
            List<View.Surface> behind = view.surfaces().stream()
                    .filter(surface -> surface.box().y() <= middle
                            && middle <= surface.box().bottom()
                            && surface.box().width() >= least)
                    .toList();
            if (behind.stream().noneMatch(View.Surface::opaque)) {
                String veil = behind.stream()
                        .map(View.Surface::fill)
                        .filter(fill -> !fill.isEmpty())
                        .findFirst()
                        .orElse("none");
                values.of(layout.screen(), row.selector()).set(Token.ROW_OVERLAY, veil);
            }
        }
    }

    static void write(Layout layout, Values values) {
        int width = layout.screen().width();
        double margin = Math.floor(Math.max(
                0,
                layout.groups()
                        .map(ItemGroup::box)
                        .mapToDouble(box -> Math.min(box.x(), width - box.right()))
                        .min()
                        .orElse(0)));

        Values.Scope root = values.of(layout.screen(), Values.ROOT);
        boolean fluid = margin <= FLUID_MARGIN_PX || layout.screen() == Screen.PHONE;
        root.set(Token.GUTTER, fluid ? margin : GUTTER_PX);
        root.set(Token.CONTENT_WIDTH, fluid ? "none" : Values.px(width - 2 * margin));
        for (Row row : layout.rows()) {
            Band band = row.band();
            Values.Scope scope = values.of(layout.screen(), row.selector());
            scope.set(Token.ROW_HEIGHT, band.innerHeight());
            View.Surface surface = band.surface();
            scope.set(
                    Token.ROW_BACKGROUND,
                    surface == null || surface.gradient().isEmpty()
                            ? band.outside()
                            : surface.gradient() + " " + band.outside());
            scope.set(Token.ROW_BORDER_TOP, border(band.above()));
            scope.set(Token.ROW_BORDER_BOTTOM, border(band.below()));
            if (band.inset() > 0) {
                scope.set(Token.BAR_BACKGROUND, band.colour());
                scope.set(Token.BAR_RADIUS, band.radius());
                boolean phone = layout.screen() == Screen.PHONE;
                scope.set(Token.GUTTER, phone ? band.inset() : Math.min(GUTTER_PX, band.inset()));
                scope.set(Token.CONTENT_WIDTH, phone ? "none" : Values.px(width - 2 * band.inset()));
            }
            place(row, band.inset() > 0 ? band.inset() : margin, layout.screen(), values);
        }
    }

    private static String border(Band.Rule rule) {
        return rule.width() == 0 ? "" : rule.width() + "px solid " + rule.colour();
    }

    private static void place(Row row, double margin, Screen screen, Values values) {
        List<Box> boxes = new ArrayList<>(List.of(new Box(0, 0, margin, 0)));
        row.groups().forEach(group -> boxes.add(group.box()));
        boxes.add(new Box(screen.width() - margin, 0, margin, 0));
        List<Double> gaps = Numbers.gaps(boxes);
        double widest = Collections.max(gaps);
        // Equal gaps share the stretch, which keeps a centred group centred.
        IntFunction<Boolean> stretches = i -> gaps.get(i) >= widest - 2;
        for (int i = 0; i < row.groups().size(); i++) {
            ItemGroup group = row.groups().get(i);
            Values.Scope scope = values.of(screen, group.selector());
            space(scope, Token.SPACE_BEFORE, gaps.get(i), stretches.apply(i));
            if (i == row.groups().size() - 1) {
                space(scope, Token.SPACE_AFTER, gaps.get(i + 1), stretches.apply(i + 1));
            }
            scope.set(Token.SHIFT, group.box().centreY() - row.band().centreY());
            double overhang = (group.box().height() - row.band().innerHeight()) / 2;
            if (overhang > 0) {
                scope.set(Token.OVERHANG, Math.ceil(overhang));
            }
            if (screen == Screen.PHONE) {
                scope.set(Token.ORDER, String.valueOf(i));
            }
        }
    }

    private static void space(Values.Scope scope, Token token, double gap, boolean stretches) {
        if (stretches) {
            scope.set(token, Values.AUTO);
        } else {
            scope.set(token, gap);
        }
    }
}
