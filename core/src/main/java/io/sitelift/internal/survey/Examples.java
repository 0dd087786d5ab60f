package io.sitelift.internal.survey;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Picks the instances that stand for their kind: those most like all the others. It keeps a few of each shape. */
final class Examples {
    private static final int MOST = 3;

    /** Merit only decides between instances that are about as typical. */
    private static final double MERIT_WEIGHT = 0.05;

    private final Map<InstanceOutline, Alike> shapes = new LinkedHashMap<>();
    private @Nullable List<Example> chosen;

    private static final class Alike {
        private final List<Example> best = new ArrayList<>();
        private int instances;
    }

    private record Rated(Example example, double worth) {}

    synchronized void add(Example instance) {
        Alike alike = shapes.computeIfAbsent(InstanceOutline.of(instance.component()), shape -> new Alike());
        alike.instances++;
        alike.best.add(instance);
        alike.best.sort(Comparator.comparingDouble(Example::merit).reversed());
        List<Example> kept = firstDifferent(alike.best);
        alike.best.clear();
        alike.best.addAll(kept);
        chosen = null;
    }

    synchronized List<Example> chosen() {
        if (chosen == null) {
            List<Rated> rated = new ArrayList<>();
            shapes.forEach((shape, alike) -> {
                double typicality = typicality(shape);
                alike.best.forEach(example -> rated.add(new Rated(example, worth(example, typicality))));
            });
            rated.sort(Comparator.comparingDouble(Rated::worth).reversed());
            chosen = firstDifferent(rated.stream().map(Rated::example).toList());
        }
        return chosen;
    }

    /** One that cannot be seen has no picture to show. */
    private static double worth(Example example, double typicality) {
        return (example.component().rect().hasArea() ? typicality : -1) + MERIT_WEIGHT * example.merit();
    }

    /** Its mean likeness to all instances. */
    private double typicality(InstanceOutline shape) {
        double sum = 0;
        int instances = 0;
        for (Map.Entry<InstanceOutline, Alike> other : shapes.entrySet()) {
            sum += other.getValue().instances * shape.likeness(other.getKey());
            instances += other.getValue().instances;
        }
        return sum / instances;
    }

    private static List<Example> firstDifferent(List<Example> ranked) {
        List<Example> first = new ArrayList<>();
        for (Example example : ranked) {
            if (first.size() < MOST && first.stream().noneMatch(example::repeats)) {
                first.add(example);
            }
        }
        return List.copyOf(first);
    }
}
