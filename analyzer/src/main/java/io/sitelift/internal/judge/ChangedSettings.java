package io.sitelift.internal.judge;

import io.sitelift.internal.config.PageEntry;
import io.sitelift.internal.detect.hint.DetectionSettings;
import io.sitelift.internal.model.Warning;
import io.sitelift.internal.profiles.ProfileFiles;
import io.sitelift.internal.project.PageFolder;
import io.sitelift.internal.project.Project;
import io.sitelift.internal.survey.PageSummary;
import io.sitelift.internal.survey.Survey;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** Finds the pages that the project's rules and other detection settings have not reached since they changed. */
public final class ChangedSettings {
    private final Project project;
    private final DetectionSettings settings;
    private final Set<String> matched = ConcurrentHashMap.newKeySet();

    private ChangedSettings(Project project) {
        this.project = project;
        settings = ProfileFiles.settings(project);
    }

    /** The slugs of those pages. It opens no snapshot, and refuses settings that are not valid. */
    public static Set<String> pages(Survey survey) {
        return new ChangedSettings(survey.project()).among(survey.pages(PageSummary::analysed));
    }

    private Set<String> among(List<PageSummary> pages) {
        Set<String> judged = ConcurrentHashMap.newKeySet();
        Set<String> changed = ConcurrentHashMap.newKeySet();
        pages.parallelStream()
                .forEach(page -> Judgement.of(project.page(page.entry())).ifPresent(judgement -> {
                    judged.add(page.slug());
                    matched.addAll(judgement.matched());
                    if (differs(judgement, page.entry())) {
                        changed.add(page.slug());
                    }
                }));
        for (DetectionSettings.Typed untried : untried(pages)) {
            judged.stream()
                    .filter(slug -> untried.page() == null || untried.page().equals(slug))
                    .forEach(changed::add);
        }
        return changed;
    }

    private boolean differs(Judgement judgement, PageEntry page) {
        PageFolder folder = project.page(page);
        return !judgement.settings().isEmpty()
                && folder.pageRecord()
                        .info()
                        .flatMap(info -> PageNames.read(folder, info))
                        .filter(names ->
                                !PageJudge.settingsFor(settings, page, names).equals(judgement.settings()))
                        .isPresent();
    }

    /**
     * A selector that has been tried has either matched or been warned of. This finds what the fingerprints cannot: a new
     * rule that fits no page, and one added to a project of an earlier release.
     */
    private List<DetectionSettings.Typed> untried(List<PageSummary> pages) {
        Set<Warning> warnings = new HashSet<>();
        pages.forEach(page -> warnings.addAll(page.warnings()));
        return settings.typed().stream()
                .filter(typed -> !matched.contains(typed.name()) && !warnings.contains(SiteJudge.unmatched(typed)))
                .toList();
    }
}
