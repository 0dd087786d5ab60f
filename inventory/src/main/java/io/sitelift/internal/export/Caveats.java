package io.sitelift.internal.export;

import io.sitelift.internal.mapping.Pair;
import io.sitelift.internal.prompt.PlainText;
import io.sitelift.internal.survey.Coverage;
import io.sitelift.internal.survey.PageSummary;
import io.sitelift.internal.survey.Survey;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** What a reader of the estimate must know before trusting its total. */
final class Caveats {
    private Caveats() {}

    static List<String> of(Survey survey, Coverage coverage) {
        List<String> caveats = new ArrayList<>();
        if (!coverage.suggested().isEmpty()) {
            caveats.add("Unconfirmed: " + coverage.suggested().size() + " of "
                    + PlainText.count(survey.pairs().size(), "mapping")
                    + " suggested by Sitelift, and not yet confirmed by a person. The hours change with them.");
        }
        if (!coverage.unmapped().isEmpty()) {
            caveats.add("Not mapped yet, and so priced with an allowance: "
                    + coverage.unmapped().stream().map(Pair::id).collect(Collectors.joining(", ")) + ".");
        }
        survey.sampling().ifPresent(caveats::add);
        int analysed = survey.pages(PageSummary::analysed).size();
        if (survey.mayHaveMorePages()) {
            caveats.add("The content hours are for " + PlainText.count(survey.pagesFound(), "page")
                    + ", so the work is at least this much.");
        }
        if (analysed < survey.pagesFound()) {
            caveats.add("The blocks are those of the " + PlainText.count(analysed, "analysed page")
                    + ". The other pages may need more.");
        }
        return caveats;
    }
}
