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

    private static final int MOST_EXAMPLES = 3;

    private final Pair pair;
    private final List<String> slugs = new ArrayList<>();
    private final List<Example> examples = new ArrayList<>();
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
        String text = instance.component().text();
        if (examples.stream()
                .noneMatch(kept -> kept.component().text().equals(text)
                        && (!text.isEmpty() || kept.page().equals(instance.page())))) {
            examples.add(instance);
            examples.sort(Comparator.comparingDouble(Example::merit).reversed());
            examples.subList(Math.min(MOST_EXAMPLES, examples.size()), examples.size())
                    .clear();
        }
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

    /** One to three instances that differ, the best first. */
    public List<Example> examples() {
        return Collections.unmodifiableList(examples);
    }
}
