package io.sitelift.internal.outdated;

import io.sitelift.internal.config.PageEntry;
import io.sitelift.internal.project.Project;
import io.sitelift.internal.record.RecordingSettings;
import io.sitelift.internal.status.Status;
import io.sitelift.internal.survey.PageSummary;
import io.sitelift.internal.survey.Survey;
import java.util.List;
import java.util.Optional;

/** Finds the pages that are done, but that a changed recording setting has not reached yet. */
public final class OutdatedPages {
    private final Project project;
    private final RecordingSettings recording;

    private OutdatedPages(Survey survey) {
        project = survey.project();
        recording = new RecordingSettings(survey.config(), false);
    }

    public static List<Status.Problem> of(Survey survey) {
        OutdatedPages check = new OutdatedPages(survey);
        return survey.pages(page -> page.state() == PageSummary.State.DONE).stream()
                .flatMap(page -> check.problem(page.entry()).stream())
                .toList();
    }

    private Optional<Status.Problem> problem(PageEntry page) {
        return project.page(page)
                .pageRecord()
                .info()
                .filter(info -> !recording.isCurrent(info, page))
                .map(info -> new Status.Problem(
                        page.slug(),
                        page.url(),
                        PageSummary.State.STALE,
                        Status.Problem.RECORDING_CHANGED,
                        "It was recorded under other settings."));
    }
}
