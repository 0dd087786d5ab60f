package io.sitelift.internal.survey;

import io.sitelift.internal.mapping.Pair;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/** Where and how often something occurs on the site: a pair, or a component repeated word for word. */
public final class Usage {
    /** Ties go to the wider spread, then to the name. */
    static final Comparator<Usage> MOST_USED_FIRST = Comparator.comparingInt(Usage::instances)
            .thenComparingInt(usage -> usage.slugs.size())
            .reversed()
            .thenComparing(Usage::pair);

    private final Pair pair;
    private final List<String> slugs = new ArrayList<>();
    private final Examples examples = new Examples();
    private int instances;

    Usage(Pair pair) {
        this.pair = pair;
    }

    /** Instances arrive page by page. */
    void add(Example instance) {
        instances++;
        if (slugs.isEmpty() || !slugs.get(slugs.size() - 1).equals(instance.page())) {
            slugs.add(instance.page());
        }
        examples.add(instance);
    }

    public Pair pair() {
        return pair;
    }

    public int instances() {
        return instances;
    }

    /** The pages that have it, in the project's order. */
    public List<String> slugs() {
        return Collections.unmodifiableList(slugs);
    }

    /** One to three instances that differ, the most typical first. */
    public List<Example> examples() {
        return examples.chosen();
    }

    /** The pages that have any of them. */
    public static List<String> slugsOf(List<Usage> usages) {
        return usages.stream()
                .flatMap(usage -> usage.slugs().stream())
                .distinct()
                .toList();
    }
}
