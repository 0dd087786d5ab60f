package io.sitelift.internal.review;

import io.sitelift.internal.files.Digests;
import io.sitelift.internal.model.PageComponents;
import io.sitelift.internal.project.PageFolder;
import io.sitelift.internal.project.Project;
import io.sitelift.internal.render.Edition;
import io.sitelift.internal.render.Presenter;
import io.sitelift.internal.render.Renderer;
import io.sitelift.internal.survey.PageResult;
import io.sitelift.internal.survey.PageSummary;
import io.sitelift.internal.survey.Stamps;
import io.sitelift.internal.survey.Survey;
import java.nio.file.Files;
import java.nio.file.Path;

/** Writes every analysed page's review.html. */
public final class ReviewPages {
    private static final String TEMPLATE = "review";
    /** A new release with another look writes the pages again. */
    private static final String DESIGN = Renderer.fingerprint(
            "frame.peb",
            "parts.peb",
            "review.peb",
            "frame.css",
            "parts.css",
            "review.css",
            "review.js",
            "corrections.js");

    private ReviewPages() {}

    /** Compiles the template, which a caller can have done while it waits for the browser. */
    public static void prepare() {
        Renderer.prepare(TEMPLATE, "frame", "parts");
    }

    public static void write(Project project) {
        write(Survey.of(project));
    }

    public static void write(Survey survey) {
        write(survey, Edition.PROJECT);
    }

    /** A page that would come out the same is left alone. */
    public static void write(Survey survey, Edition edition) {
        Tour tour = new Tour(survey);
        SiteSelectors selectors = new SiteSelectors(survey);
        String shared = Digests.of(DESIGN
                + survey.siteName()
                + survey.taxonomy()
                + survey.config().componentColors()
                + Files.exists(survey.project().importReport())
                + (survey.project().isMigrated() ? "migrated" : ""));
        survey.pages(PageSummary::analysed).parallelStream()
                .forEach(page -> write(survey, edition, tour, selectors.on(page.slug()), shared, page));
    }

    private static void write(
            Survey survey,
            Edition edition,
            Tour tour,
            SiteSelectors.OnPage selectors,
            String shared,
            PageSummary page) {
        Path file = survey.project().page(page.entry()).file(PageFolder.REVIEW);
        Presenter presenter = new Presenter(survey, file, edition);
        Tour.Around around = tour.around(page, presenter);
        String stamp = Digests.of(shared + survey.fingerprintOf(page) + around + selectors);
        PageComponents result = Stamps.isOn(edition.place(file), stamp)
                ? null
                : PageResult.read(survey.project(), page.entry()).result();
        if (result != null) {
            edition.write(
                    file,
                    Renderer.render(
                            TEMPLATE, new ReviewBuilder(presenter, page, result, selectors).build(around, stamp)));
        }
    }
}
