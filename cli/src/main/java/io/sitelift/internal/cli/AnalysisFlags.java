package io.sitelift.internal.cli;

import io.sitelift.internal.analysis.AnalysisOptions;
import io.sitelift.internal.analysis.Shard;
import io.sitelift.internal.error.SiteliftException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of every command that analyses pages. */
final class AnalysisFlags {
    private static final int MOST_WORKERS = 64;

    @Option(names = "--force", description = "Visit pages again that have a record.")
    private boolean force;

    @Option(names = "--offline", description = "Start no browser: detect again from the records.")
    private boolean offline;

    @Option(
            names = "--workers",
            paramLabel = "N",
            description = "How many pages at once. Default: one for each processor, up to 4.")
    private @Nullable Integer workers;

    @Option(
            names = "--shard",
            paramLabel = "i/n",
            description = "Take only part i of n, so that n machines can share a site.")
    private @Nullable String shard;

    AnalysisOptions options(VisitFlags visit) {
        if (force && offline) {
            throw SiteliftException.badInput(
                    "--force visits pages again, and --offline visits none. Give one of them.");
        }
        if (workers != null && (workers < 1 || workers > MOST_WORKERS)) {
            throw SiteliftException.badInput("--workers takes a number from 1 to " + MOST_WORKERS + ".");
        }
        return new AnalysisOptions(visit.options(), force, offline, workers == null ? 0 : workers);
    }

    Shard shard() {
        return shard == null ? Shard.ALL : Shard.parse(shard);
    }
}
