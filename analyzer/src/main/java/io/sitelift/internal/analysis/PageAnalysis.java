package io.sitelift.internal.analysis;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.sitelift.internal.config.PageEntry;
import io.sitelift.internal.config.SiteConfig;
import io.sitelift.internal.detect.chrome.OverlayingChrome;
import io.sitelift.internal.detect.cut.Deadline;
import io.sitelift.internal.error.SiteliftException;
import io.sitelift.internal.files.AtomicFiles;
import io.sitelift.internal.files.Json;
import io.sitelift.internal.files.JsonFiles;
import io.sitelift.internal.judge.SiteJudge;
import io.sitelift.internal.model.PageError;
import io.sitelift.internal.model.Warning;
import io.sitelift.internal.project.PageFolder;
import io.sitelift.internal.project.Project;
import io.sitelift.internal.record.PageRecorder;
import io.sitelift.internal.record.Recording;
import io.sitelift.internal.record.RecordingSettings;
import io.sitelift.internal.snapshot.PageRecord;
import io.sitelift.internal.visit.FailureCode;
import io.sitelift.internal.visit.PageFailure;
import io.sitelift.internal.visit.PageLimits;
import io.sitelift.internal.visit.SiteVisitor;
import java.nio.file.Files;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/** Everything done for one page: record it if that is due, judge it, and keep its error.json true. */
public final class PageAnalysis {
    private static final String RECORDED = "The page was recorded, but ";

    private final Project project;
    private final SiteConfig config;
    private final RecordingSettings settings;
    private final SiteJudge judge;

    public PageAnalysis(Project project, SiteConfig config, boolean loggedIn, SiteJudge judge) {
        this.project = project;
        this.config = config;
        this.settings = new RecordingSettings(config, loggedIn);
        this.judge = judge;
    }

    public boolean needsVisit(PageEntry page) {
        PageFolder folder = project.page(page);
        return Files.exists(folder.errorFile())
                || folder.pageRecord()
                        .info()
                        .filter(info -> settings.isCurrent(info, page))
                        .isEmpty();
    }

    /** Visits the page and saves its record, which is then due to be judged. */
    public PageOutcome record(PageEntry page, SiteVisitor visitor) {
        PageFolder folder = project.page(page);
        Recording recording;
        try {
            recording = PageRecorder.record(visitor, config, page.url(), OverlayingChrome::selectors);
        } catch (PageFailure failure) {
            return fail(page, true, failure.toError(page.url(), false));
        } catch (OutOfMemoryError tooLarge) {
            return fail(page, true, PageLimits.outOfMemory().toError(page.url(), false));
        }
        folder.pageRecord()
                .save(
                        page.url(),
                        settings.fingerprint(),
                        recording.warnings(),
                        recording.snapshot(),
                        recording.pagePng(),
                        recording.topPng());
        AtomicFiles.delete(folder.errorFile());
        return new PageOutcome(page, true, null, recording.warnings());
    }

    public PageOutcome judge(PageOutcome recorded) {
        return recorded.failed() ? recorded : judge(recorded.page(), true, recorded.warnings());
    }

    /** A failed visit stays on file: judging an older record does not cure it. */
    public PageOutcome fromRecord(PageEntry page) {
        PageFolder folder = project.page(page);
        Optional<PageError> earlier = folder.error().filter(PageAnalysis::isOfVisit);
        if (folder.pageRecord().info().isEmpty()) {
            PageError none = new PageError(
                    page.url(),
                    FailureCode.NOT_RECORDED.id(),
                    "The page has no record yet. Run the command without --offline.");
            return new PageOutcome(page, false, earlier.orElse(none), List.of());
        }
        if (earlier.isEmpty()) {
            AtomicFiles.delete(folder.errorFile());
        }
        PageOutcome outcome = judge(page, false, List.of());
        return earlier.isPresent() ? new PageOutcome(page, false, earlier.get(), List.of()) : outcome;
    }

    /** The code "timeout" serves both the visit and the detection. */
    private static boolean isOfVisit(PageError error) {
        return !error.code().equals(FailureCode.ANALYSIS_FAILED.id()) && !error.recorded();
    }

    private PageOutcome judge(PageEntry page, boolean visited, List<Warning> warnings) {
        try {
            judge.judge(page);
            return new PageOutcome(page, visited, null, warnings);
        } catch (RuntimeException | StackOverflowError | OutOfMemoryError fault) {
            return fail(page, visited, explain(fault).toError(page.url(), true));
        }
    }

    /** Rethrows what would strike every page, such as a full disk. */
    private static PageFailure explain(Throwable fault) {
        if (Stream.iterate(fault, Objects::nonNull, Throwable::getCause).anyMatch(OutOfMemoryError.class::isInstance)) {
            return PageLimits.outOfMemory();
        }
        if (fault instanceof Deadline.Passed) {
            return new PageFailure(
                    FailureCode.TIMEOUT,
                    RECORDED + fault.getMessage() + ". Allow more time with --timeout SECONDS, or add its longest list"
                            + " or table to exclusions in site-config.json.");
        }
        if (fault instanceof SiteliftException known) {
            if (!(known.getCause() instanceof PageRecord.Damaged)) {
                throw known;
            }
            return new PageFailure(FailureCode.ANALYSIS_FAILED, String.valueOf(known.getMessage()));
        }
        return new PageFailure(
                FailureCode.ANALYSIS_FAILED,
                RECORDED + "could not be analysed (" + fault
                        + "). This is a fault in Sitelift: please report it, with the page's record folder.");
    }

    private PageOutcome fail(PageEntry page, boolean visited, PageError error) {
        PageFolder folder = project.page(page);

        ObjectNode written = Json.MAPPER.valueToTree(error);
        JsonFiles.write(folder.errorFile(), written.put("stale", Files.exists(folder.componentsFile())));
        return new PageOutcome(page, visited, error, List.of());
    }
}
