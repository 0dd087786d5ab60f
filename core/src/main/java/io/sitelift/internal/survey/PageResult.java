package io.sitelift.internal.survey;

import io.sitelift.internal.config.PageEntry;
import io.sitelift.internal.error.SiteliftException;
import io.sitelift.internal.files.AtomicFiles;
import io.sitelift.internal.files.Digests;
import io.sitelift.internal.files.Fields;
import io.sitelift.internal.files.JsonFiles;
import io.sitelift.internal.mapping.Pair;
import io.sitelift.internal.model.Component;
import io.sitelift.internal.model.PageComponents;
import io.sitelift.internal.model.PageError;
import io.sitelift.internal.project.PageFolder;
import io.sitelift.internal.project.Project;
import java.io.File;
import java.nio.file.Files;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One page as it is on disk.
 *
 * @param digest changes whenever the result or the error does
 */
public record PageResult(PageSummary summary, @Nullable PageComponents result, String digest) {

    /** A damaged file makes a failed page, so that one page never keeps the others from their report. */
    public static PageResult read(Project project, PageEntry entry) {
        PageFolder folder = project.page(entry);
        PageComponents result = null;
        PageError error;
        String digest = "";
        try {
            if (Files.exists(folder.componentsFile())) {
                byte[] bytes = AtomicFiles.read(folder.componentsFile());
                result = JsonFiles.parse(bytes, folder.componentsFile(), PageComponents.class);
                digest = Digests.quick(bytes);
            }
            error = folder.error().orElse(null);
        } catch (SiteliftException unreadable) {
            String cause = Fields.text(unreadable.getMessage()).replace(project.root() + File.separator, "");
            error = new PageError(entry.url(), "unreadable-result", cause);
        }
        return new PageResult(summarise(entry, result, error), result, digest + error);
    }

    private static PageSummary summarise(PageEntry entry, @Nullable PageComponents result, @Nullable PageError error) {
        if (result == null) {
            PageSummary.State state = error == null ? PageSummary.State.PENDING : PageSummary.State.FAILED;
            return new PageSummary(
                    entry.slug(),
                    entry.url(),
                    "",
                    entry.template(),
                    state,
                    false,
                    null,
                    List.of(),
                    List.of(),
                    List.of(),
                    List.of(),
                    error);
        }
        boolean current = error == null && result.url().equals(entry.url());
        return new PageSummary(
                entry.slug(),
                entry.url(),
                result.title(),
                entry.template() == null ? Fields.blankToNull(result.template()) : entry.template(),
                current ? PageSummary.State.DONE : PageSummary.State.STALE,
                true,
                result.lean() == null ? PageFolder.THUMBNAIL : result.lean().firstScreen(),
                result.components().stream().map(PageResult::sharedPair).toList(),
                result.components().stream()
                        .flatMap(component -> InnerTypes.of(component).stream())
                        .toList(),
                result.findings(),
                result.warnings(),
                error);
    }

    private static Pair sharedPair(Component component) {
        Pair pair = Pair.of(component);
        return new Pair(
                pair.type().intern(),
                pair.variant() == null ? null : pair.variant().intern());
    }
}
