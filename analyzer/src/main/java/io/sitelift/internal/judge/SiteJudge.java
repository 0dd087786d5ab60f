package io.sitelift.internal.judge;

import io.sitelift.internal.config.PageEntry;
import io.sitelift.internal.detect.hint.DetectionSettings;
import io.sitelift.internal.model.Component;
import io.sitelift.internal.model.PageComponents;
import io.sitelift.internal.model.Warning;
import io.sitelift.internal.project.Project;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Turns a project's records into components and pictures. */
public final class SiteJudge {
    static final String UNMATCHED = "selector-unmatched";

    private final Project project;
    private final DetectionSettings settings;
    private final PageJudge pageJudge;

    /** Refuses a project with a selector, a colour or a profile that is not valid. */
    public SiteJudge(Project project) {
        this.project = project;
        settings = DetectionSettings.of(project);
        pageJudge = new PageJudge(project, settings);
    }

    /** Writes one page's results from its record. Several threads may call this, for different pages. */
    public void judge(PageEntry page) {
        // What was chrome last time most likely still is, and finish() corrects it if not.
        pageJudge.judge(
                page,
                Set.copyOf(Judgement.of(project.page(page))
                        .map(Judgement::chromeEdges)
                        .orElse(List.of())));
    }

    /** Works out what only the pages together can tell: repeated chrome, templates, fragments and idle selectors. */
    public void finish() {
        Map<PageEntry, Judgement> pages = new LinkedHashMap<>();
        for (PageEntry page : project.config().pages()) {
            Judgement.of(project.page(page)).ifPresent(judgement -> pages.put(page, judgement));
        }
        Set<String> repeated = onAtLeast(Math.max(2, (pages.size() + 1) / 2), pages.values(), Judgement::edges);
        pages.replaceAll((page, judgement) ->
                judgement.chromeEdges().equals(PageJudge.shared(judgement.edges(), repeated))
                                || project.page(page).pageRecord().info().isEmpty()
                        ? judgement
                        : pageJudge.judge(page, repeated));

        Map<List<String>, String> templates =
                Templates.name(pages.values().stream().map(Judgement::outline).toList());
        Set<String> fragments =
                onAtLeast(2, pages.values(), judgement -> judgement.wording().values());
        List<DetectionSettings.Typed> idle = idleSelectors(pages);
        idle.forEach(typed -> project.warn(unmatched(typed).message()));
        pages.forEach((page, judgement) -> {
            List<Warning> warnings = idle.stream()
                    .filter(typed -> typed.page() == null || typed.page().equals(page.slug()))
                    .map(SiteJudge::unmatched)
                    .toList();
            complete(
                    page,
                    judgement,
                    Objects.requireNonNullElse(page.template(), templates.get(judgement.outline())),
                    fragments,
                    warnings);
        });
    }

    private void complete(
            PageEntry page, Judgement judgement, String template, Set<String> fragments, List<Warning> unmatched) {
        ComponentsFile file = new ComponentsFile(project.page(page), project::warn);
        file.untouched().ifPresent(old -> {
            List<Component> components = old.components().stream()
                    .map(component -> component.withFragment(
                            Optional.ofNullable(judgement.wording().get(component.id()))
                                    .filter(fragments::contains)
                                    .orElse(null)))
                    .toList();
            List<Warning> warnings = Stream.concat(
                            old.warnings().stream()
                                    .filter(warning -> !warning.code().equals(UNMATCHED)),
                            unmatched.stream())
                    .toList();
            PageComponents completed = new PageComponents(
                    old.slug(), old.url(), old.title(), template, old.picture(), components, warnings, old.findings());
            if (!completed.equals(old)) {
                file.write(completed);
            }
        });
    }

    /** Only pages that were judged with today's settings can say that a selector matches nothing. */
    private List<DetectionSettings.Typed> idleSelectors(Map<PageEntry, Judgement> pages) {
        Set<String> matched = onAtLeast(1, pages.values(), Judgement::matched);
        Set<String> listed =
                project.config().pages().stream().map(PageEntry::slug).collect(Collectors.toSet());
        Set<String> judged = pages.keySet().stream().map(PageEntry::slug).collect(Collectors.toSet());
        return settings.typed().stream()
                .filter(typed -> !pages.isEmpty()
                        && !matched.contains(typed.name())
                        && (typed.page() == null || judged.contains(typed.page()) || !listed.contains(typed.page())))
                .toList();
    }

    private static Warning unmatched(DetectionSettings.Typed typed) {
        return new Warning(
                UNMATCHED,
                typed.name() + " is \"" + typed.selector() + "\", which matches nothing on "
                        + (typed.page() == null ? "any analysed page" : "a page with the slug " + typed.page())
                        + ". Correct or remove it.");
    }

    private static Set<String> onAtLeast(
            int pages, Collection<Judgement> judgements, Function<Judgement, Collection<String>> keys) {
        Map<String, Integer> counts = new HashMap<>();
        judgements.forEach(
                judgement -> Set.copyOf(keys.apply(judgement)).forEach(key -> counts.merge(key, 1, Integer::sum)));
        counts.values().removeIf(count -> count < pages);
        return counts.keySet();
    }
}
