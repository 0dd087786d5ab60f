package io.sitelift.internal.header.polish;

import io.sitelift.internal.header.design.ItemGroup;
import io.sitelift.internal.header.design.Row;
import io.sitelift.internal.header.design.Token;
import io.sitelift.internal.header.design.Values;
import io.sitelift.internal.header.source.Box;
import java.util.List;
import java.util.stream.Stream;

/** The kinds of change that are tried, in order. Each works its values out from what the last rendering got wrong. */
enum Correction {
    ROW_HEIGHTS("row heights") {
        @Override
        void apply(Attempt attempt, Row row) {
            double error = row.band().height() - attempt.boxOf(row).height();
            attempt.scope(row.selector()).add(Token.ROW_HEIGHT, error);
        }
    },
    ITEM_SIZES("item sizes") {
        @Override
        void apply(Attempt attempt, Row row) {
            for (ItemGroup group : row.groups()) {
                Values.Scope scope = attempt.scope(group.selector());
                pad(scope, Token.PADDING_TOP, Token.PADDING_BOTTOM, attempt.error(group, Box::height));
                // Words that are wider or narrower in another font are no fault of the padding.
                if (scope.get(Token.BACKGROUND)
                        .or(() -> scope.get(Token.BORDER))
                        .isPresent()) {
                    pad(scope, Token.PADDING_START, Token.PADDING_END, attempt.error(group, Box::width));
                }
            }
        }
    },
    GAPS("gaps between items") {
        @Override
        void apply(Attempt attempt, Row row) {
            for (ItemGroup group : row.groups()) {
                List<Box> boxes = attempt.rendering().boxesOf(group);
                if (boxes.size() > 1 && !group.wraps()) {
                    double room = group.box().width()
                            - boxes.stream().mapToDouble(Box::width).sum();
                    attempt.scope(group.selector()).set(Token.GAP, Math.max(0, room / (boxes.size() - 1)));
                }
            }
        }
    },
    PLACES("places of groups") {
        @Override
        void apply(Attempt attempt, Row row) {
            double offset = row.band().top() - attempt.boxOf(row).y();
            attempt.move(
                    row,
                    group -> attempt.error(group, Box::centreX),
                    group -> attempt.error(group, Box::centreY) - offset);
        }
    },
    PIXEL_FIT("fit to the pixels") {
        @Override
        void apply(Attempt attempt, Row row) {
            attempt.move(
                    row,
                    group -> attempt.bestStep(group).x(),
                    group -> attempt.bestStep(group).y());
        }
    },
    COLOURS("row colours") {
        @Override
        void apply(Attempt attempt, Row row) {
            if (row.band().surface() != null) {
                // A picture or a gradient that is not laid as the source lays it may match worse than its colour.
                attempt.scope(row.selector())
                        .set(Token.ROW_BACKGROUND, row.band().outside());
            }
        }
    };

    private final String label;

    Correction(String label) {
        this.label = label;
    }

    String label() {
        return label;
    }

    abstract void apply(Attempt attempt, Row row);

    private static void pad(Values.Scope scope, Token before, Token after, double error) {
        if (Math.abs(error) >= 1) {
            Stream.of(before, after).forEach(side -> scope.set(side, Math.max(0, scope.pixels(side) + error / 2)));
        }
    }
}
