package io.sitelift.internal.start;

import io.sitelift.internal.config.PageEntry;
import io.sitelift.internal.config.PictureMode;
import io.sitelift.internal.files.JsonFiles;
import io.sitelift.internal.lock.ProjectLock;
import io.sitelift.internal.project.Project;
import io.sitelift.internal.prompt.PlainText;
import java.nio.file.Files;
import java.util.List;
import java.util.Optional;

/** Turns a project lean, and says when that would be wise. */
public final class LeanSetting {
    private static final String FIELD = "pictures";
    private static final int MANY_PAGES = 200;

    private LeanSetting() {}

    public static void turnOn(Project project) {
        if (project.config().pictures() != PictureMode.LEAN) {
            ProjectLock.holding(project, () -> {
                project.updateConfig(config -> config.put(FIELD, "lean"));
                return project;
            });
        }
    }

    /** For a large site with pages still to record, unless a person has chosen its pictures. */
    public static Optional<String> advice(Project project) {
        List<PageEntry> pages = project.config().pages();
        if (pages.size() <= MANY_PAGES
                || JsonFiles.tree(project.configFile()).hasNonNull(FIELD)
                || pages.stream()
                        .allMatch(page -> Files.exists(project.page(page).recordFolder()))) {
            return Optional.empty();
        }
        return Optional.of("Tip: the project has " + PlainText.count(pages.size(), "page")
                + ", and one with photographs takes up to 25 MB. With lean pictures it takes under 1 MB: give run --lean, or set \"pictures\": \"lean\""
                + " in site-config.json. \"full\" there ends this tip.");
    }
}
