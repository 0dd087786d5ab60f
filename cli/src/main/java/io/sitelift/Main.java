package io.sitelift;

import io.sitelift.internal.cli.SiteliftCommand;
import io.sitelift.internal.files.Json;
import io.sitelift.internal.mapping.Mappings;
import io.sitelift.internal.model.PageComponents;
import io.sitelift.internal.snapshot.RecordInfo;
import io.sitelift.internal.taxonomy.Taxonomy;
import java.util.stream.Stream;

/** Starts the command line. */
public final class Main {
    private Main() {}

    public static void main(String[] arguments) {
        // Starting Jackson takes as long as reading the command line, and nearly every command needs it.
        new Thread(Main::preload, "sitelift-preload").start();
        System.exit(SiteliftCommand.commandLine(arguments).execute(arguments));
    }

    private static void preload() {
        Taxonomy.starter();
        Stream.of(PageComponents.class, RecordInfo.class, Mappings.class).forEach(Json.MAPPER::readerFor);
    }
}
