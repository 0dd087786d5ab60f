package io.sitelift.internal.analysis;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.sitelift.internal.config.PageEntry;
import io.sitelift.internal.config.SiteConfig;
import io.sitelift.internal.config.Slugs;
import io.sitelift.internal.error.NearNames;
import io.sitelift.internal.error.SiteliftException;
import io.sitelift.internal.files.Json;
import io.sitelift.internal.project.Project;
import io.sitelift.internal.url.SiteAddress;
import io.sitelift.internal.url.Url;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Finds the pages that a person means by slugs and addresses, and lists those that are new. */
public final class PageChoice {
    private static final int LISTED_SLUGS = 10;

    private PageChoice() {}

    /**
     * Changes site-config.json only once every name is known to be good.
     *
     * @param slug the slug for the one address given
     * @param template set on all of the pages
     */
    public static List<PageEntry> of(
            Project project, List<String> names, @Nullable String slug, @Nullable String template) {
        SiteConfig config = project.config();
        Map<String, PageEntry> listed = new HashMap<>();
        Map<String, String> spellings = new HashMap<>();
        for (PageEntry page : config.pages()) {
            listed.putIfAbsent(page.url(), page);
            listed.put(page.slug(), page);
            spellings.putIfAbsent(Url.of(page.url()).pageKey(), page.url());
        }
        List<String> added = new ArrayList<>();
        List<String> keys = new ArrayList<>();
        for (String name : names) {
            String key = listed.containsKey(name) ? name : address(config, name);
            if (!listed.containsKey(key)) {
                key = Objects.requireNonNullElse(
                        spellings.putIfAbsent(Url.of(key).pageKey(), key), key);
            }
            keys.add(key);
            if (!listed.containsKey(key)) {
                added.add(key);
            }
        }
        if (slug != null) {
            if (keys.size() != 1) {
                throw SiteliftException.badInput("--slug names one page. Give exactly one address with it.");
            }
            listed.put(keys.get(0), named(project, config, keys.get(0), listed.get(keys.get(0)), slug));
        } else if (!added.isEmpty()) {
            project.addPages(added).forEach(page -> listed.put(page.url(), page));
        }
        List<PageEntry> pages = keys.stream()
                .map(key -> Objects.requireNonNull(listed.get(key)))
                .distinct()
                .toList();
        return template == null ? pages : withTemplate(project, pages, template);
    }

    private static String address(SiteConfig config, String name) {
        if (name.startsWith("/") && Url.of(config.domain()).isWeb()) {
            return Url.of(config.domain()).origin() + name;
        }
        if (name.contains(":") || name.contains("/")) {
            return SiteAddress.require(name);
        }
        List<String> slugs = config.pages().stream().map(PageEntry::slug).toList();
        List<String> near = NearNames.of(name, slugs);
        String known = slugs.isEmpty()
                ? "The project lists no pages yet."
                : "The project has: " + String.join(", ", slugs.subList(0, Math.min(slugs.size(), LISTED_SLUGS)))
                        + (slugs.size() > LISTED_SLUGS ? ", ..." : ".");
        throw SiteliftException.badInput("No page has the slug \"" + name + "\". "
                + (near.isEmpty() ? known : "Did you mean: " + String.join(", ", near) + "?")
                + " To add a page, give its whole address.");
    }

    private static PageEntry named(
            Project project, SiteConfig config, String url, @Nullable PageEntry listed, String slug) {
        if (!Slugs.isSafe(slug)) {
            throw SiteliftException.badInput("--slug \"" + slug + "\" cannot name a folder: " + Slugs.RULE + ".");
        }
        Optional<PageEntry> owner = config.pages().stream()
                .filter(page -> page.slug().equalsIgnoreCase(slug))
                .findFirst();
        if (owner.isPresent() && (listed == null || !owner.get().url().equals(listed.url()))) {
            throw SiteliftException.badInput(
                    "The slug \"" + slug + "\" belongs to " + owner.get().url() + ". Choose another.");
        }
        if (owner.isPresent()) {
            return owner.get();
        }
        if (listed != null) {
            throw SiteliftException.badInput(listed.url() + " is listed already, as \"" + listed.slug()
                    + "\". Leave --slug out, or change the slug in site-config.json.");
        }
        PageEntry page = new PageEntry(slug, url, null);
        project.updateConfig(tree -> tree.withArray("pages").add(Json.MAPPER.<JsonNode>valueToTree(page)));
        return page;
    }

    private static List<PageEntry> withTemplate(Project project, List<PageEntry> pages, String template) {
        Set<String> slugs = pages.stream().map(PageEntry::slug).collect(Collectors.toSet());
        project.updateConfig(tree -> tree.withArray("pages").forEach(page -> {
            if (page instanceof ObjectNode entry
                    && slugs.contains(entry.path("slug").asText())) {
                entry.put("template", template);
            }
        }));
        return pages.stream()
                .map(page -> new PageEntry(page.slug(), page.url(), template, page.alsoAt()))
                .toList();
    }
}
