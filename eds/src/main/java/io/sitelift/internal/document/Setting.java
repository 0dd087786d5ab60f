package io.sitelift.internal.document;

import java.util.List;
import java.util.function.UnaryOperator;

/**
 * A row of a Metadata or Section Metadata table.
 *
 * @param key in lower case, but for the language tag of an hreflang
 * @param value text, or a picture
 */
public record Setting(String key, Span value) {
    public static Setting of(String key, String text) {
        return new Setting(key, Span.text(text));
    }

    /** Whether its text is the whole address of a page. */
    public boolean namesAPage() {
        return key.equals("canonical") || key.startsWith("hreflang-");
    }

    /** The table that an author would write. */
    static Flow.EdsBlock table(String title, List<Setting> settings) {
        return new Flow.EdsBlock(
                title,
                settings.stream()
                        .map(setting -> List.of(Cell.of(Span.text(setting.key)), Cell.of(setting.value)))
                        .toList());
    }

    static List<Setting> rewritten(List<Setting> settings, UnaryOperator<List<Span>> change) {
        return settings.stream()
                .flatMap(setting -> change.apply(List.of(setting.value)).stream()
                        .filter(span -> span.kind() == setting.value.kind())
                        .map(span -> new Setting(setting.key, span)))
                .toList();
    }
}
