package io.sitelift.internal.discover;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.sitelift.internal.config.PageEntry;
import io.sitelift.internal.files.Json;
import io.sitelift.internal.project.Project;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** Addresses that lead to a page which is listed under another: by a redirect, a refresh or a canonical address. */
final class Aliases {
    private final Map<String, PageAddress> targets = new HashMap<>();
    private final Map<String, PageAddress> former = new LinkedHashMap<>();

    /** Links to {@code alias} must be sent to the page in future. */
    void moved(PageAddress alias, PageAddress page) {
        if (!alias.key().equals(page.key())) {
            same(alias, page);
            former.putIfAbsent(alias.key(), alias);
        }
    }

    /** A listed page ends at {@code alias}, as its record will say. */
    void same(PageAddress alias, PageAddress page) {
        if (!alias.key().equals(page.key())) {
            targets.putIfAbsent(alias.key(), page);
        }
    }

    /** The keys that an address leads through, its own first. */
    Set<String> trail(PageAddress address) {
        Set<String> trail = new LinkedHashSet<>();
        PageAddress next = address;
        while (next != null && trail.add(next.key())) {
            next = targets.get(next.key());
        }
        return trail;
    }

    /** Adds each page's former addresses to its {@code alsoAt}, from which the import makes redirects. */
    void saveTo(Project project) {
        Map<String, PageEntry> listed = new HashMap<>();
        for (PageEntry page : project.config().pages()) {
            PageAddress.of(page.url()).ifPresent(address -> listed.putIfAbsent(address.key(), page));
        }
        Map<String, List<String>> gained = new HashMap<>();
        for (PageAddress alias : former.values()) {
            trail(alias).stream()
                    .map(listed::get)
                    .filter(Objects::nonNull)
                    .findFirst()
                    .filter(page -> isNews(alias, page))
                    .ifPresent(page -> gained.computeIfAbsent(page.slug(), slug -> new ArrayList<>(page.alsoAt()))
                            .add(alias.url()));
        }
        if (!gained.isEmpty()) {
            project.updateConfig(tree -> tree.withArray("pages").forEach(page -> {
                List<String> urls = gained.get(page.path("slug").asText());
                if (urls != null && page instanceof ObjectNode entry) {
                    entry.set("alsoAt", Json.MAPPER.valueToTree(urls));
                }
            }));
        }
    }

    /** A page's own path with parameters added leads to it without further help. */
    private static boolean isNews(PageAddress alias, PageEntry page) {
        PageAddress own = PageAddress.of(page.url()).orElseThrow();
        boolean ownPath = own.key().equals(alias.key())
                || (own.query().isEmpty() && own.segments().equals(alias.segments()));
        return !ownPath && !page.alsoAt().contains(alias.url());
    }
}
