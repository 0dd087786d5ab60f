package io.sitelift.internal.cli;

import io.sitelift.internal.error.SiteliftException;
import io.sitelift.internal.files.JsonFiles;
import io.sitelift.internal.landing.edit.Edits;
import io.sitelift.internal.landing.generate.GenerateOptions;
import io.sitelift.internal.landing.generate.Generation;
import io.sitelift.internal.landing.generate.PageReport;
import io.sitelift.internal.project.Project;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "generate-page",
        description = "Writes a Nuxt page from a Markdown spec, a live page, a Figma design or a picture.",
        footer = {
            "",
            "Examples:",
            "  sitelift generate-page spec.md --out site --starter --validate",
            "  sitelift generate-page example.com --out site --edit \"remove the FAQ\""
        })
final class GeneratePageCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Parameters(
            paramLabel = "SOURCE",
            description =
                    "A spec, or - to read one from standard input; a page's address or HTML file; a Figma link or its saved JSON; a PNG or JPEG.")
    private String source;

    @Option(names = "--out", paramLabel = "DIR", required = true, description = "The Nuxt project, or a new folder.")
    private Path out;

    @Option(
            names = "--name",
            paramLabel = "NAME",
            description = "The page's name. Default: the source file's name, or else the title.")
    private @Nullable String name;

    @Option(names = "--edit", paramLabel = "TEXT", description = "A change, as a plain sentence. Repeatable.")
    private List<String> edits = new ArrayList<>();

    @Option(
            names = "--catalog",
            paramLabel = "FILE",
            description = "A component catalogue in place of the one for RDS.")
    private @Nullable Path catalog;

    @Option(names = "--starter", description = "Also write a small Nuxt project with stand-ins for the components.")
    private boolean starter;

    @Option(
            names = "--validate",
            description = "Build the page, and compare it with its source at desktop and phone width.")
    private boolean validate;

    @Option(names = "--force", description = "Overwrite files that a person has edited.")
    private boolean force;

    @Option(
            names = "--phone-frame",
            paramLabel = "FRAME",
            description = "The Figma frame with the phone layout: its id, link or saved JSON.")
    private @Nullable String phoneFrame;

    @Option(names = "--refresh", description = "Ask Figma again, instead of using its kept answers.")
    private boolean refresh;

    @Option(names = "--json", description = "Print the report as JSON.")
    private boolean json;

    @Option(
            names = "--project",
            paramLabel = "DIR",
            description =
                    "A Sitelift project, whose login and detection rules apply to a live page. Default with --auth: the current folder.")
    private @Nullable Path project;

    @Mixin
    private VisitFlags visit;

    @Override
    public Integer call() {
        Terminal terminal = Terminal.of(spec);
        Project settings = project == null && !visit.options().auth()
                ? null
                : Project.open(Objects.requireNonNullElse(project, Path.of("")), terminal::note);
        PageReport report = Generation.run(
                new GenerateOptions(
                        source,
                        GeneratePageCommand::standardInput,
                        out,
                        name,
                        edits,
                        catalog,
                        starter,
                        validate,
                        force,
                        phoneFrame,
                        refresh,
                        settings,
                        visit.options(),
                        System.getenv()),
                terminal::note);
        if (json) {
            terminal.say(JsonFiles.text(report).strip());
        } else {
            print(report, terminal);
        }
        report.warnings().forEach(warning -> terminal.note("Warning: " + warning));
        return report.status().code();
    }

    private void print(PageReport report, Terminal terminal) {
        terminal.say("Sections");
        report.sections()
                .forEach(row -> terminal.say(
                        String.format(Locale.ROOT, "  %-24s %-28s %s", row.name(), row.component(), row.choice())));
        terminal.say("Files");
        report.files().stream()
                .map(file -> file.startsWith("public/") ? file.replaceFirst("[^/]*$", "") : file)
                .distinct()
                .forEach(file -> terminal.say("  " + out.resolve(file)));
        report.edits()
                .forEach(edit -> terminal.say(
                        (edit.applied() ? "Applied: " : "Not applied: ") + edit.edit() + "\n  " + edit.result()));
        if (!report.edits().stream().allMatch(Edits.Outcome::applied)) {
            terminal.say("Make those changes in " + out.resolve(report.spec()) + ", and generate again from it.");
        }
        report.faults().forEach(fault -> terminal.say("Failed check: " + fault));
        Optional.ofNullable(report.wordsKeptPercent()).ifPresent(kept -> terminal.say("Words kept: " + kept + "%"));
        Optional.ofNullable(report.picturesKeptPercent())
                .ifPresent(kept -> terminal.say("Pictures kept: " + kept + "%"));
        Optional.ofNullable(report.linksKeptPercent()).ifPresent(kept -> terminal.say("Links kept: " + kept + "%"));
        terminal.say("Report: " + out.resolve(report.report()));
        if (starter) {
            terminal.say("See the page at /" + report.name() + " with: npm install && npm run dev (in " + out + ")");
        }
    }

    private static byte[] standardInput() {
        try {
            return System.in.readAllBytes();
        } catch (IOException e) {
            throw SiteliftException.badInput("Standard input cannot be read. Give the spec as a file.", e);
        }
    }
}
