package io.sitelift.internal.cli;

import io.sitelift.internal.catalogue.Suggester;
import io.sitelift.internal.decide.MappingDialogue;
import io.sitelift.internal.decide.Suggestions;
import io.sitelift.internal.error.ExitStatus;
import io.sitelift.internal.error.SiteliftException;
import io.sitelift.internal.mapping.BlockPictures;
import io.sitelift.internal.mapping.Mapping;
import io.sitelift.internal.mapping.Mappings;
import io.sitelift.internal.prompt.PlainText;
import io.sitelift.internal.prompt.Prompter;
import io.sitelift.internal.survey.Survey;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "map-to-eds",
        description = "Asks for the EDS block of each type and variant, then rebuilds the reports.",
        footer = {"", "Example:", "  sitelift map-to-eds --eds-repo ../my-eds-site"})
final class MapToEdsCommand implements Callable<Integer> {

    @Mixin
    private JsonFlag json;

    @Mixin
    private ProjectFlag projectFlag;

    @Mixin
    private MapOptions options;

    @Option(names = "--suggest", description = "Ask nothing, and fill every unmapped pair with its suggestion.")
    private boolean suggest;

    @Option(names = "--authoring", description = "Also ask where each block can be captured, and for its fields.")
    private boolean authoring;

    @Override
    public Integer call() {
        if (suggest && authoring) {
            throw SiteliftException.badInput(
                    "--suggest asks nothing and --authoring asks more, so give only one. --suggest fills edsAuthoring too.");
        }
        Terminal terminal = json.terminal();
        return projectFlag.writing(project -> {
            Suggester ofBlocks = options.suggester(terminal);
            Survey survey = Survey.of(project).requireResults();
            Suggester suggester = MapOptions.forSite(ofBlocks, survey);
            BlockPictures.of(project).adopt(Mappings.of(project));
            if (suggest) {
                List<Mapping> entries = Suggestions.fill(survey, suggester);
                entries.forEach(
                        entry -> terminal.say(PlainText.line("  " + entry.pair().id() + " -> " + entry.eds() + " ("
                                + entry.match().id() + ")")));
                terminal.say("Suggested " + PlainText.count(entries.size(), "mapping") + ".");
            } else {
                int answered = new MappingDialogue(
                                survey, suggester, Prompter.onStandardInput(terminal.out()), authoring)
                        .conduct();
                terminal.say("\nSaved " + PlainText.count(answered, "mapping") + ".");
            }
            ExitStatus status = Reports.writeMapping(survey, terminal);
            json.print(project);
            return status.code();
        });
    }
}
