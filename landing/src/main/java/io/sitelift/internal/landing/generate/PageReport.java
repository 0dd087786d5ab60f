package io.sitelift.internal.landing.generate;

import io.sitelift.internal.error.ExitStatus;
import io.sitelift.internal.landing.edit.Edits;
import io.sitelift.internal.render.Frame;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What generate-page did. Paths are relative to the output folder.
 *
 * @param wordsKeptPercent the share of the source's words that the page had before any edit; null for a spec or a picture
 * @param picturesKeptPercent the same for a live page's pictures; null for other sources, and if it has none
 * @param linksKeptPercent the same for its links
 * @param checkedAgainstPackages whether the design system's packages were installed, and were compared
 * @param faults what the checks found wrong
 */
public record PageReport(
        String name,
        String title,
        List<Row> sections,
        List<Edits.Outcome> edits,
        List<String> files,
        List<String> warnings,
        List<String> faults,
        @Nullable Integer wordsKeptPercent,
        @Nullable Integer picturesKeptPercent,
        @Nullable Integer linksKeptPercent,
        boolean checkedAgainstPackages,
        List<Comparison> comparisons,
        String spec,
        String report) {
    /**
     * One section.
     *
     * @param choice explicit or inferred
     * @param unverified the component's name, or those of its props in use, that the catalogue cannot vouch for
     */
    public record Row(String name, String key, String component, String choice, List<String> unverified) {}

    /** The source, if there is a picture of it, and the result at one width. Paths are relative to the report. */
    public record Comparison(int width, @Nullable String source, String result) {}

    public ExitStatus status() {
        return faults.isEmpty() && edits.stream().allMatch(Edits.Outcome::applied)
                ? ExitStatus.DONE
                : ExitStatus.SOME_FAILED;
    }

    /** What landing.peb needs. */
    public record View(Frame frame, PageReport page) {}
}
