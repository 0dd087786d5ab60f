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
 * @param pagesFound the pages known to exist, listed or not, without the strays
 * @param complete whether every page's links were read; if not, {@code pagesFound} and the patterns' counts are lower
 *     bounds, and whatever shows or scales by them must say "at least"
 * @param assets documents and other downloads
 * @param skipped addresses that were left out, up to a hundred for each reason
 * @param strays the addresses of a folder's HTML files that no page links to and that are no pages of the site, such as
 *     fragments and a library's samples. Discovery does not add them to the project, so no figure counts them.
 */
public record Discovered(
        int pagesFound,
        boolean complete,
        List<UrlPattern> patterns,
        List<Asset> assets,
        List<Skipped> skipped,
        List<String> strays) {
    public Discovered {
        patterns = Fields.list(patterns);
        assets = Fields.list(assets);
        skipped = Fields.list(skipped);
        strays = Fields.list(strays);
    }

    /** A search that met no strays. */
    public Discovered(
            int pagesFound, boolean complete, List<UrlPattern> patterns, List<Asset> assets, List<Skipped> skipped) {
        this(pagesFound, complete, patterns, assets, skipped, List.of());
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
