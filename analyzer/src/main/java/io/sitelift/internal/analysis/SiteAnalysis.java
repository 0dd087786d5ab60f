package io.sitelift.internal.analysis;

import io.sitelift.internal.config.PageEntry;
import io.sitelift.internal.judge.SiteJudge;
import io.sitelift.internal.project.Project;
import io.sitelift.internal.visit.LazyAccess;
import io.sitelift.internal.visit.SiteAccess;
import io.sitelift.internal.visit.SiteVisitor;
import io.sitelift.internal.work.Workers;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Consumer;

/** Analyses pages with several workers. Each page's result is on disk as soon as it is done. */
public final class SiteAnalysis {
    private static final int MOST_DEFAULT_WORKERS = 4;
    /** Starting a browser costs as much as a few pages. */
    private static final int LEAST_VISITS_PER_BROWSER = 4;

    private final Project project;
    private final AnalysisOptions options;
    private final Consumer<PageOutcome> progress;
    private final Queue<PageEntry> toVisit = new ConcurrentLinkedQueue<>();
    private AnalysisSummary summary = AnalysisSummary.NONE;

    private SiteAnalysis(Project project, AnalysisOptions options, Consumer<PageOutcome> progress) {
        this.project = project;
        this.options = options;
        this.progress = progress;
    }

    /** The caller holds the project's lock. {@code progress} hears of each page, from one thread at a time. */
    public static AnalysisSummary run(
            Project project,
            List<PageEntry> pages,
            AnalysisOptions options,
            LazyAccess access,
            Consumer<PageOutcome> progress) {
        return new SiteAnalysis(project, options, progress).run(pages, access);
    }

    private AnalysisSummary run(List<PageEntry> pages, LazyAccess access) {
        SiteJudge judge = new SiteJudge(project, options.visit().timeout());
        PageAnalysis analysis =
                new PageAnalysis(project, project.config(), options.visit().auth(), judge);
        Optional<ForcedRun> forced = options.force() ? Optional.of(new ForcedRun(project, pages)) : Optional.empty();
        List<PageEntry> recorded = new ArrayList<>();
        for (PageEntry page : pages) {
            boolean due = !options.offline()
                    && (forced.filter(run -> !run.hadVisited(page)).isPresent() || analysis.needsVisit(page));
            (due ? toVisit : recorded).add(page);
        }
        if (!toVisit.isEmpty()) {
            visitAll(analysis, access.get(), page -> forced.ifPresent(run -> run.note(page)));
        }
        Workers.each(recorded, workers(), page -> report(analysis.fromRecord(page)));
        judge.finish(workers());
        forced.ifPresent(ForcedRun::finish);
        return summary;
    }

    /** A browser goes on to its next page while the last one is judged. */
    private void visitAll(PageAnalysis analysis, SiteAccess access, Consumer<PageEntry> visited) {
        int count = browsers();
        try (Workers judges = new Workers("judge", workers());
                Workers recorders = new Workers("recorder", count)) {
            Runnable recorder = () -> {
                try (SiteVisitor visitor = access.visitor()) {
                    // After a fault that ends the command, each worker finishes its page and takes no more.
                    for (PageEntry page = toVisit.poll();
                            page != null && !judges.hasFailed() && !recorders.hasFailed();
                            page = toVisit.poll()) {
                        PageOutcome outcome = analysis.record(page, visitor);
                        visited.accept(page);
                        judges.submit(() -> report(analysis.judge(outcome)));
                    }
                }
            };
            Collections.nCopies(count, recorder).forEach(recorders::submit);
        }
    }

    private int workers() {
        return options.workers() > 0
                ? options.workers()
                : Math.min(MOST_DEFAULT_WORKERS, Runtime.getRuntime().availableProcessors());
    }

    private int browsers() {
        if (options.workers() > 0) {
            return Math.min(options.workers(), toVisit.size());
        }
        return options.visit().headed()
                ? 1
                : Math.max(1, Math.min(workers(), toVisit.size() / LEAST_VISITS_PER_BROWSER));
    }

    private synchronized void report(PageOutcome outcome) {
        summary = summary.with(outcome);
        progress.accept(outcome);
    }
}
