package io.sitelift.internal.mappingreport;

import io.sitelift.internal.authoring.BlockTable;
import io.sitelift.internal.config.Palette;
import io.sitelift.internal.mapping.EdsAuthoring;
import io.sitelift.internal.mapping.Mapping;
import io.sitelift.internal.mapping.Mappings;
import io.sitelift.internal.mapping.Match;
import io.sitelift.internal.mapping.MatchStyle;
import io.sitelift.internal.mapping.Pair;
import io.sitelift.internal.render.Label;
import io.sitelift.internal.render.PageGroup;
import io.sitelift.internal.render.Picture;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A pair beside its mapping.
 *
 * @param section the anchor of its mapping's comparison and of its part of the guide
 * @param authoring how its block is written, with today's examples
 * @param badge its match type, or that it has none
 * @param source where its blocks come from
 * @param screenshot the captured EDS block
 * @param tables what an editor types, filled from the site
 */
record MappingEntry(
        Pair pair,
        Label label,
        String section,
        @Nullable Mapping mapping,
        @Nullable EdsAuthoring authoring,
        Badge badge,
        String source,
        int instances,
        PageGroup pages,
        @Nullable Picture picture,
        @Nullable Picture anatomy,
        @Nullable String screenshot,
        List<BlockTable> tables) {
    /** How a match type looks. */
    record Badge(String id, String label, String colour, String textColour, String description) {
        static final Badge UNMAPPED = new Badge("unmapped", "Unmapped", "#5a6472", "#ffffff", "Not decided yet.");

        static Badge of(Match match, Mappings mappings) {
            MatchStyle style = mappings.style(match);
            return new Badge(
                    match.id(), style.label(), style.color(), Palette.textOn(style.color()), style.description());
        }
    }

    /** What the mapping says of its block, which a gap may leave empty. */
    public String block() {
        return mapping == null ? "unmapped" : mapping.eds().isBlank() ? "no block" : mapping.eds();
    }

    public boolean suggested() {
        return mapping != null && mapping.suggested();
    }

    public boolean covered() {
        return mapping != null && mapping.match().covers();
    }

    public boolean needsBlock() {
        return mapping != null && !mapping.defaultContent();
    }

    /** Whether it is a gap only until an existing block is copied into the repository. */
    public boolean toCopy() {
        return mapping != null && mapping.pendingCopy().isPresent();
    }

    /** Whether a row of the page's Metadata brings it about, so that nothing is typed in its place. */
    public boolean automatic() {
        return authoring != null && authoring.automatic();
    }

    /** The block's name as an editor types it. */
    public String title() {
        return authoring == null || authoring.blockName().isBlank() ? block() : authoring.blockName();
    }
}
