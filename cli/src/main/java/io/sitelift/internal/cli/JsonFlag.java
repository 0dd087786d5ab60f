package io.sitelift.internal.cli;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.sitelift.internal.files.Json;
import io.sitelift.internal.project.Project;
import io.sitelift.internal.survey.Survey;
import java.util.function.Consumer;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** Lets a command that changes a project end with its status as JSON. */
final class JsonFlag {
    @Spec(Spec.Target.MIXEE)
    private CommandSpec spec;

    @Option(
            names = "--json",
            description = "Print the project's status afterwards as JSON, and all else to standard error.")
    private boolean json;

    /** Where the command's words go. */
    Terminal terminal() {
        Terminal terminal = Terminal.of(spec);
        return json ? new Terminal(terminal.err(), terminal.err()) : terminal;
    }

    void print(Project project) {
        print(project, status -> {});
    }

    /** {@code more} adds the command's own fields. */
    void print(Project project, Consumer<ObjectNode> more) {
        if (json) {
            ObjectNode status = Json.MAPPER.valueToTree(StatusCommand.status(Survey.of(project)));
            more.accept(status);
            Terminal.of(spec).say(Json.pretty(status).strip());
        }
    }
}
