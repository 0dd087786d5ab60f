package io.sitelift.internal.survey;

import io.sitelift.internal.model.Component;
import io.sitelift.internal.model.Part;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * What makes two instances of a component alike, whatever they say.
 *
 * @param parts the kinds of parts that it has
 * @param heightClass goes up by one where the height doubles
 */
record InstanceOutline(Set<String> parts, int items, int heightClass) {
    static InstanceOutline of(Component component) {
        return new InstanceOutline(
                component.anatomy().stream().map(Part::type).collect(Collectors.toUnmodifiableSet()),
                component.items(),
                Integer.SIZE - Integer.numberOfLeadingZeros(component.rect().height()));
    }

    /** From 0 to 1. The parts weigh most, as they are what an editor has to fill. */
    double likeness(InstanceOutline other) {
        long common = parts.stream().filter(other.parts::contains).count();
        long all = parts.size() + other.parts.size() - common;
        double ofParts = all == 0 ? 1 : (double) common / all;
        double ofItems = (1.0 + Math.min(items, other.items)) / (1 + Math.max(items, other.items));
        double ofHeight = 1.0 / (1 + Math.abs(heightClass - other.heightClass));
        return 0.6 * ofParts + 0.2 * ofItems + 0.2 * ofHeight;
    }
}
