package io.sitelift.internal.cli;

import io.sitelift.internal.error.ExitStatus;
import io.sitelift.internal.inventory.InventoryReports;
import io.sitelift.internal.mappingreport.MappingReports;
import io.sitelift.internal.survey.Survey;

/** Writes the deliverables. */
final class Reports {
    private Reports() {}

    /** All four, in the order that lets each link to the others. */
    static void writeAll(Survey survey) {
        MappingReports.write(survey);
        InventoryReports.write(survey);
    }

    /** Writes all four, and names the two that come from the mapping. */
    static ExitStatus writeMapping(Survey survey, Terminal terminal) {
        writeAll(survey);
        terminal.say("Mapping: " + survey.project().mappingReport());
        terminal.say("Authoring guide: " + survey.project().authoringGuide());
        StatusText.printNext(survey, terminal);
        return ExitStatus.DONE;
    }
}
