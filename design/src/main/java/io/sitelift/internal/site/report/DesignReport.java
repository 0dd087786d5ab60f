package io.sitelift.internal.site.report;

import io.sitelift.internal.model.Rect;
import io.sitelift.internal.model.Warning;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The content of design-report.json. Each likeness goes from 0 to 1, and each picture's path starts in the report's folder.
 *
 * @param repository relative to the project if it lies in it
 * @param compared false after {@code --no-compare}
 * @param likeness by width, the mean of the pages whose old version fits that width
 * @param differences the worst first
 * @param breakpoints the narrowest windows that get the tablet's layout and the desktop's
 * @param kept the repository's files that a person has edited, which were not overwritten
 * @param warnings those about the whole site
 */
public record DesignReport(
        String repository,
        boolean compared,
        Map<Integer, Double> likeness,
        List<Page> pages,
        List<LookEntry> looks,
        List<Difference> differences,
        List<Token> tokens,
        List<Integer> breakpoints,
        List<Font> fonts,
        List<String> kept,
        List<Warning> warnings) {

    /**
     * One page.
     *
     * @param likeness by width; empty for a page that was not compared
     * @param views how it looks at those widths, the widest first
     */
    public record Page(
            String slug,
            String url,
            String path,
            Map<Integer, Double> likeness,
            List<View> views,
            List<Warning> notes) {}

    /**
     * A page at one width.
     *
     * @param oldOverflows whether the old page does not fit the width, so that the new one is meant to differ
     */
    public record View(
            int width, double likeness, double text, double paint, boolean oldOverflows, Shot before, Shot after) {}

    /** A picture of a whole page that is {@code height} pixels high in the browser. */
    public record Shot(String picture, int height) {}

    /**
     * A variant of a block, or with the block "section" a section's style.
     *
     * @param likeness the mean of its instances at all widths; null if none was compared
     * @param pages the slugs of those that have it
     */
    public record LookEntry(
            String block,
            String variant,
            int instances,
            @Nullable Double likeness,
            List<String> pages,
            @Nullable String picture) {}

    /**
     * What differs in one look, shown where it is worst.
     *
     * @param block also "section", "header" or "footer"
     * @param check one of {@link TextCheck}, or "paint"
     * @param pages how many pages it shows on
     * @param before its place on the old page
     * @param after its place on the new one
     */
    public record Difference(
            String block,
            String variant,
            String check,
            String what,
            String todo,
            int pages,
            String slug,
            int width,
            Rect before,
            Rect after) {}

    /** {@code values} has one for each width, the narrowest first. */
    public record Token(String name, List<String> values) {}

    /** {@code state} is copied, linked or missing. */
    public record Font(String family, String state, String source, List<String> files) {}

    public Stream<Warning> allWarnings() {
        return Stream.concat(warnings.stream(), pages.stream().flatMap(page -> page.notes().stream()));
    }
}
