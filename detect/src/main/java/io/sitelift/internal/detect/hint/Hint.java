package io.sitelift.internal.detect.hint;

/**
 * A reason from outside the page to take an element for a type.
 *
 * @param reason as it reads in a component's evidence
 */
public record Hint(String type, Strength strength, String reason) {
    /** How far a hint is trusted. */
    public enum Strength {
        /** A telling word in a name, or a widget that may be several things. */
        CLUE(0.25),
        /** A CMS or library says so. */
        PROFILE(0.45),
        /** The project says so. */
        PROJECT(1.5);

        private final double weight;

        Strength(double weight) {
            this.weight = weight;
        }

        public double weight() {
            return weight;
        }
    }
}
