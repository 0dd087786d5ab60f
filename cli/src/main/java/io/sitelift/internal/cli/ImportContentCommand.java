package io.sitelift.internal.cli;

import io.sitelift.internal.error.ExitStatus;
import io.sitelift.internal.importing.ContentImport;
import io.sitelift.internal.importing.Format;
import io.sitelift.internal.importing.ImportOptions;
import io.sitelift.internal.site.run.SiteStyling;
import io.sitelift.internal.survey.Survey;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
        name = "import-content",
        description =
                "Writes each analysed page as an EDS document, with its pictures, the nav, the footer and the redirects.",
        footer = {
            "",
            "Examples:",
            "  sitelift import-content --format html,docx",
            "  sitelift import-content --sample --out ../my-eds-site/drafts"
        })
final class ImportContentCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Mixin
    private ProjectFlag projectFlag;

    @Mixin
    private VisitFlags visit;

    @Option(
            names = "--out",
            paramLabel = "DIR",
            description = "Where the documents go. Default: 3-eds-content/documents in the project.")
    private @Nullable Path out;

    @Option(
            names = "--format",
            paramLabel = "FORMAT",
            split = ",",
            defaultValue = "html",
            description =
                    "html for the dev server, da for da.live, docx for Word. Several get a subfolder each. Default: html.")
    private List<String> formats;

    @Option(
            names = "--sample",
            description = "Write one page with every mapped block. Within an EDS project, also fill in edsCapture.")
    private boolean sample;

    @Option(names = "--fragments", description = "Write content that repeats on several pages once, as a fragment.")
    private boolean fragments;

    @Option(names = "--force", description = "Overwrite documents that a person has edited.")
    private boolean force;

    @Option(
            names = "--prune",
            description =
                    "Remove the files of an earlier import that no page needs now, unless a person has edited them.")
    private boolean prune;

    @Option(
            names = "--media-url",
            paramLabel = "URL",
            description =
                    "Where the media folder will be published, for da. Default: pictures keep their old addresses.")
    private @Nullable String mediaUrl;

    @Override
    public Integer call() {
        Terminal terminal = Terminal.of(spec);
        ImportOptions options = new ImportOptions(
                out,
                formats.stream().map(Format::named).toList(),
                sample,
                fragments,
                force,
                prune,
                mediaUrl,
                visit.options());
        return projectFlag.writing(project -> {
            Survey survey = Survey.of(project);
            ContentImport.Result result = run(survey, options, terminal);
            if (result.captures() > 0) {
                Reports.writeAll(survey);
            }
            Reports.rebuildExisting(survey);
            ImportText.print(result, project, terminal);
            ImportText.printNext(result, sample, project, terminal);
            return (result.report().failed().isEmpty() ? ExitStatus.DONE : ExitStatus.SOME_FAILED).code();
        });
    }

    /** Once the site has been migrated, its documents name their looks. */
    private static ContentImport.Result run(Survey survey, ImportOptions options, Terminal terminal) {
        Optional<SiteStyling> migrated = SiteStyling.of(survey.project(), options.visit(), terminal::note);
        if (migrated.isEmpty()) {
            return ContentImport.run(survey, options);
        }
        if (options.fragments()) {
            terminal.note("warning: --fragments has no effect after migrate-site, as each section keeps its own look.");
        }
        try (SiteStyling styling = migrated.get()) {
            ContentImport.Result result = ContentImport.run(survey, options, styling);
            styling.importWarnings().forEach(warning -> terminal.note("warning: " + warning.message()));
            return result;
        }
    }
}
