package io.sitelift.internal.cli;

import io.sitelift.internal.error.ExitStatus;
import io.sitelift.internal.error.SiteliftException;
import io.sitelift.internal.importing.ExampleImport;
import io.sitelift.internal.inventory.InventoryReports;
import io.sitelift.internal.mapping.Mappings;
import io.sitelift.internal.mapping.Pair;
import io.sitelift.internal.mappingreport.MappingReports;
import io.sitelift.internal.project.Project;
import io.sitelift.internal.prompt.PlainText;
import io.sitelift.internal.render.Edition;
import io.sitelift.internal.review.ReviewPages;
import io.sitelift.internal.survey.MappingCheck;
import io.sitelift.internal.survey.Survey;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/** Writes the deliverables. */
final class Reports {
    private Reports() {}

    /** All four, in the order that lets each link to the others. */
    static void writeAll(Survey survey) {
        writeAll(survey, Edition.PROJECT);
    }

    static void writeAll(Survey survey, Edition edition) {
        writeMappingReports(survey, edition);
        InventoryReports.write(survey, edition);
    }

    /**
     * Brings the reviews and the deliverables that exist up to date, for a command whose own work has changed what they
     * show. That work is done by now, so a report that cannot be written is only a warning.
     *
     * @return the deliverables that were written
     */
    static List<Path> rebuildExisting(Survey survey) {
        Project project = survey.project();
        List<Path> written = new ArrayList<>();
        List<Path> ofMapping = List.of(project.mappingReport(), project.authoringGuide(), project.authoringGuidePage());
        List<Path> ofInventory = List.of(project.inventoryReport(), project.overviewReport());
        written.addAll(rebuild(ofMapping, survey, current -> writeMappingReports(current, Edition.PROJECT)));
        written.addAll(rebuild(ofInventory, survey, InventoryReports::write));
        ReviewPages.write(survey);
        return written;
    }

    private static void writeMappingReports(Survey survey, Edition edition) {
        MappingReports.write(survey, edition, new ExampleImport(survey));
    }

    private static List<Path> rebuild(List<Path> reports, Survey survey, Consumer<Survey> writer) {
        if (reports.stream().noneMatch(Files::exists)) {
            return List.of();
        }
        try {
            writer.accept(survey);
            return reports;
        } catch (SiteliftException refused) {
            survey.project()
                    .warn("Warning: " + reports.get(0).getFileName() + " is out of date, and could not be rebuilt. "
                            + refused.getMessage());
            return List.of();
        }
    }

    /** Writes all four, and names the two that come from the mapping. */
    static ExitStatus writeMapping(Survey survey, Terminal terminal) {
        writeAll(survey);
        terminal.say("Mapping: " + survey.project().mappingReport());
        terminal.say("Authoring guide: " + survey.project().authoringGuide());
        terminal.say("As a web page: " + survey.project().authoringGuidePage());
        List<Pair> unused =
                MappingCheck.of(survey, Mappings.of(survey.project())).unused();
        if (!unused.isEmpty()) {
            terminal.say(PlainText.line("Left out, as they apply to no component: the mappings for "
                    + unused.stream().map(Pair::id).collect(Collectors.joining(", ")) + "."));
        }
        StatusText.printNext(survey, terminal);
        return ExitStatus.DONE;
    }
}
