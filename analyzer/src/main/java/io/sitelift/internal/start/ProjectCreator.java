package io.sitelift.internal.start;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.sitelift.internal.config.PageEntry;
import io.sitelift.internal.config.Slugs;
import io.sitelift.internal.detect.profile.CmsProfile;
import io.sitelift.internal.detect.profile.CmsProfiles;
import io.sitelift.internal.error.NearNames;
import io.sitelift.internal.error.SiteliftException;
import io.sitelift.internal.files.AtomicFiles;
import io.sitelift.internal.files.Json;
import io.sitelift.internal.files.JsonFiles;
import io.sitelift.internal.files.Resources;
import io.sitelift.internal.mapping.Mappings;
import io.sitelift.internal.profiles.ProfileFiles;
import io.sitelift.internal.project.Project;
import io.sitelift.internal.render.Renderer;
import io.sitelift.internal.start.list.ListedPage;
import io.sitelift.internal.taxonomy.Taxonomy;
import io.sitelift.internal.url.Url;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Writes a new project's files. */
public final class ProjectCreator {
    private static final String SCHEMAS = "io/sitelift/internal/schemas";
    private static final int PAGES_IN_GOAL = 20;

    private ProjectCreator() {}

    /** Where a site's project goes unless a person chooses: {@code projects/<host>}. */
    public static Path defaultFolder(String url) {
        String name = Slugs.words(Url.of(url).site());
        return Path.of(
                "projects",
                Slugs.isSafe(name) ? name : Slugs.fileName(Url.of(url).site()));
    }

    /** Files that are there already stay. site-config.json comes last, so an attempt that was cut short can be repeated. */
    public static void create(Project project, Charter charter) {
        requireVacant(project);
        Optional<CmsProfile> profile = profile(project, charter.cms());
        writeIfAbsent(project.root().resolve("GOAL.md"), Renderer.render("GOAL.md", goal(charter, profile)));
        keepSecretsOutOfGit(project.root().resolve(".gitignore"));
        Resources.folder(Project.class, SCHEMAS)
                .forEach((name, schema) ->
                        AtomicFiles.write(project.root().resolve("schemas").resolve(name), schema));
        writeIfAbsent(project.taxonomyFile(), Taxonomy.starterText());
        writeIfAbsent(project.mappingFile(), Mappings.starterText());
        JsonFiles.write(project.configFile(), config(charter, profile));
    }

    static void requireVacant(Project project) {
        if (project.exists()) {
            throw SiteliftException.badInput(project.root() + " holds a project already, which is left as it is."
                    + " Choose another folder with --project DIR, or see where this one stands with: sitelift status");
        }
    }

    private static Optional<CmsProfile> profile(Project project, @Nullable String cms) {
        if (cms == null) {
            return Optional.empty();
        }
        CmsProfiles profiles = ProfileFiles.profiles(project);
        Optional<CmsProfile> profile = profiles.named(cms);
        if (profile.isEmpty()) {
            List<String> near = NearNames.of(
                    cms, profiles.all().stream().map(CmsProfile::id).toList());
            project.warn("There is no profile for the CMS \"" + cms + "\", so detection.baseSelectors starts empty."
                    + (near.isEmpty() ? "" : " Did you mean " + near.get(0) + "?"));
        }
        return profile;
    }

    private static ObjectNode config(Charter charter, Optional<CmsProfile> profile) {
        ObjectNode config =
                Json.parse(Resources.bytes(ProjectCreator.class, "site-config.json"), "the starter site-config.json");
        config.put("domain", charter.url());
        config.put("sourceCMS", profile.map(CmsProfile::id).orElse(charter.cms()));
        Set<String> taken = charter.pages().stream()
                .flatMap(page -> Stream.ofNullable(page.slug()))
                .map(slug -> slug.toLowerCase(Locale.ROOT))
                .collect(Collectors.toCollection(HashSet::new));
        for (ListedPage page : charter.pages()) {
            String slug = Objects.requireNonNullElseGet(page.slug(), () -> Slugs.forUrl(page.url(), taken));
            taken.add(slug);
            config.withArray("pages")
                    .add(Json.MAPPER.<JsonNode>valueToTree(
                            new PageEntry(slug, page.url(), page.template(), page.alsoAt())));
        }
        config.withObjectProperty("cookieConsent").put("acceptSelector", charter.consentSelector());
        if (charter.authProvider() == null) {
            config.putObject("authentication").putNull("provider");
        } else {
            config.withObjectProperty("authentication").put("provider", charter.authProvider());
        }
        profile.ifPresent(cms -> config.withObjectProperty("detection")
                .set("baseSelectors", Json.MAPPER.valueToTree(cms.baseSelectors())));
        return config;
    }

    private static Goal goal(Charter charter, Optional<CmsProfile> profile) {
        return new Goal(
                Url.of(charter.url()).site(),
                charter.url(),
                profile.map(CmsProfile::name).orElse(Objects.requireNonNullElse(charter.cms(), "not known")),
                Objects.requireNonNullElse(charter.authProvider(), "none"),
                charter.consentSelector() == null
                        ? "found and dismissed automatically"
                        : "dismissed with " + charter.consentSelector(),
                charter.pages().stream()
                        .limit(PAGES_IN_GOAL)
                        .map(ListedPage::url)
                        .toList(),
                charter.pages().size() - PAGES_IN_GOAL);
    }

    /** A folder may have a .gitignore already, which gains the lines that it lacks. */
    private static void keepSecretsOutOfGit(Path file) {
        String existing = Files.exists(file) ? new String(AtomicFiles.read(file), StandardCharsets.ISO_8859_1) : "";
        Set<String> present = existing.lines().collect(Collectors.toSet());
        String missing = Resources.text(ProjectCreator.class, "gitignore.txt")
                .lines()
                .filter(line -> !present.contains(line))
                .map(line -> line + "\n")
                .collect(Collectors.joining());
        String joint = existing.isEmpty() || existing.endsWith("\n") ? "" : "\n";
        AtomicFiles.write(file, (existing + joint + missing).getBytes(StandardCharsets.ISO_8859_1));
    }

    private static void writeIfAbsent(Path file, String text) {
        if (!Files.exists(file)) {
            AtomicFiles.write(file, text);
        }
    }

    private record Goal(
            String site, String domain, String cms, String login, String consent, List<String> pages, int morePages) {}
}
