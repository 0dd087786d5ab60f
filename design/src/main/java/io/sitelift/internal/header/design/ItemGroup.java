package io.sitelift.internal.header.design;

import io.sitelift.internal.header.source.Box;
import io.sitelift.internal.header.source.Item;
import java.util.List;
import java.util.stream.Stream;

/** Neighbours with one look: a section of the nav document. */
public record ItemGroup(String name, Role role, List<ItemBoxes> shapes) {
    public Box box() {
        return shapes.stream().map(ItemBoxes::box).reduce(Box::union).orElseThrow();
    }

    public String selector() {
        return ".nav-" + name;
    }

    public Stream<Item> items() {
        return shapes.stream().map(ItemBoxes::item);
    }

    /** Whether its items take several lines, as they may on a phone. */
    public boolean wraps() {
        return shapes.stream()
                .anyMatch(shape -> shape.box().sharedHeight(shapes.get(0).box()) <= 0);
    }

    ItemGroup with(List<ItemBoxes> others) {
        return new ItemGroup(name, role, others);
    }
}
