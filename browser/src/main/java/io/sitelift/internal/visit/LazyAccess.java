package io.sitelift.internal.visit;

import io.sitelift.internal.project.Project;
import org.jspecify.annotations.Nullable;

/** One command's access to the site, opened when first needed: work from records needs no password and no server. */
public final class LazyAccess implements AutoCloseable {
    private final Project project;
    private final VisitOptions options;
    private @Nullable SiteAccess access;

    public LazyAccess(Project project, VisitOptions options) {
        this.project = project;
        this.options = options;
    }

    public SiteAccess get() {
        if (access == null) {
            access = SiteAccess.open(project, options);
        }
        return access;
    }

    @Override
    public void close() {
        if (access != null) {
            access.close();
        }
    }
}
