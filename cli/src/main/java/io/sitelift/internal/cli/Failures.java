package io.sitelift.internal.cli;

import io.sitelift.internal.error.ExitStatus;
import io.sitelift.internal.error.SiteliftException;
import io.sitelift.internal.visit.PageFailure;
import picocli.CommandLine;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Turns whatever ends a command into one message and an exit status. */
final class Failures {
    private Failures() {}

    static int ofUsage(ParameterException fault) {
        CommandLine command = fault.getCommandLine();
        Terminal terminal = Terminal.of(command.getCommandSpec());
        terminal.note("sitelift: " + fault.getMessage());
        UnmatchedArgumentException.printSuggestions(fault, terminal.err());
        terminal.note("See: " + command.getCommandSpec().qualifiedName() + " --help");
        return ExitStatus.BAD_INPUT.code();
    }

    static int ofCommand(Throwable fault, Terminal terminal) {
        if (System.getenv("SITELIFT_DEBUG") != null) {
            fault.printStackTrace(terminal.err());
        }
        if (fault instanceof SiteliftException known) {
            terminal.note("sitelift: " + known.getMessage());
            return known.status().code();
        }
        if (fault instanceof PageFailure failure) {
            terminal.note("sitelift: " + failure.message());
            return ExitStatus.SOME_FAILED.code();
        }
        if (fault instanceof OutOfMemoryError) {
            terminal.note("sitelift: Java ran out of memory. Finished pages are kept. Run the command again with"
                    + " --workers 1, or allow more: export SITELIFT_JAVA_OPTS=-Xmx4g");
            return ExitStatus.MISSING_ON_MACHINE.code();
        }
        terminal.note("sitelift: Something unforeseen went wrong (" + fault + "). Finished work is kept."
                + " SITELIFT_DEBUG=1 shows the details for a bug report.");
        return ExitStatus.SOME_FAILED.code();
    }
}
