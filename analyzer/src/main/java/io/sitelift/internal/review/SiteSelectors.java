package io.sitelift.internal.review;

import io.sitelift.internal.judge.PageSelectors;
import io.sitelift.internal.project.PageFolder;
import io.sitelift.internal.survey.PageSummary;
import io.sitelift.internal.survey.Survey;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BinaryOperator;
import java.util.stream.Stream;

/**
 * Chooses the selectors for rules that apply to every page. A component's own selector will not do: it holds on its
 * page, and may pick anything on another. A name qualifies if, on all pages, it picks whole components of one type.
 */
final class SiteSelectors {
    private final Map<String, List<PageSelectors.Pick>> picks = new HashMap<>();
    private final Map<String, List<PageSelectors.RuleMatch>> rules = new HashMap<>();
    private final Map<String, SiteWide> siteWide = new HashMap<>();
    private final Set<String> unsafe = new HashSet<>();
    private boolean checked = true;

    /** A selector for every page, with how many components it picks on how many pages. */
    record SiteWide(String selector, String type, int components, int pages) {
        SiteWide plus(SiteWide other) {
            return new SiteWide(selector, type, components + other.components, pages + other.pages);
        }

        boolean namesItsType() {
            return Stream.of(type.split("-", -1)).anyMatch(key(selector)::contains);
        }
    }

    /**
     * What one page's review says of selectors.
     *
     * @param checked false while some page is as an earlier release judged it, so that no name can be vouched for
     * @param byComponent the selector for every page, by the id of each component that has one
     */
    record OnPage(boolean checked, Map<String, SiteWide> byComponent, List<PageSelectors.RuleMatch> rules) {}

    /** The files are read twice, as all the names of a large site would not fit in memory. */
    SiteSelectors(Survey survey) {
        List<PageFolder> folders = new ArrayList<>();
        for (PageSummary page : survey.pages(PageSummary::analysed)) {
            PageFolder folder = survey.project().page(page.entry());
            Optional<PageSelectors> read = PageSelectors.read(folder);
            read.ifPresent(selectors -> add(page.slug(), selectors));
            checked &= read.isPresent() || !Files.exists(folder.recordFolder());
            folders.add(folder);
        }
        for (PageFolder folder : folders) {
            List<String> others =
                    PageSelectors.read(folder).map(PageSelectors::others).orElse(List.of());
            others.stream().filter(siteWide::containsKey).forEach(unsafe::add);
        }
    }

    OnPage on(String slug) {
        Comparator<SiteWide> byMerit = Comparator.comparingInt(SiteWide::pages).thenComparing(SiteWide::namesItsType);
        Map<String, SiteWide> best = new TreeMap<>();
        for (PageSelectors.Pick pick : picks.getOrDefault(slug, List.of())) {
            String key = key(pick.selector());
            // A name that picks a second component here would correct one that the person did not choose.
            if (checked && pick.components().size() == 1 && !unsafe.contains(key)) {
                best.merge(
                        pick.components().get(0),
                        Objects.requireNonNull(siteWide.get(key)),
                        BinaryOperator.maxBy(byMerit));
            }
        }
        return new OnPage(checked, best, rules.getOrDefault(slug, List.of()));
    }

    private void add(String slug, PageSelectors selectors) {
        picks.put(slug, selectors.picks());
        rules.put(slug, selectors.rules());
        for (PageSelectors.Pick pick : selectors.picks()) {
            SiteWide here =
                    new SiteWide(pick.selector(), pick.type(), pick.components().size(), 1);
            SiteWide all = siteWide.merge(key(pick.selector()), here, SiteWide::plus);
            if (!all.type().equals(pick.type())) {
                unsafe.add(key(pick.selector()));
            }
        }
    }

    private static String key(String selector) {
        return selector.toLowerCase(Locale.ROOT);
    }
}
