package io.sitelift.internal.review;

import io.sitelift.internal.render.PageLink;
import io.sitelift.internal.render.Presenter;
import io.sitelift.internal.survey.PageSummary;
import io.sitelift.internal.survey.Survey;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The two ways through a site's pages: in the project's order, and the worst first. */
final class Tour {
    private static final int WORST_LISTED = 10;

    private final List<PageSummary> pages;
    private final List<PageSummary> doubtful;
    private final Map<String, Integer> positions;
    private final Map<String, Integer> ranks;

    Tour(Survey survey) {
        pages = survey.pages(PageSummary::analysed);
        doubtful = survey.doubtfulPages();
        positions = places(pages);
        ranks = places(doubtful);
    }

    /**
     * Where one can go from a page.
     *
     * @param position counted from 1
     * @param doubtful how many pages have findings
     */
    record Around(
            int position,
            int pages,
            @Nullable PageLink previous,
            @Nullable PageLink next,
            int doubtful,
            List<Doubtful> worst,
            @Nullable PageLink nextDoubtful) {}

    /** A page with findings, and the gravest of them. */
    record Doubtful(PageLink page, int findings, String gravest) {}

    Around around(PageSummary page, Presenter presenter) {
        int position = positions.getOrDefault(page.slug(), 0);
        return new Around(
                position + 1,
                pages.size(),
                link(pages, position - 1, presenter),
                link(pages, position + 1, presenter),
                doubtful.size(),
                doubtful.stream()
                        .limit(WORST_LISTED)
                        .map(other -> new Doubtful(
                                presenter.link(other),
                                other.findings().size(),
                                other.findings().get(0).message()))
                        .toList(),
                link(doubtful, ranks.getOrDefault(page.slug(), -1) + 1, presenter));
    }

    private static @Nullable PageLink link(List<PageSummary> order, int index, Presenter presenter) {
        return index >= 0 && index < order.size() ? presenter.link(order.get(index)) : null;
    }

    private static Map<String, Integer> places(List<PageSummary> order) {
        Map<String, Integer> places = new HashMap<>();
        order.forEach(page -> places.put(page.slug(), places.size()));
        return places;
    }
}
