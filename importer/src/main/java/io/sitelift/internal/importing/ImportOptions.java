package io.sitelift.internal.importing;

import io.sitelift.internal.error.SiteliftException;
import io.sitelift.internal.nav.HeaderNav;
import io.sitelift.internal.visit.VisitOptions;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What to import, and where to.
 *
 * @param out null for the project's own folder of documents
 * @param sample whether to write the sample page in place of the site's pages
 * @param fragments whether content that repeats word for word becomes fragments
 * @param force whether to overwrite what a person has edited
 * @param prune whether to remove the unedited files of an earlier import that no page needs now
 * @param mediaUrl where the media folder will be published, for da.live source
 * @param nav the nav of a header that has just been migrated; null to look for one in the repository
 */
public record ImportOptions(
        @Nullable Path out,
        List<Format> formats,
        boolean sample,
        boolean fragments,
        boolean force,
        boolean prune,
        @Nullable String mediaUrl,
        VisitOptions visit,
        @Nullable HeaderNav nav) {

    public ImportOptions(
            @Nullable Path out,
            List<Format> formats,
            boolean sample,
            boolean fragments,
            boolean force,
            boolean prune,
            @Nullable String mediaUrl,
            VisitOptions visit) {
        this(out, formats, sample, fragments, force, prune, mediaUrl, visit, null);
    }

    ImportOptions withNav(@Nullable HeaderNav other) {
        return new ImportOptions(out, formats, sample, fragments, force, prune, mediaUrl, visit, other);
    }

    public ImportOptions {
        formats = formats.stream().distinct().toList();
        if (formats.isEmpty()) {
            throw SiteliftException.badInput("--format needs at least one of html, da and docx.");
        }
        if (prune && sample) {
            throw SiteliftException.badInput(
                    "--prune needs the whole import, to know which files the pages need. Leave out --sample.");
        }
        if (mediaUrl != null && !mediaUrl.matches("(?i)https?://[^\\s?#]+")) {
            throw SiteliftException.badInput(
                    "--media-url takes the whole address of a folder, such as https://content.da.live/org/site/media.");
        }
    }
}
