package io.sitelift.internal.cli;

import io.sitelift.internal.files.Json;
import io.sitelift.internal.mapping.Mappings;
import io.sitelift.internal.outdated.OutdatedPages;
import io.sitelift.internal.status.Status;
import io.sitelift.internal.survey.MappingCheck;
import io.sitelift.internal.survey.Survey;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
        name = "status",
        description = "Says what is done, failed, stale or unmapped, and which command comes next.",
        footer = {"", "Example:", "  sitelift status --project projects/example-com --json"})
final class StatusCommand implements Runnable {
    @Spec
    private CommandSpec spec;

    @Mixin
    private ProjectFlag projectFlag;

    @Option(names = "--json", description = "Print everything as JSON, for scripts.")
    private boolean json;

    static Status status(Survey survey) {
        return Status.of(survey, OutdatedPages.of(survey));
    }

    @Override
    public void run() {
        Survey survey = Survey.of(projectFlag.open());
        MappingCheck.of(survey, Mappings.of(survey.project())).warn();
        if (json) {
            Terminal.of(spec).say(Json.pretty(status(survey)).stripTrailing());
        } else {
            StatusText.print(survey, Terminal.of(spec));
        }
    }
}
