package io.sitelift;

import io.sitelift.internal.cli.SiteliftCommand;
import io.sitelift.internal.taxonomy.Taxonomy;

/** Starts the command line. */
public final class Main {
    private Main() {}

    public static void main(String[] arguments) {
        // Starting Jackson takes as long as reading the command line, and nearly every command needs it.
        new Thread(Taxonomy::starter, "sitelift-preload").start();
        System.exit(SiteliftCommand.commandLine().execute(arguments));
    }
}
