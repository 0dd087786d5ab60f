package io.sitelift.internal.render;

import java.util.List;

/**
 * What surrounds every report.
 *
 * @param stamp see {@link io.sitelift.internal.survey.Stamps}
 */
public record Frame(String title, String site, List<Tab> tabs, String stamp) {
    /** A link to one of the reports. */
    public record Tab(String label, String href, boolean current) {}
}
