package io.sitelift.internal.landing.read;

import io.sitelift.internal.landing.design.Theme;
import io.sitelift.internal.landing.spec.Notes;
import io.sitelift.internal.project.Project;
import io.sitelift.internal.visit.VisitOptions;
import java.nio.file.Path;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * What the readers share.
 *
 * @param project has the login and the detection rules for a live page
 * @param phoneFrame the id or link of a Figma frame, or a file, with the phone layout
 */
public record Context(
        Path out,
        Theme theme,
        @Nullable Project project,
        VisitOptions visit,
        @Nullable String phoneFrame,
        boolean refresh,
        Map<String, String> environment,
        Notes notes,
        Consumer<String> notices) {}
