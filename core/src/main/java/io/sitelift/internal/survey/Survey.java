package io.sitelift.internal.survey;

import io.sitelift.internal.config.PageEntry;
import io.sitelift.internal.config.SiteConfig;
import io.sitelift.internal.error.SiteliftException;
import io.sitelift.internal.files.Digests;
import io.sitelift.internal.files.Json;
import io.sitelift.internal.files.JsonFiles;
import io.sitelift.internal.mapping.Pair;
import io.sitelift.internal.model.Component;
import io.sitelift.internal.model.PageComponents;
import io.sitelift.internal.project.Project;
import io.sitelift.internal.prompt.PlainText;
import io.sitelift.internal.taxonomy.Taxonomy;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Every page's result, read once and rolled up. */
public final class Survey {
    private static final String NO_TEMPLATE = "unassigned";

    /** Pages are parsed in parallel, and only so many whole results are in memory at a time. */
    private static final int BATCH_PAGES = 128;

    private static final int LONGEST_NAME = 80;

    private final Project project;
    private final SiteConfig config;
    private final Taxonomy taxonomy;
    private final @Nullable Discovered discovered;
    private final Map<String, PageSummary> pages = new LinkedHashMap<>();
    private final Map<Pair, Usage> pairs = new HashMap<>();
    private final Map<String, Usage> fragments = new LinkedHashMap<>();
    private final Map<String, String> pageDigests = new HashMap<>();
    private final Titles titles;
    private String digest;
    private @Nullable String siteName;

    private Survey(Project project) {
        this.project = project;
        config = project.config();
        taxonomy = project.taxonomy();
        discovered = JsonFiles.readIfPresent(Discovered.file(project), Discovered.class)
                .orElse(null);
        digest = Json.pretty(Arrays.asList(
                config.domain(),
                config.sourceCMS(),
                config.pages(),
                config.componentColors(),
                config.templateColors(),
                taxonomy,
                discovered));
        List<PageEntry> entries = config.pages();
        for (int from = 0; from < entries.size(); from += BATCH_PAGES) {
            entries.subList(from, Math.min(entries.size(), from + BATCH_PAGES)).parallelStream()
                    .map(entry -> PageResult.read(project, entry))
                    .toList()
                    .forEach(this::add);
        }
        titles = new Titles(pages.values().stream().map(PageSummary::title).toList());
    }

    public static Survey of(Project project) {
        return new Survey(project);
    }

    public Project project() {
        return project;
    }

    public SiteConfig config() {
        return config;
    }

    public Taxonomy taxonomy() {
        return taxonomy;
    }

    public Optional<Discovered> discovered() {
        return Optional.ofNullable(discovered);
    }

    /** What the site calls itself. */
    public synchronized String siteName() {
        if (siteName == null) {
            siteName = PlainText.shortened(SiteName.of(this, titles.siteName().orElse(null)), LONGEST_NAME);
        }
        return siteName;
    }

    /** A page's title without the site's name. */
    public String titleOf(PageSummary page) {
        return titles.shortTitle(page);
    }

    /** A page's title, or its path where the title would not tell it from others. */
    public String nameOf(PageSummary page) {
        return titles.isShared(page) ? page.path() : titleOf(page);
    }

    /** In the project's order. */
    public List<PageSummary> pages() {
        return List.copyOf(pages.values());
    }

    public List<PageSummary> pages(Predicate<PageSummary> wanted) {
        return pages.values().stream().filter(wanted).toList();
    }

    /** How many pages the project lists. */
    public int size() {
        return pages.size();
    }

    public PageSummary page(String slug) {
        return Objects.requireNonNull(pages.get(slug), slug);
    }

    /** The pages with findings, the worst first. */
    public List<PageSummary> doubtfulPages() {
        return pages.values().stream()
                .filter(page -> !page.findings().isEmpty())
                .sorted(PageSummary.BY_DOUBT)
                .toList();
    }

    /** Each type and variant that occurs, the most used first. */
    public List<Usage> pairs() {
        return pairs.values().stream().sorted(Usage.MOST_USED_FIRST).toList();
    }

    /** The components that repeat word for word, apart from header and footer; the most used first. */
    public List<Usage> fragments() {
        return fragments.values().stream()
                .filter(usage -> usage.slugs().size() > 1)
                .sorted(Usage.MOST_USED_FIRST)
                .toList();
    }

    public int instances() {
        return pairs.values().stream().mapToInt(Usage::instances).sum();
    }

    /** Each template's analysed pages, the largest template first. Pages without one are under {@link #NO_TEMPLATE}. */
    public Map<String, List<PageSummary>> templates() {
        Map<String, List<PageSummary>> groups = pages(PageSummary::analysed).stream()
                .collect(Collectors.groupingBy(Survey::templateOf, LinkedHashMap::new, Collectors.toList()));
        Map<String, List<PageSummary>> ranked = new LinkedHashMap<>();
        groups.entrySet().stream()
                .sorted(Comparator.comparingInt(group -> -group.getValue().size()))
                .forEach(group -> ranked.put(group.getKey(), group.getValue()));
        return ranked;
    }

    public static String templateOf(PageSummary page) {
        return Objects.requireNonNullElse(page.template(), NO_TEMPLATE);
    }

    /** Refuses to go on while no page has a result, as a report would have nothing to say. */
    public Survey requireResults() {
        if (pages(page -> page.state() != PageSummary.State.PENDING).isEmpty()) {
            throw SiteliftException.badInput(
                    "No page has been analysed yet. Run: " + NextStep.command(project, "analyze-page --all"));
        }
        return this;
    }

    /** How many pages the site is known to have. */
    public int pagesFound() {
        return Math.max(pages.size(), discovered == null ? 0 : discovered.pagesFound());
    }

    /** Whether the search for pages stopped early, so that {@link #pagesFound} is only a lower bound. */
    public boolean mayHaveMorePages() {
        return discovered != null && !discovered.complete();
    }

    /** A sentence on what share of the site the project lists; empty if it lists all that there is. */
    public Optional<String> sampling() {
        String found = PlainText.count(pagesFound(), "page");
        String sample = "A sample of " + PlainText.number(pages.size());
        int percent = PlainText.percent(pages.size(), pagesFound());
        boolean all = pagesFound() == pages.size();
        if (!mayHaveMorePages()) {
            return all ? Optional.empty() : Optional.of(sample + " of the " + found + " found (" + percent + "%).");
        }
        return Optional.of((all
                        ? "The site has at least " + found
                        : sample + " of at least " + found + " (at most " + percent + "%)")
                + ". Not every page's links were read, so there may be more.");
    }

    /** Changes whenever the page's entry, result or error does. */
    public String fingerprintOf(PageSummary page) {
        return page.entry() + pageDigests.getOrDefault(page.slug(), "");
    }

    /** Changes whenever a report made from these results and from {@code more} would. */
    String fingerprint(Object... more) {
        return Digests.of(digest + Json.pretty(more));
    }

    private void add(PageResult page) {
        String slug = page.summary().slug();
        pages.put(slug, page.summary());
        pageDigests.put(slug, page.digest());
        digest = Digests.of(digest + page.digest());
        PageComponents result = page.result();
        if (result == null) {
            return;
        }
        for (Component component : result.components()) {
            Example instance = new Example(slug, result.picture(), result.lean(), component);
            Pair pair = Pair.of(component);
            pairs.computeIfAbsent(pair, Usage::new).add(instance);
            if (component.fragment() != null && !component.chrome()) {
                fragments
                        .computeIfAbsent(component.fragment(), name -> new Usage(pair))
                        .add(instance);
            }
        }
    }
}
