package io.sitelift.internal.analysis;

import io.sitelift.internal.visit.VisitOptions;

/**
 * How pages are analysed.
 *
 * @param force visit pages that have a record too
 * @param offline start no browser, and judge the records that there are
 * @param workers how many pages at once; 0 to choose by the processors and the work
 */
public record AnalysisOptions(VisitOptions visit, boolean force, boolean offline, int workers) {
    public static final AnalysisOptions DEFAULT = new AnalysisOptions(VisitOptions.DEFAULT, false, false, 0);
}
