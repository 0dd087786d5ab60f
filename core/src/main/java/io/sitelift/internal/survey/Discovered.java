package io.sitelift.internal.survey;

import io.sitelift.internal.files.Fields;
import io.sitelift.internal.project.Project;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The content of discovery.json: what the last search for pages saw.
 *
 * @param pagesFound the pages known to exist, listed or not
 * @param complete whether every page's links were read; if not, the site may have more
 * @param assets documents and other downloads
 * @param skipped addresses that were left out, up to a hundred for each reason
 */
public record Discovered(
        int pagesFound, boolean complete, List<UrlPattern> patterns, List<Asset> assets, List<Skipped> skipped) {
    public Discovered {
        patterns = Fields.list(patterns);
        assets = Fields.list(assets);
        skipped = Fields.list(skipped);
    }

    public static Path file(Project project) {
        return project.inventoryFolder().resolve("discovery.json");
    }

    /** A kind of address, such as {@code /blog/*}, with how many pages of it were found and listed. */
    public record UrlPattern(String pattern, int found, int listed) {}

    /** A download, and the first page seen to link to it. */
    public record Asset(String url, String kind, @Nullable String linkedFrom) {}

    /** An address that is not listed, and why. */
    public record Skipped(String url, String reason) {
        private static final Set<String> DEAD_ENDS = Set.of("http-error", "soft-404", "redirect-loop", "unreachable");

        /** Whether the site links to it, but has no page there. */
        public boolean broken() {
            return DEAD_ENDS.contains(Fields.text(reason));
        }
    }
}
