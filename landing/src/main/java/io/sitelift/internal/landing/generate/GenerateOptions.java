package io.sitelift.internal.landing.generate;

import io.sitelift.internal.project.Project;
import io.sitelift.internal.visit.VisitOptions;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * What generate-page was asked for.
 *
 * @param input reads standard input
 * @param refresh whether to ask Figma again for what is kept
 */
public record GenerateOptions(
        String source,
        Supplier<byte[]> input,
        Path out,
        @Nullable String name,
        List<String> edits,
        @Nullable Path catalog,
        boolean starter,
        boolean validate,
        boolean force,
        @Nullable String phoneFrame,
        boolean refresh,
        @Nullable Project project,
        VisitOptions visit,
        Map<String, String> environment) {}
