package io.sitelift.internal.cli;

import io.sitelift.internal.authoring.MigratedLooks;
import io.sitelift.internal.catalogue.EdsRepository;
import io.sitelift.internal.catalogue.Suggester;
import io.sitelift.internal.importing.ExampleImport;
import io.sitelift.internal.survey.Survey;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The option of map-to-eds that {@code run} takes too. */
final class MapOptions {
    @Option(
            names = "--eds-repo",
            paramLabel = "DIR",
            description = "An EDS project's checkout. Suggestions then come from the blocks that it has.")
    private @Nullable Path edsRepo;

    /** With the site's examples, and the blocks that migrate-site has written for it. */
    static Suggester forSite(Suggester suggester, Survey survey) {
        return suggester
                .showing(new ExampleImport(survey))
                .following(MigratedLooks.of(survey.project()).blocks());
    }

    /** Refuses a folder that is no EDS project. */
    Suggester suggester(Terminal terminal) {
        if (edsRepo == null) {
            return new Suggester(null);
        }
        EdsRepository repository = EdsRepository.read(edsRepo);
        terminal.note("Blocks in the repository: "
                + (repository.blocks().isEmpty() ? "none" : String.join(", ", repository.blocks())));
        if (!repository.obtainable().isEmpty()) {
            terminal.note("More can be had from the Block Collection: " + String.join(", ", repository.obtainable()));
        }
        return new Suggester(repository);
    }
}
