package io.sitelift.internal.header.report;

import io.sitelift.internal.error.ExitStatus;
import io.sitelift.internal.header.polish.Polisher;
import io.sitelift.internal.render.Frame;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What migrate-header did.
 *
 * @param settled false if the limit on iterations ended the polishing
 * @param files the repository's files that were written
 * @param faults the checks that the new header failed
 */
public record HeaderReport(
        String url,
        String headerSelector,
        List<RowSummary> rows,
        boolean sticky,
        int breakpoint,
        Links links,
        List<Comparison> comparisons,
        double score,
        List<Polisher.Iteration> iterations,
        boolean settled,
        List<Font> fonts,
        List<Change> files,
        List<String> todo,
        List<String> lessons,
        List<String> warnings,
        List<String> faults,
        Outputs outputs) {

    /** One row of the desktop header. */
    public record RowSummary(int number, String kind, int height, List<GroupSummary> groups) {}

    /** One section of the nav document. {@code onPhone} is bar or drawer. */
    public record GroupSummary(String name, List<String> items, long menuEntries, String onPhone) {}

    /** The distinct addresses of the source's header. */
    public record Links(int source, int kept, List<String> lost) {}

    /** Source and result at one width. A figure is null where there was nothing to compare. */
    public record Comparison(
            String screen,
            int width,
            @Nullable Double differingPixelsPercent,
            @Nullable Double medianBoxDistancePx,
            boolean menuPictured) {}

    /** A font that the header uses. {@code source} is empty for one that visitors' devices supply. */
    public record Font(String family, String source) {}

    /** A file of the repository: added, replaced or unchanged. */
    public record Change(String path, String change) {}

    /** The files that are no part of the site's code. */
    public record Outputs(String report, String word, String da, String overlayRecipe) {}

    /** What header.peb needs. */
    public record Page(Frame frame, HeaderReport report) {}

    public ExitStatus status() {
        return faults.isEmpty() && links.lost().isEmpty() ? ExitStatus.DONE : ExitStatus.SOME_FAILED;
    }
}
