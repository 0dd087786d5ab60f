package io.sitelift.internal.judge;

import io.sitelift.internal.config.PageEntry;
import io.sitelift.internal.detect.cut.Deadline;
import io.sitelift.internal.detect.hint.DetectionSettings;
import io.sitelift.internal.files.Digests;
import io.sitelift.internal.model.Component;
import io.sitelift.internal.model.PageComponents;
import io.sitelift.internal.model.Warning;
import io.sitelift.internal.profiles.ProfileFiles;
import io.sitelift.internal.project.PageFolder;
import io.sitelift.internal.project.Project;
import io.sitelift.internal.work.Workers;
import java.time.Duration;
import java.util.Collection;
import java.util.Collections;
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
    private final EdgeTally tally = new EdgeTally();

    /** Refuses a project with a selector, a colour or a profile that is not valid. {@code timeout} limits one page's detection. */
    public SiteJudge(Project project, Duration timeout) {
        this.project = project;
        settings = ProfileFiles.settings(project);
        pageJudge = new PageJudge(project, settings, timeout);
    }

    /** Writes one page's results from its record. Several threads may call this, for different pages. */
    public void judge(PageEntry page) {
        // What was chrome last time, or on the pages so far, most likely is, and finish() corrects it if not.
        Set<String> guess = Judgement.of(project.page(page))
                .map(before -> Set.copyOf(before.chromeEdges()))
                .orElseGet(tally::repeated);
        tally.add(pageJudge.judge(page, guess).edges());
    }

    /** Judges a page again, now that the site's repeated edges are known. */
    public void judge(PageEntry page, Set<String> repeated) {
        judgeAgain(page, repeated);
    }

    /** Empty if the time runs out, and the page keeps the result that it has. */
    private Optional<Judgement> judgeAgain(PageEntry page, Set<String> repeated) {
        try {
            return Optional.of(pageJudge.judge(page, repeated));
        } catch (Deadline.Passed late) {
            project.warn("The page " + page.slug() + " keeps its earlier result, as " + late.getMessage()
                    + ". Allow more time with --timeout SECONDS.");
            return Optional.empty();
        }
    }

    /**
     * What {@link #finish} has to put right first, for a caller that would rather share that work out.
     *
     * @param repeated the edges that are chrome on this site
     * @param pages those that were judged with others
     */
    public record Corrections(Set<String> repeated, List<PageEntry> pages) {}

    /** The names of the pictures that belong to a result. */
    public static List<String> pictures(PageComponents result) {
        return PagePictures.files(result);
    }

    public Corrections corrections() {
        return corrections(judgements());
    }

    private static Corrections corrections(Map<PageEntry, Judgement> pages) {
        Set<String> repeated =
                Set.copyOf(onAtLeast(EdgeTally.threshold(pages.size()), pages.values(), Judgement::edges));
        return new Corrections(
                repeated,
                pages.entrySet().stream()
                        .filter(page -> !page.getValue().hasChrome(repeated))
                        .map(Map.Entry::getKey)
                        .toList());
    }

    private Map<PageEntry, Judgement> judgements() {
        Map<PageEntry, Judgement> pages = Collections.synchronizedMap(new LinkedHashMap<>());
        for (PageEntry page : project.config().pages()) {
            Judgement.of(project.page(page)).ifPresent(judgement -> pages.put(page, judgement.brief()));
        }
        return pages;
    }

    /** Works out what only the pages together can tell: repeated chrome, templates, fragments and idle selectors. */
    public void finish(int threads) {
        Map<PageEntry, Judgement> pages = judgements();
        Corrections due = corrections(pages);
        Workers.each(due.pages(), threads, page -> {
            if (project.page(page).pageRecord().info().isPresent()) {
                judgeAgain(page, due.repeated()).ifPresent(judgement -> pages.put(page, judgement.brief()));
            }
        });
        Map<List<String>, String> templates =
                Templates.name(pages.values().stream().map(Judgement::outline).toList());
        Set<String> fragments =
                onAtLeast(2, pages.values(), judgement -> judgement.wording().values());
        List<DetectionSettings.Typed> idle = idleSelectors(pages);
        idle.forEach(typed -> project.warn(unmatched(typed).message()));
        Workers.each(pages.entrySet(), threads, judged -> {
            PageEntry page = judged.getKey();
            Judgement judgement = judged.getValue();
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
        PageFolder folder = project.page(page);
        ComponentsFile file = new ComponentsFile(folder, project::warn);
        String completion = Digests.of(template
                + unmatched
                + judgement.wording().values().stream()
                        .filter(fragments::contains)
                        .sorted()
                        .toList());
        if (completion.equals(judgement.completion()) && file.fingerprint().equals(judgement.written())) {
            return;
        }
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
                    old.slug(),
                    old.url(),
                    old.title(),
                    template,
                    old.picture(),
                    components,
                    warnings,
                    old.findings(),
                    old.lean());
            if (!completed.equals(old)) {
                file.write(completed);
            }
            Judgement.of(folder)
                    .ifPresent(whole ->
                            whole.completed(file.fingerprint(), completion).save(folder));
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

    static Warning unmatched(DetectionSettings.Typed typed) {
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
