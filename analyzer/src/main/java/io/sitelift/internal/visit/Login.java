package io.sitelift.internal.visit;

import io.sitelift.internal.browser.Chromium;
import io.sitelift.internal.config.SiteConfig;
import io.sitelift.internal.project.Project;
import org.jspecify.annotations.Nullable;

/** The run's login, which all workers share. */
final class Login {
    Login(Project project, SiteConfig config, VisitOptions options, Secrets secrets) {}

    Session current(Chromium chromium, SiteAccess access) {
        return Session.NONE;
    }

    boolean expire(Session used, String url) {
        return false;
    }

    void refuseLoginPage(OpenPage page, String url, PageFacts facts) {}

    record Session(int number, @Nullable String state) {
        static final Session NONE = new Session(0, null);
    }
}
