package io.sitelift.internal.project;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.sitelift.internal.config.PageEntry;
import io.sitelift.internal.config.SiteConfig;
import io.sitelift.internal.config.Slugs;
import io.sitelift.internal.error.SiteliftException;
import io.sitelift.internal.files.Json;
import io.sitelift.internal.files.JsonFiles;
import io.sitelift.internal.files.Spelling;
import io.sitelift.internal.taxonomy.Taxonomy;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;

/** A project's folder. Nothing is cached: each call reads the file as it is now. */
public final class Project {
    private final Path root;
    private final Consumer<String> warnings;
    private final Set<Path> proofread = ConcurrentHashMap.newKeySet();
    private final Set<String> warned = ConcurrentHashMap.newKeySet();

    private Project(Path root, Consumer<String> warnings) {
        this.root = root.toAbsolutePath().normalize();
        this.warnings = warnings;
    }

    /** The project in a folder that may not hold one yet. {@code warnings} receives what a person should be told. */
    public static Project at(Path root, Consumer<String> warnings) {
        return new Project(root, warnings);
    }

    /** The project in this folder; an error if there is none. */
    public static Project open(Path root, Consumer<String> warnings) {
        Project project = new Project(root, warnings);
        if (!project.exists()) {
            throw SiteliftException.badInput("There is no Sitelift project in " + project.root
                    + ". Name one with --project DIR, or make one with: sitelift run <url>");
        }
        return project;
    }

    public boolean exists() {
        return Files.isRegularFile(configFile());
    }

    public void warn(String message) {
        warnings.accept(message);
    }

    /** For what several steps of one command may each come upon. */
    public void warnOnce(String message) {
        if (warned.add(message)) {
            warn(message);
        }
    }

    public Path root() {
        return root;
    }

    public Path inventoryFolder() {
        return root.resolve("1-site-inventory");
    }

    private Path mappingFolder() {
        return root.resolve("2-eds-mapping");
    }

    public Path configFile() {
        return inventoryFolder().resolve("site-config.json");
    }

    public Path taxonomyFile() {
        return inventoryFolder().resolve("taxonomy.json");
    }

    /** Holds the project's own CMS profiles. */
    public Path profilesFolder() {
        return inventoryFolder().resolve("profiles");
    }

    public Path inventoryReport() {
        return inventoryFolder().resolve("component-inventory.html");
    }

    public Path overviewReport() {
        return inventoryFolder().resolve("site-overview.html");
    }

    public Path mappingFile() {
        return mappingFolder().resolve("component-mapping.json");
    }

    public Path mappingReport() {
        return mappingFolder().resolve("component-mapping.html");
    }

    public Path authoringGuide() {
        return mappingFolder().resolve("eds-authoring-guide.md");
    }

    /** The guide as a web page. */
    public Path authoringGuidePage() {
        return mappingFolder().resolve("eds-authoring-guide.html");
    }

    public Path edsScreenshotsFolder() {
        return mappingFolder().resolve("eds-screenshots");
    }

    public Path designFolder() {
        return root.resolve("4-eds-design");
    }

    /** What migrate-site remembers from run to run. */
    public Path designFile() {
        return designFolder().resolve("design.json");
    }

    public boolean isMigrated() {
        return Files.exists(designFile());
    }

    public Path designReport() {
        return designFolder().resolve("design-report.html");
    }

    public Path importReport() {
        return root.resolve("3-eds-content").resolve("import-report.html");
    }

    public PageFolder page(PageEntry page) {
        return new PageFolder(inventoryFolder().resolve("pages").resolve(page.slug()));
    }

    public SiteConfig config() {
        return readEdited(configFile(), SiteConfig.class);
    }

    /** The project's taxonomy, or the starter where the file is gone. */
    public Taxonomy taxonomy() {
        return Files.exists(taxonomyFile()) ? readEdited(taxonomyFile(), Taxonomy.class) : Taxonomy.starter();
    }

    /** Reads a file that people edit. The first reading warns of misspelt fields. */
    public <T extends Record> T readEdited(Path file, Class<T> type) {
        if (!proofread.add(file)) {
            return JsonFiles.read(file, type);
        }
        ObjectNode tree = JsonFiles.tree(file);
        Spelling.mistakes(tree, type).forEach(mistake -> warn("Warning: " + file.getFileName() + ": " + mistake));
        return Json.bind(tree, type, file.toString());
    }

    /** Changes site-config.json through its tree. A change that would make it invalid is refused. */
    public void updateConfig(Consumer<ObjectNode> change) {
        JsonFiles.update(
                configFile(),
                change.andThen(
                        tree -> Json.bind(tree, SiteConfig.class, configFile().toString())),
                warnings);
    }

    /** Lists the addresses that are not listed yet, and returns the entries of all that were given, in order. */
    public List<PageEntry> addPages(List<String> urls) {
        Map<String, PageEntry> byUrl = new HashMap<>();
        Set<String> taken = new HashSet<>();
        for (PageEntry page : config().pages()) {
            byUrl.putIfAbsent(page.url(), page);
            taken.add(page.slug().toLowerCase(Locale.ROOT));
        }
        List<PageEntry> added = new ArrayList<>();
        List<PageEntry> entries = new ArrayList<>();
        for (String url : new LinkedHashSet<>(urls)) {
            PageEntry page = byUrl.get(url);
            if (page == null) {
                page = new PageEntry(Slugs.forUrl(url, taken), url, null);
                taken.add(page.slug());
                added.add(page);
            }
            entries.add(page);
        }
        updateConfig(
                tree -> added.forEach(page -> tree.withArray("pages").add(Json.MAPPER.<JsonNode>valueToTree(page))));
        return entries;
    }
}
