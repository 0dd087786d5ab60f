package io.sitelift.internal.compose;

import io.sitelift.internal.document.Setting;
import java.util.List;
import java.util.Map;

/**
 * A page's content before it is known where pages and pictures will be. Links and pictures have their old, absolute addresses.
 *
 * @param anchors for each id of the old page, the heading that stands in for it
 */
public record Draft(
        List<SectionPart> stretches,
        List<Setting> metadata,
        String language,
        boolean rightToLeft,
        Map<String, Anchor> anchors) {
    /**
     * Where a link to an old id can land, since EDS gives ids to headings only.
     *
     * @param heading its position among the draft's headings
     * @param exact whether the heading is where the id was, and not merely the last one before it
     */
    public record Anchor(int heading, boolean exact) {}
}
