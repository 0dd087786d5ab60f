package io.sitelift;

import io.sitelift.internal.cli.SiteliftCommand;

/** Starts the command line. */
public final class Main {
    private Main() {}

    public static void main(String[] arguments) {
        System.exit(SiteliftCommand.commandLine().execute(arguments));
    }
}
