package io.sitelift.internal.cli;

import io.sitelift.internal.error.ExitStatus;
import io.sitelift.internal.inventory.InventoryReports;
import io.sitelift.internal.survey.Survey;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

@Command(
        name = "build-inventory",
        description = "Writes the component inventory and the site overview. Needs no browser.",
        footer = {"", "Example:", "  sitelift build-inventory --project projects/example-com"})
final class BuildInventoryCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Mixin
    private ProjectFlag projectFlag;

    @Override
    public Integer call() {
        Terminal terminal = Terminal.of(spec);
        return projectFlag.writing(project -> {
            InventoryReports.prepareInBackground();
            Survey survey = Survey.of(project).requireResults();
            InventoryReports.write(survey);
            terminal.say("Inventory: " + project.inventoryReport());
            terminal.say("Overview: " + project.overviewReport());
            StatusText.printNext(survey, terminal);
            return ExitStatus.DONE.code();
        });
    }
}
