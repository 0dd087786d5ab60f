package io.sitelift.internal.cli;

import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ScopeType;

/** The root command: it holds the others. */
@Command(
        name = "sitelift",
        description = "Takes a legacy website to Adobe Edge Delivery Services.",
        mixinStandardHelpOptions = true,
        scope = ScopeType.INHERIT,
        subcommands = {
            StartAnalysisCommand.class,
            CommandLine.HelpCommand.class,
        })
public final class SiteliftCommand {
    private SiteliftCommand() {}

    /** The whole command line, ready to execute. */
    public static CommandLine commandLine() {
        return new CommandLine(new SiteliftCommand());
    }
}
