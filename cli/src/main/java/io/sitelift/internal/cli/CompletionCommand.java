package io.sitelift.internal.cli;

import picocli.AutoComplete;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

@Command(
        name = "completion",
        description = "Prints a script that completes commands and options in Bash and Zsh.",
        footer = {"", "Example:", "  source <(sitelift completion)"})
final class CompletionCommand implements Runnable {
    @Spec
    private CommandSpec spec;

    @Override
    public void run() {
        Terminal.of(spec).say(AutoComplete.bash(spec.root().name(), spec.root().commandLine()));
    }
}
