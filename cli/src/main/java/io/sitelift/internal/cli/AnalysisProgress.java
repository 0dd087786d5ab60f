package io.sitelift.internal.cli;

import io.sitelift.internal.analysis.AnalysisOptions;
import io.sitelift.internal.analysis.AnalysisSummary;
import io.sitelift.internal.analysis.PageOutcome;
import io.sitelift.internal.analysis.SiteAnalysis;
import io.sitelift.internal.config.PageEntry;
import io.sitelift.internal.model.PageError;
import io.sitelift.internal.project.Project;
import io.sitelift.internal.review.ReviewPages;
import io.sitelift.internal.start.LeanSetting;
import io.sitelift.internal.visit.LazyAccess;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;
import org.jspecify.annotations.Nullable;

/** Shows an analysis as it goes: a bar on a terminal, and a line for each visited page anywhere else. */
final class AnalysisProgress implements AutoCloseable {
    private static final int REDRAW_MS = 200;

    private final Terminal terminal;
    private final int total;
    private final @Nullable ProgressBar bar;
    private int done;

    private AnalysisProgress(Terminal terminal, int total) {
        this.terminal = terminal;
        this.total = total;
        bar = !Boolean.getBoolean("sitelift.terminal") || total < 2 || "dumb".equals(System.getenv("TERM"))
                ? null
                : new ProgressBarBuilder()
                        .setTaskName("Analysing")
                        .setInitialMax(total)
                        .setStyle(ProgressBarStyle.ASCII)
                        .setUpdateIntervalMillis(REDRAW_MS)
                        .continuousUpdate()
                        .build();
    }

    /** Analyses the pages, and prints how that went. */
    static AnalysisSummary analyse(
            Terminal terminal, Project project, List<PageEntry> pages, AnalysisOptions options, LazyAccess access) {
        if (!options.offline()) {
            LeanSetting.advice(project).ifPresent(terminal::note);
        }
        CompletableFuture<Void> template = CompletableFuture.runAsync(ReviewPages::prepare);
        AnalysisSummary summary;
        try (AnalysisProgress progress = new AnalysisProgress(terminal, pages.size())) {
            summary = SiteAnalysis.run(project, pages, options, access, progress::show);
        }
        template.join();
        terminal.say(summary.sentence());
        RuleText.print(project, pages, terminal);
        return summary;
    }

    @Override
    public void close() {
        if (bar != null) {
            bar.close();
        }
    }

    private void show(PageOutcome outcome) {
        done++;
        String page = "[" + done + "/" + total + "] " + outcome.page().slug();
        PageError error = outcome.error();
        if (error != null) {
            line(page + " failed (" + error.code() + "): " + error.message());
        } else if (bar == null && outcome.visited()) {
            line(page);
        }
        outcome.warnings().forEach(warning -> line(page + " warning (" + warning.code() + "): " + warning.message()));
        if (bar != null) {
            bar.step();
        }
    }

    private void line(String text) {
        if (bar != null) {
            terminal.err().print("\r\u001b[K");
        }
        terminal.note(text);
    }
}
