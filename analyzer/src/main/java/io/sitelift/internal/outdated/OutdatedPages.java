package io.sitelift.internal.outdated;

import io.sitelift.internal.config.PageEntry;
import io.sitelift.internal.error.SiteliftException;
import io.sitelift.internal.files.Fields;
import io.sitelift.internal.judge.ChangedSettings;
import io.sitelift.internal.project.Project;
import io.sitelift.internal.record.RecordingSettings;
import io.sitelift.internal.snapshot.RecordInfo;
import io.sitelift.internal.status.Status;
import io.sitelift.internal.survey.PageSummary;
import io.sitelift.internal.survey.Survey;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/** Finds the pages that are done, but that a changed setting for recording or detection has not reached yet. */
public final class OutdatedPages {
    private final Project project;
    private final RecordingSettings recording;
    private Predicate<String> misjudged;
    private String cause = "The rules, other detection settings or \"pictures\" have changed since it was analysed.";

    private OutdatedPages(Survey survey) {
        project = survey.project();
        recording = new RecordingSettings(survey.config(), false);
        try {
            misjudged = ChangedSettings.pages(survey)::contains;
        } catch (SiteliftException invalid) {
            misjudged = slug -> true;
            cause = Fields.text(invalid.getMessage());
        }
    }

    public static List<Status.Problem> of(Survey survey) {
        OutdatedPages check = new OutdatedPages(survey);
        return survey.pages(page -> page.state() == PageSummary.State.DONE).stream()
                .flatMap(page -> check.problem(page.entry()).stream())
                .toList();
    }

    private Optional<Status.Problem> problem(PageEntry page) {
        Optional<RecordInfo> info = project.page(page).pageRecord().info();
        if (info.isPresent() && !recording.isCurrent(info.get(), page)) {
            return stale(page, Status.Problem.RECORDING_CHANGED, "It was recorded under other settings.");
        }
        return info.isPresent() && misjudged.test(page.slug())
                ? stale(page, Status.Problem.DETECTION_CHANGED, cause)
                : Optional.empty();
    }

    private static Optional<Status.Problem> stale(PageEntry page, String code, String message) {
        return Optional.of(new Status.Problem(page.slug(), page.url(), PageSummary.State.STALE, code, message));
    }
}
