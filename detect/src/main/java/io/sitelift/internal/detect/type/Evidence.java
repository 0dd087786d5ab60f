package io.sitelift.internal.detect.type;

import java.util.ArrayList;
import java.util.List;

/** Named facts for and against a type. At {@link #ENOUGH} they make a case. */
public final class Evidence {
    public static final double ENOUGH = 0.5;

    private final List<String> facts = new ArrayList<>();
    private double score;
    private boolean possible = true;

    /** The type is out of the question, whatever a profile says. */
    static Evidence none() {
        Evidence none = new Evidence();
        none.possible = false;
        return none;
    }

    public static Evidence of(double weight, String fact) {
        return new Evidence().add(true, weight, fact);
    }

    public Evidence add(boolean holds, double weight, String fact) {
        if (holds) {
            score += weight;
            facts.add(weight < 0 ? "but " + fact : fact);
        }
        return this;
    }

    /** Hints can no longer add to it. */
    Evidence closed() {
        possible = false;
        return this;
    }

    boolean possible() {
        return possible;
    }

    /** Rounded, so that sums of weights compare as they read. */
    public double score() {
        return Math.round(score * 100) / 100.0;
    }

    public List<String> facts() {
        return List.copyOf(facts);
    }
}
