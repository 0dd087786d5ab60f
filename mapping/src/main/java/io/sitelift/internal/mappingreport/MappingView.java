package io.sitelift.internal.mappingreport;

import io.sitelift.internal.render.Frame;
import io.sitelift.internal.render.Label;
import io.sitelift.internal.render.PageLink;
import io.sitelift.internal.render.Scope;
import io.sitelift.internal.survey.Coverage;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What component-mapping.html shows.
 *
 * @param custom the gaps and unmapped pairs, by how many pages wait on each
 * @param toCopy the gaps that an existing block closes, which are not among them
 * @param styling the indirect matches, likewise
 * @param rows the first rows of the view by page; {@code rest} has the others
 * @param comparisons captured blocks first
 */
record MappingView(
        Frame frame,
        Scope scope,
        Coverage coverage,
        List<Share> shares,
        List<Work> custom,
        List<MappingEntry> toCopy,
        List<MappingEntry> styling,
        List<MappingEntry> entries,
        List<Label> templates,
        List<Row> rows,
        List<Row> rest,
        int captured,
        List<MappingEntry> comparisons,
        String loading) {
    /** The instances of one match type. */
    record Share(MappingEntry.Badge badge, int instances) {}

    /** {@code alone} counts the pages that wait on nothing else. */
    record Work(MappingEntry entry, int alone) {}

    /**
     * A page.
     *
     * @param opens the template whose first row it is
     * @param words the types inside its components, by which a search finds it too
     * @param covered how many of its {@code instances} existing blocks cover
     */
    record Row(
            @Nullable Label opens,
            PageLink page,
            String keys,
            String words,
            int covered,
            int instances,
            List<Use> uses) {}

    /** A pair on a page. */
    record Use(String id, String eds, String style, int count) {}
}
