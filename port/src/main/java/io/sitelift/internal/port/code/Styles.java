package io.sitelift.internal.port.code;

import java.util.List;
import java.util.stream.Stream;

/** The outline of a style sheet. */
public record Styles(List<Rule> rules, List<Declaration> declarations) {
    /**
     * A rule or an at-rule.
     *
     * @param selectors with those of any rule around it filled in
     * @param conditions the at-rules that it is or lies in, the outermost first
     * @param open the position of its opening brace
     */
    public record Rule(List<String> selectors, List<String> conditions, int start, int open, int end) {
        /** Whether its selectors pick elements, unlike the steps of an animation. */
        public boolean selectsElements() {
            return conditions.stream().noneMatch(condition -> condition.contains("keyframes"));
        }
    }

    /**
     * A declaration, or an at-rule without a body. Its range leaves out the semicolon.
     *
     * @param colour the one spelling of a custom property's colour; empty for other values
     */
    public record Declaration(
            String property,
            String value,
            String colour,
            List<String> selectors,
            List<String> conditions,
            int start,
            int end,
            List<Mark> marks) {
        public boolean isCustom() {
            return property.startsWith("--");
        }

        /** Whether it holds for every page. */
        public boolean isGlobal() {
            return selectors.stream().anyMatch(selector -> selector.matches(":root|html|body|main|\\*"));
        }
    }

    /** What a value can hold. {@code OPTIONAL} is a custom property with a fallback. */
    public enum Kind {
        VARIABLE,
        OPTIONAL,
        URL,
        COLOUR,
        SIZE
    }

    /** Something in a value. */
    public record Mark(Kind kind, String text, int start, int end) {
        public boolean isVariable() {
            return kind == Kind.VARIABLE || kind == Kind.OPTIONAL;
        }
    }

    public Stream<Mark> marks() {
        return declarations.stream().flatMap(declaration -> declaration.marks().stream());
    }

    public Stream<String> selectors() {
        return rules.stream().filter(Rule::selectsElements).flatMap(rule -> rule.selectors().stream());
    }
}
