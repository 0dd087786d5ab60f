package io.sitelift.internal.document;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * A page, a fragment, the nav or the footer.
 *
 * @param language of its text, as a tag such as {@code de-CH}; empty if unknown
 */
public record EdsDocument(List<Section> sections, List<Setting> metadata, String language, boolean rightToLeft) {
    public EdsDocument(List<Section> sections) {
        this(sections, List.of(), "", false);
    }

    public Stream<Flow> flows() {
        return sections.stream().flatMap(section -> section.content().stream());
    }

    /** Every span, those of settings too. */
    public Stream<Span> allSpans() {
        Stream<Setting> settings =
                Stream.concat(sections.stream().flatMap(section -> section.settings().stream()), metadata.stream());
        return Stream.concat(flows().flatMap(Flow::allSpans), settings.map(Setting::value));
    }

    /** The same with the spans of each line changed. */
    public EdsDocument rewritten(UnaryOperator<List<Span>> change) {
        List<Section> changed = sections.stream()
                .map(section -> new Section(
                        Flow.rewritten(section.content(), change), Setting.rewritten(section.settings(), change)))
                .toList();
        return new EdsDocument(changed, Setting.rewritten(metadata, change), language, rightToLeft);
    }

    public EdsDocument with(List<Setting> more) {
        return withMetadata(Stream.concat(metadata.stream(), more.stream()).toList());
    }

    public EdsDocument withMetadata(List<Setting> others) {
        return new EdsDocument(sections, others, language, rightToLeft);
    }

    public EdsDocument withSections(List<Section> others) {
        return new EdsDocument(others, metadata, language, rightToLeft);
    }

    /** The text of a row of its Metadata. */
    public Optional<String> setting(String key) {
        return metadata.stream()
                .filter(row -> row.key().equals(key))
                .map(row -> row.value().text())
                .findFirst();
    }

    /** Each section's content as an author writes it: with its Section Metadata, and the last with the page's Metadata. */
    public List<List<Flow>> authored() {
        List<List<Flow>> authored = new ArrayList<>();
        for (Section section : sections.isEmpty() ? List.of(new Section(List.of())) : sections) {
            List<Flow> flows = new ArrayList<>(section.content());
            if (!section.settings().isEmpty()) {
                flows.add(Setting.table("Section Metadata", section.settings()));
            }
            authored.add(flows);
        }
        if (!metadata.isEmpty()) {
            authored.get(authored.size() - 1).add(Setting.table("Metadata", metadata));
        }
        return authored;
    }
}
