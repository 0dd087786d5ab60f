package io.sitelift.internal.analysis;

import io.sitelift.internal.config.PageEntry;
import io.sitelift.internal.config.SiteConfig;
import io.sitelift.internal.judge.SiteJudge;
import io.sitelift.internal.project.Project;
import io.sitelift.internal.record.RecordingSettings;
import io.sitelift.internal.visit.LazyAccess;
import io.sitelift.internal.visit.SiteAccess;
import io.sitelift.internal.visit.SiteVisitor;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Analyses pages with several workers. Each page's result is on disk as soon as it is done. */
public final class SiteAnalysis {
    private static final int MOST_DEFAULT_WORKERS = 4;
    /** Starting a browser costs as much as a few pages. */
    private static final int LEAST_VISITS_PER_BROWSER = 4;

    private final Project project;
    private final AnalysisOptions options;
    private final Consumer<PageOutcome> progress;
    private final Queue<PageEntry> toVisit = new ConcurrentLinkedQueue<>();
    private final Queue<PageEntry> toJudge = new ConcurrentLinkedQueue<>();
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

    private AnalysisSummary run(List<PageEntry> pages, LazyAccess lazyAccess) {
        SiteConfig config = project.config();
        SiteJudge judge = new SiteJudge(project);
        PageAnalysis analysis = new PageAnalysis(
                project, config, new RecordingSettings(config, options.visit().auth()), judge);
        Optional<ForcedRun> forced = options.force() ? Optional.of(new ForcedRun(project, pages)) : Optional.empty();
        for (PageEntry page : pages) {
            boolean due = !options.offline()
                    && (forced.filter(run -> !run.hadVisited(page)).isPresent() || analysis.needsVisit(page));
            (due ? toVisit : toJudge).add(page);
        }
        if (!toVisit.isEmpty()) {
            SiteAccess access = lazyAccess.get();
            inParallel(browsers(), () -> {
                try (SiteVisitor visitor = access.visitor()) {
                    drain(toVisit, page -> {
                        PageOutcome outcome = analysis.visit(page, visitor);
                        forced.ifPresent(run -> run.note(page));
                        return outcome;
                    });
                }
            });
        }
        inParallel(Math.min(workers(), toJudge.size()), () -> drain(toJudge, analysis::fromRecord));
        judge.finish();
        forced.ifPresent(ForcedRun::finish);
        return summary;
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

    private void drain(Queue<PageEntry> pages, Function<PageEntry, PageOutcome> work) {
        try {
            for (PageEntry page = pages.poll(); page != null; page = pages.poll()) {
                report(work.apply(page));
            }
        } finally {
            // After a fault that ends the command, the other workers finish their page and take no more.
            pages.clear();
        }
    }

    private synchronized void report(PageOutcome outcome) {
        summary = summary.with(outcome);
        progress.accept(outcome);
    }

    private static void inParallel(int threads, Runnable worker) {
        CompletableFuture<?>[] workers = IntStream.range(0, threads)
                .mapToObj(n ->
                        CompletableFuture.runAsync(worker, work -> new Thread(work, "sitelift-worker-" + n).start()))
                .toArray(CompletableFuture<?>[]::new);
        try {
            CompletableFuture.allOf(workers).join();
        } catch (CompletionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException cause ? cause : e;
        }
    }
}
