package io.sitelift.internal.run;

import io.sitelift.internal.config.SiteConfig;
import io.sitelift.internal.config.Slugs;
import io.sitelift.internal.error.SiteliftException;
import io.sitelift.internal.lock.ProjectLock;
import io.sitelift.internal.project.Project;
import io.sitelift.internal.serve.FolderServer;
import io.sitelift.internal.serve.SiteFolder;
import io.sitelift.internal.start.CmsProbe;
import io.sitelift.internal.start.Interview;
import io.sitelift.internal.start.ProjectCreator;
import io.sitelift.internal.url.SiteAddress;
import io.sitelift.internal.url.Url;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A site's address, a folder of HTML or a project, as the project to work on. An earlier run's project is taken up.
 *
 * @param answers has no address, and a folder only if a person chose one.
 */
public record RunTarget(Interview answers, Consumer<String> warnings) {
    /** Whether the text names a folder that holds a project. */
    public static boolean isProject(String typed) {
        return !Url.of(typed).isWeb()
                && Project.at(Path.of(typed), warning -> {}).exists();
    }

    public Project project(String typed) {
        if (isProject(typed)) {
            Project project = Project.open(Path.of(typed), warnings);
            if (answers.folder() != null
                    && !answers.folder().toAbsolutePath().normalize().equals(project.root())) {
                throw SiteliftException.badInput(typed + " is a project itself, so leave --project out.");
            }
            return project;
        }
        if (!typed.contains("://") && !typed.isBlank() && Files.isDirectory(Path.of(typed))) {
            Path folder = Path.of(typed).toAbsolutePath().normalize();
            return ofFolder(folder, Slugs.words(String.valueOf(folder.getFileName())));
        }
        // A single word is a mistyped folder far more often than a host.
        if (typed.matches("(?is)[./~].*|[^:/]*\\.html?|(?!localhost\\b)[^.:/]+(/.*)?")) {
            throw SiteliftException.badInput(
                    "\"" + typed + "\" is neither a folder nor a web address. Give a site such as"
                            + " https://www.example.com/, a folder of HTML files, or a project's folder.");
        }
        return ofSite(SiteAddress.parse(typed));
    }

    /** The project for a folder of HTML. Its pages keep one address, at {@code <name>.localhost}, whatever port serves them. */
    public Project ofFolder(Path folder, String name) {
        List<String> pages = SiteFolder.pages(folder);
        if (pages.isEmpty()) {
            throw SiteliftException.badInput(
                    folder + " holds neither HTML files nor a project. Give the folder that has the site's pages.");
        }
        String label = name.isEmpty() ? "site" : name.substring(0, Math.min(name.length(), 60));
        String origin = "http://" + label + ".localhost";
        Project project = at(Path.of("projects", label));
        if (!project.exists()) {
            create(project, origin + pages.get(0), cmsOf(folder, pages.get(0)));
        }
        SiteConfig config = project.config();
        if (config.sourceFolder() == null && Url.of(config.domain()).origin().equals(origin)) {
            String relative = folder.startsWith(project.root())
                    ? project.root().relativize(folder).toString()
                    : folder.toString();
            ProjectLock.holding(project, () -> {
                project.updateConfig(tree -> tree.put("sourceFolder", relative));
                return project;
            });
        } else if (config.sourceFolder() == null
                || !project.root().resolve(config.sourceFolder()).normalize().equals(folder)) {
            throw taken(project, Objects.requireNonNullElse(config.sourceFolder(), config.domain()));
        }
        return project;
    }

    private Project ofSite(String url) {
        Project project = at(ProjectCreator.defaultFolder(url));
        if (!project.exists()) {
            create(project, url, answers.cms());
        }
        String domain = SiteAddress.parse(project.config().domain());
        if (!withoutScheme(domain).equals(withoutScheme(url))) {
            throw taken(project, domain);
        }
        return project;
    }

    private Project at(Path usual) {
        Project project = Project.at(Objects.requireNonNullElse(answers.folder(), usual), warnings);
        if (project.exists()
                && Stream.of(answers.cms(), answers.authProvider(), answers.consent(), answers.pages())
                        .anyMatch(Objects::nonNull)) {
            warnings.accept("The project exists, so --cms, --auth-provider, --consent and --pages change nothing. Edit "
                    + project.configFile() + " instead.");
        }
        return project;
    }

    private void create(Project project, String url, @Nullable String cms) {
        new Interview(project.root(), url, cms, answers.authProvider(), answers.consent(), answers.pages())
                .takeDefaults(warnings);
    }

    private String cmsOf(Path folder, String page) {
        if (answers.cms() != null && !answers.cms().equalsIgnoreCase("auto")) {
            return answers.cms();
        }
        try (FolderServer server = FolderServer.start(folder, "")) {
            return CmsProbe.recognise(server.origin() + page, warnings).orElse("unknown");
        }
    }

    private static String withoutScheme(String url) {
        return Url.of(url).origin().replaceFirst("^https?://(www\\.)?", "");
    }

    private static SiteliftException taken(Project project, String site) {
        return SiteliftException.badInput(project.root() + " holds the project of another site (" + site
                + "), which is left as it is. Choose a folder for this one with --project DIR.");
    }
}
