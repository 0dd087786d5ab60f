package io.sitelift.internal.compose;

import io.sitelift.internal.document.EdsNames;
import io.sitelift.internal.document.Flow;
import io.sitelift.internal.document.Span;
import io.sitelift.internal.page.Node;
import io.sitelift.internal.read.FormControls;
import io.sitelift.internal.read.Passage;
import io.sitelift.internal.read.SourcePage;
import io.sitelift.internal.url.Url;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Sets passages that are in no block. Players, frames, tables and forms cannot stand in a document by themselves, so each gets its usual block. */
final class Unblocked {
    private static final int SMALL_ICON_PX = 40;

    private final SourcePage page;
    private final FormSheets forms;
    private final String pageName;

    Unblocked(SourcePage page, FormSheets forms, String pageName) {
        this.page = page;
        this.forms = forms;
        this.pageName = pageName;
    }

    /** A form stands where its first field stood. */
    List<Passage> set(List<Passage> passages) {
        Map<Optional<Node>, List<Passage>> byForm = passages.stream()
                .filter(passage -> passage.is(Passage.FIELD))
                .collect(Collectors.groupingBy(field -> FormControls.formOf(field.node())));
        List<Passage> set = new ArrayList<>();
        for (Passage passage : passages) {
            if (passage.is(Passage.FIELD)) {
                Optional.ofNullable(byForm.remove(FormControls.formOf(passage.node())))
                        .flatMap(fields -> form("form", fields))
                        .ifPresent(set::add);
            } else if (passage.is(Passage.VIDEO, Passage.EMBED)) {
                set.add(passage.with(Flow.EdsBlock.stacked(passage.role(), List.of(List.of(passage.flow())))));
            } else if (!set.isEmpty() && leadsIn(set.get(set.size() - 1), passage)) {
                List<Span> icon = set.remove(set.size() - 1).spans();
                set.add(passage.with(new Flow.Paragraph(Stream.of(icon, List.of(Span.text(" ")), passage.spans())
                        .flatMap(List::stream)
                        .toList())));
            } else {
                set.add(passage.flow() instanceof Flow.Grid grid ? passage.with(table("table", grid)) : passage);
            }
        }
        return set;
    }

    /** Whether a small icon stood just before the words, on their line. */
    private static boolean leadsIn(Passage icon, Passage words) {
        return icon.is(Passage.ICON)
                && icon.rect().height() <= SMALL_ICON_PX
                && words.is(Passage.TEXT, Passage.LINK)
                && words.flow() instanceof Flow.Paragraph
                && icon.rect().grown(SMALL_ICON_PX).intersection(words.rect()).hasArea()
                && words.rect().y() < icon.rect().bottom();
    }

    void noteMoved(Passage picture, String block) {
        page.note(
                "order",
                "A picture of the " + block
                        + " block stands outside it, since the block has a place for only one:  "
                        + Url.of(picture.spans().get(0).source().replaceFirst("^data:.*", "a drawing"))
                                .fileName() + ". Move or delete it.");
    }

    List<Flow> flows(List<Passage> passages) {
        return set(passages).stream()
                .filter(passage -> !passage.is(Passage.DIVIDER))
                .map(Passage::flow)
                .toList();
    }

    /** Buttons without a field are no form, and keep only their words. */
    Optional<Passage> form(String title, List<Passage> fields) {
        Passage first = fields.get(0).as(Passage.TEXT);
        if (!fields.stream().allMatch(field -> FormControls.isButton(field.node()))) {
            return Optional.of(first.with(forms.block(title, fields, page, pageName)));
        }
        String words = fields.stream()
                .map(Passage::words)
                .collect(Collectors.joining(" "))
                .strip();
        return words.isEmpty() ? Optional.empty() : Optional.of(first.with(Flow.Paragraph.of(Span.text(words))));
    }

    /** A block's cells cannot span, so a table with spans goes into one cell as a real table. */
    static Flow.EdsBlock table(String title, Flow.Grid grid) {
        boolean spans =
                grid.rows().stream().flatMap(List::stream).anyMatch(cell -> cell.columns() > 1 || cell.rows() > 1);
        boolean headless = (spans || !grid.headed())
                && EdsNames.blockClasses(title).get(0).equals("table")
                && !title.contains("no-header");
        String name = !headless
                ? title
                : title.endsWith(")")
                        ? title.substring(0, title.length() - 1) + ", no-header)"
                        : title + " (no-header)";
        return spans ? Flow.EdsBlock.stacked(name, List.of(List.of(grid))) : new Flow.EdsBlock(name, grid.rows());
    }
}
