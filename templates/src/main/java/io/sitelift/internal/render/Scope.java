package io.sitelift.internal.render;

import io.sitelift.internal.survey.PageSummary;
import io.sitelift.internal.survey.Survey;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Which pages a report's figures rest on, and which are missing from them.
 *
 * @param sampling the share of the site that was sampled; null if all of it was
 * @param troubles the first failed and stale pages
 */
public record Scope(
        int analysed, @Nullable String sampling, int pending, int failed, int stale, List<Trouble> troubles) {
    private static final int MOST_TROUBLES = 1000;

    /** A page that failed or is stale. */
    public record Trouble(PageLink page, String state, String code, String message) {}

    public static Scope of(Presenter presenter) {
        Survey survey = presenter.survey();
        List<PageSummary> failed = survey.pages(page -> page.state() == PageSummary.State.FAILED);
        List<PageSummary> stale = survey.pages(page -> page.state() == PageSummary.State.STALE);
        return new Scope(
                survey.pages(PageSummary::analysed).size(),
                survey.sampling().orElse(null),
                survey.pages(page -> page.state() == PageSummary.State.PENDING).size(),
                failed.size(),
                stale.size(),
                Stream.concat(failed.stream(), stale.stream())
                        .limit(MOST_TROUBLES)
                        .map(page -> new Trouble(
                                presenter.link(page),
                                page.state().id(),
                                page.trouble().code(),
                                page.trouble().message()))
                        .toList());
    }
}
