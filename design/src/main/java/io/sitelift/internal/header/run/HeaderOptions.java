package io.sitelift.internal.header.run;

import io.sitelift.internal.visit.VisitOptions;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * What migrate-header was asked to do.
 *
 * @param source a page's address, or a saved copy of it
 * @param out the folder for the report and the documents to upload; null for the usual one
 */
public record HeaderOptions(
        String source,
        Path repository,
        @Nullable Path out,
        @Nullable String headerSelector,
        @Nullable Path overlayRecipe,
        @Nullable Path browserRecipe,
        int maxIterations,
        VisitOptions visit) {}
