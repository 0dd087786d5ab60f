package io.sitelift.internal.authoring;

import static org.assertj.core.api.Assertions.assertThat;

import io.sitelift.internal.document.Cell;
import io.sitelift.internal.document.Flow;
import io.sitelift.internal.document.Span;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

class ImportedTablesTest {
    @Test
    void aListKeepsItsEntriesTheirDepthAndTheirNumbers() {
        Flow list = new Flow.Bullets(
                List.of(
                        entry(0, true, "Rig"),
                        entry(1, false, "Mast"),
                        entry(0, true, "Launch"),
                        entry(1, true, "Push")),
                3);

        assertThat(tables(list).get(0).rows().get(0).get(0).pieces())
                .map(Piece::plain)
                .containsExactly("3. Rig", "◦ Mast", "4. Launch", "1. Push");
    }

    @Test
    void aBlockStandsBetweenItsDefaultContentAndSaysHowManyRowsAreLeftOut() {
        Span button = Span.link("Book | now", "/book").withMarks(Set.of(Span.Mark.BOLD));
        List<Cell> row = List.of(Cell.of(Span.picture("https://example.com/a/oar.jpg?w=2", "")), Cell.of(button));

        List<BlockTable> tables = tables(
                new Flow.Heading(2, List.of(Span.text("Boats"))),
                new Flow.EdsBlock("cards (dark)", Collections.nCopies(7, row)),
                Flow.Paragraph.of(Span.text("See "), Span.link("more", "/more")));

        assertThat(tables).map(BlockTable::name).containsExactly(null, "cards (dark)", null);
        assertThat(tables.get(0).markdown()).isEqualTo("> ## Boats");
        assertThat(tables.get(1).markdown()).endsWith("| *Picture: oar.jpg* | **[Book \\| now](/book)** |");
        assertThat(tables.get(1).moreRows()).isEqualTo(3);
        assertThat(tables.get(2).markdown()).isEqualTo("> See more");
    }

    @Test
    void aLongCellSaysHowManyLinesAreLeftOut() {
        Flow[] paragraphs =
                Collections.nCopies(25, Flow.Paragraph.of(Span.text("Tide"))).toArray(Flow[]::new);

        assertThat(tables(paragraphs).get(0).rows().get(0).get(0).pieces())
                .map(Piece::plain)
                .hasSize(11)
                .endsWith("and 15 more lines");
    }

    private static Flow.Bullet entry(int depth, boolean numbered, String words) {
        return new Flow.Bullet(depth, numbered, List.of(Span.text(words)));
    }

    private static List<BlockTable> tables(Flow... flows) {
        return ImportedTables.of(new ImportedExamples.Content(List.of(List.of(flows)), List.of(), List.of()));
    }
}
