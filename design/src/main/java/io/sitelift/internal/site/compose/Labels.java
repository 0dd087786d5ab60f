package io.sitelift.internal.site.compose;

import io.sitelift.internal.document.Span;
import io.sitelift.internal.files.Fields;
import io.sitelift.internal.read.Parts;
import io.sitelift.internal.read.Passage;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;

/** The labels of tabs and accordions. */
final class Labels {
    private Labels() {}

    /** The same parts without the links that opened the panels, as the block does that now. */
    static Parts plain(Parts parts) {
        List<Parts.Item> items = new ArrayList<>();
        for (Parts.Item item : parts.items()) {
            List<Passage> passages = new ArrayList<>();
            List<Passage> label = new ArrayList<>();
            for (Passage passage : item.passages()) {
                boolean opens = item.label().contains(passage)
                        || (!item.label().isEmpty()
                                && passage.is(Passage.ICON)
                                && passage.spans().stream()
                                        .allMatch(
                                                span -> Fields.text(span.href()).contains("#")));
                Passage plain = opens ? unlinked(passage) : passage;
                passages.add(plain);
                if (item.label().contains(passage)) {
                    label.add(plain);
                }
            }
            items.add(new Parts.Item(passages, label));
        }
        return new Parts(parts.loose(), items);
    }

    private static Passage unlinked(Passage passage) {
        UnaryOperator<Span> plain =
                span -> (passage.is(Passage.BUTTON) ? span.withMarks(Set.of()) : span).linkedTo(null);
        return passage.with(passage.flow()
                .rewritten(line -> line.stream().map(plain).toList())
                .orElse(passage.flow()));
    }
}
