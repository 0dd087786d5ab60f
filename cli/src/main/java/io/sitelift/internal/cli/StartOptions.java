package io.sitelift.internal.cli;

import io.sitelift.internal.project.Project;
import io.sitelift.internal.start.Interview;
import io.sitelift.internal.start.LeanSetting;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The answers of start-analysis that {@code run} takes too. */
final class StartOptions {
    @Option(
            names = "--cms",
            paramLabel = "NAME",
            description = "The site's CMS, such as elementor or aem. Default: detected.")
    private @Nullable String cms;

    @Option(
            names = "--auth-provider",
            paramLabel = "NAME",
            description = "Who asks for the login, such as form or doccheck. Default: none.")
    private @Nullable String authProvider;

    @Option(
            names = "--consent",
            paramLabel = "SELECTOR",
            description = "The cookie banner's accept button, or its vendor. Default: found on each page.")
    private @Nullable String consent;

    @Option(
            names = "--pages",
            paramLabel = "FILE",
            description = "The first pages: a list of URLs or paths, a sitemap, a CSV file or an Excel workbook.")
    private @Nullable Path pages;

    @Option(
            names = "--lean",
            description = "Keep one compressed picture for each page, over which the reports draw. For large sites.")
    private boolean lean;

    /** Applies the options that hold for a project which exists, too. */
    Project configure(Project project) {
        if (lean) {
            LeanSetting.turnOn(project);
        }
        return project;
    }

    Interview interview(@Nullable Path folder, @Nullable String url) {
        return new Interview(folder, url, cms, authProvider, consent, pages);
    }

    /** Whether a person chose the pages. */
    boolean listsPages() {
        return pages != null;
    }
}
