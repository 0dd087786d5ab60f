package io.sitelift.internal.landing.vue;

import io.sitelift.internal.landing.design.DesignSystem;
import java.util.List;

/** What page.vue.peb needs. Every text in it is a checked name or an expression over the JSON, never content. */
public record PageView(
        String name,
        boolean hiddenTitle,
        boolean paragraphs,
        List<Mapped> lists,
        List<Part> sections,
        List<Rule> rules,
        DesignSystem.Classes classes) {
    /** A list that the script renames for a component. */
    public record Mapped(String name, String source, boolean indexed, List<String> entries) {}

    /**
     * One section.
     *
     * @param each the list that the component is repeated for; empty if it stands once
     * @param column the classes of a repeated component's column; empty for a component that is a whole section
     */
    public record Part(
            String tag,
            String id,
            String classes,
            boolean centred,
            List<Bit> before,
            String component,
            List<String> attributes,
            String each,
            String column,
            String slot,
            List<Bit> inside,
            List<Bit> after) {}

    /**
     * A piece of the page's own markup, for a field that no prop takes.
     *
     * @param second the alt text of a picture, or the address of a button
     * @param style a heading's tag, or a column's classes
     */
    public record Bit(String kind, String value, String second, String style, boolean optional, List<Bit> parts) {}

    /** A rule of the scoped style sheet. */
    public record Rule(String selector, List<String> declarations) {}
}
