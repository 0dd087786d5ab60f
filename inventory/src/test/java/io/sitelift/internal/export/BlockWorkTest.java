package io.sitelift.internal.export;

import static org.assertj.core.api.Assertions.assertThat;

import io.sitelift.internal.files.AtomicFiles;
import io.sitelift.internal.inventory.MadeUpSite;
import io.sitelift.internal.mapping.Mappings;
import io.sitelift.internal.survey.Survey;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BlockWorkTest {
    private static final String MAPPINGS = """
            {"mappings": [
              {"site": "card", "eds": "cards", "match": "direct"},
              {"site": "gallery", "eds": "cards (wide)", "match": "indirect", "suggested": true},
              {"site": "pricing", "eds": "", "match": "gap"}]}
            """;

    private Survey survey;
    private Mappings mappings;

    @BeforeEach
    void makeProject(@TempDir Path folder) {
        MadeUpSite site = new MadeUpSite(folder);
        site.page("/", "Home", "card", "card", "gallery", "pricing");
        site.page("/shop", "Shop", "card", "timeline");
        site.failed("/gone", "Status 404.");
        AtomicFiles.write(site.project.mappingFile(), MAPPINGS);
        survey = Survey.of(site.project);
        mappings = Mappings.of(site.project);
    }

    @Test
    void typesThatShareABlockMakeOneRowOfTheHardestKindAndTheHardestRowComesFirst() {
        assertThat(BlockWork.of(survey, mappings))
                .map(work -> work.block() + ": " + work.kind().label() + ", " + work.instances() + " on " + work.pages()
                        + ", " + work.decision())
                .containsExactly(
                        "pricing (custom): gap, 1 on 1, confirmed",
                        "timeline (undecided): unmapped, 1 on 1, unmapped",
                        "cards: indirect, 4 on 2, partly suggested");
    }

    @Test
    void aPageWithoutAResultHasNoCountsInTheMatrixRatherThanZeros() {
        SheetContent matrix = SurveyRows.of(survey, mappings).get(1);
        int column = matrix.header().indexOf("gallery");

        assertThat(matrix.rows()).map(row -> row.get(column)).containsExactly(1, 0, "");
    }
}
