package io.sitelift.internal.cli;

import io.sitelift.internal.survey.Survey;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

@Command(
        name = "build-mapping",
        description = "Writes the mapping report and the authoring guide from component-mapping.json.",
        footer = {"", "Example:", "  sitelift build-mapping --project projects/example-com"})
final class BuildMappingCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Mixin
    private ProjectFlag projectFlag;

    @Override
    public Integer call() {
        return projectFlag.writing(
                project -> Reports.writeMapping(Survey.of(project).requireResults(), Terminal.of(spec))
                        .code());
    }
}
