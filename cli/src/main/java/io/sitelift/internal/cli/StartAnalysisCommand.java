package io.sitelift.internal.cli;

import io.sitelift.internal.config.SiteConfig;
import io.sitelift.internal.project.Project;
import io.sitelift.internal.prompt.PlainText;
import io.sitelift.internal.prompt.Prompter;
import io.sitelift.internal.start.Interview;
import io.sitelift.internal.start.LeanSetting;
import io.sitelift.internal.survey.NextStep;
import java.nio.file.Path;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Makes a project. */
@Command(
        name = "start-analysis",
        description = "Makes a project for a site. Asks for whatever the flags leave open.",
        footer = {"", "Example:", "  sitelift start-analysis --url www.example.com --pages pages.txt --yes"})
final class StartAnalysisCommand implements Runnable {

    @Option(
            names = "--project",
            paramLabel = "DIR",
            description = "The new project's folder. Default: projects/<site name>.")
    private @Nullable Path folder;

    @Option(names = "--url", paramLabel = "URL", description = "The site's address.")
    private @Nullable String url;

    @Mixin
    private JsonFlag json;

    @Mixin
    private StartOptions answers;

    @Option(
            names = {"-y", "--yes"},
            description = "Ask nothing, and take the default for every answer.")
    private boolean yes;

    @Override
    public void run() {
        Terminal terminal = json.terminal();
        Interview interview = answers.interview(folder, url);
        Project project = yes
                ? interview.takeDefaults(terminal::note)
                : interview.conduct(Prompter.onStandardInput(terminal.out()), terminal::note);
        SiteConfig config = answers.configure(project).config();
        terminal.say("Made the project " + project.root() + " with "
                + PlainText.count(config.pages().size(), "page") + ".");
        terminal.say("CMS: " + PlainText.line(Objects.requireNonNullElse(config.sourceCMS(), "not known")));
        if (config.authentication().provider() != null) {
            terminal.say("Describe the login form under \"authentication\" in " + project.configFile() + ".");
        }
        LeanSetting.advice(project).ifPresent(terminal::note);
        terminal.say(
                "Next: " + NextStep.command(project, config.pages().size() > 1 ? "analyze-page --all" : "discover"));
        json.print(project);
    }
}
