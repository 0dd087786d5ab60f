package io.sitelift.internal.inventory;

import io.sitelift.internal.render.Frame;
import io.sitelift.internal.render.Label;
import io.sitelift.internal.render.PageGroup;
import io.sitelift.internal.render.PageLink;
import io.sitelift.internal.render.Scope;
import io.sitelift.internal.survey.Discovered;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What site-overview.html shows.
 *
 * @param types the bars of the chart
 * @param components what the matrix can be filtered by
 * @param rows the matrix's first rows; {@code rest} has the others
 * @param patterns how the sample spreads; empty if every page found is listed
 * @param lowerBound whether the site may have more pages than were found
 * @param strays the first of {@code strayCount} files that nothing links to
 * @param assets the first of {@code assetCount} downloads
 */
record OverviewView(
        Frame frame,
        Scope scope,
        int instances,
        String loading,
        List<Bar> types,
        List<Slice> slices,
        List<Template> templates,
        List<Label> templateLabels,
        SiteTree.Node tree,
        List<Column> columns,
        List<Label> components,
        List<Row> rows,
        List<Row> rest,
        List<Discovered.UrlPattern> patterns,
        boolean lowerBound,
        int strayCount,
        List<String> strays,
        int assetCount,
        List<Asset> assets,
        List<Discovered.Skipped> broken) {
    record Bar(Label label, String href, int instances, int pages) {}

    /** A type in the matrix, with the number of pages that have it. */
    record Column(Label label, long pages) {}

    /** A part of the ring, whose length is 100. */
    record Slice(Label label, int pages, double start, double length) {}

    /** {@code sequence} is the most common order of types on its pages. */
    record Template(Label label, @Nullable String thumbnail, List<Label> sequence, PageGroup pages) {}

    /**
     * A page in the matrix.
     *
     * @param opens the template whose first row it is
     * @param words what a search finds it by, apart from its title and path
     * @param cells its instances of each type; in parentheses, those inside another component
     */
    record Row(@Nullable Label opens, PageLink page, boolean stale, String keys, String words, List<String> cells) {}

    record Asset(String name, @Nullable String href, String kind, String linkedFrom) {}
}
