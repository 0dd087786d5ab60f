package io.sitelift.internal.header.polish;

import io.sitelift.internal.header.design.ItemGroup;
import io.sitelift.internal.header.source.Box;
import java.awt.image.BufferedImage;
import java.util.List;
import java.util.stream.IntStream;

/** The new header on one screen. */
public record Rendering(Boxes boxes, BufferedImage picture) {
    /** Where its rows and its groups' items are. */
    public record Boxes(List<Box> rows, List<Placed> groups) {
        /** Whether every item lies within the window, on the line that it has in a wide one. */
        boolean fitIn(int width, Boxes wide) {
            List<Box> own = items();
            List<Box> others = wide.items();
            return height() <= wide.height() + 1
                    && own.size() == others.size()
                    && IntStream.range(0, own.size())
                            .allMatch(i -> own.get(i).x() >= -1
                                    && own.get(i).right() <= width + 1
                                    && Math.abs(own.get(i).y() - others.get(i).y()) < 2);
        }

        private List<Box> items() {
            return groups.stream().flatMap(group -> group.boxes().stream()).toList();
        }

        int height() {
            return (int) Math.round(rows.stream().mapToDouble(Box::bottom).max().orElse(0));
        }
    }

    /** The items of one group. */
    public record Placed(String name, List<Box> boxes) {}

    /** One box for each of the group's items; none if it has not come out whole. */
    List<Box> boxesOf(ItemGroup group) {
        return boxes.groups().stream()
                .filter(placed -> placed.name().equals(group.name())
                        && placed.boxes().size() == group.shapes().size())
                .map(Placed::boxes)
                .findFirst()
                .orElse(List.of());
    }
}
