package io.sitelift.internal.address;

import io.sitelift.internal.config.PageEntry;
import io.sitelift.internal.document.EdsNames;
import io.sitelift.internal.document.Sheet;
import io.sitelift.internal.model.Warning;
import io.sitelift.internal.survey.PageSummary;
import io.sitelift.internal.url.Url;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** The EDS path of each page of a site. A path starts with a slash, and ends with one for a folder's index. */
public final class SitePaths {
    private static final String PAGE_ENDING = "(?i)\\.(s?html?|xhtml|php\\d?|aspx?|jsp|cfm|do|cgi)$";
    private static final String INDEX = "(?i)(^|/)(index(\\.\\w+)?|default\\.\\w+)$";
    /** EDS allows 900 characters; the rest is room for a number and an ending. */
    private static final int LONGEST = 860;

    private static final Set<String> RESERVED = Set.of("/nav", "/footer", "/redirects", "/metadata");

    private final Map<String, String> paths = new HashMap<>();
    private final Set<String> taken = new HashSet<>(RESERVED);
    private final Set<String> hosts = new HashSet<>();
    private final Map<String, String> slugs = new HashMap<>();
    /** By slug, the other addresses of pages that have no redirects yet. */
    private final Map<String, List<String>> formerAddresses = new HashMap<>();

    private final Map<String, String> redirects = new LinkedHashMap<>();
    private final Map<String, List<Warning>> notes = new HashMap<>();

    /** A page whose path is valid already keeps it. Among the others, the earlier wins a contested path. */
    public SitePaths(String domain, List<PageEntry> pages) {
        hosts.add(Url.of(domain).siteAndPort());
        for (PageEntry page : pages.stream()
                .sorted(Comparator.comparing(page -> !isValid(Url.of(page.url()))))
                .toList()) {
            String wanted = pathFor(Url.of(page.url()));
            String path = claim(wanted);
            paths.put(page.slug(), path);
            if (!path.equals(wanted)) {
                note(
                        page.slug(),
                        "collision",
                        "Its path would be " + wanted + ", which "
                                + (RESERVED.contains(wanted) ? "EDS uses itself" : "another page has") + ". It became "
                                + path + ".");
            }
        }
        pages.forEach(page -> slugs.putIfAbsent(key(Url.of(page.url()), false), page.slug()));
        pages.forEach(page -> alsoAt(page.slug(), page.url()));
        for (PageEntry page : pages) {
            Url own = Url.of(page.url());
            List<String> urls = page.alsoAt().stream()
                    .map(url -> url.startsWith("/") ? own.root() + url : url)
                    .toList();
            urls.forEach(url -> alsoAt(page.slug(), url));
            formerAddresses.put(page.slug(), urls);
        }
    }

    /** The path that an address gets where no other page contests it. */
    static String pathFor(Url address) {
        String path = Url.decoded(address.path().replaceFirst("(?i);jsessionid=.*", ""))
                .replaceFirst(INDEX, "$1")
                .replaceFirst(PAGE_ENDING, "");
        String state = address.query() + (isRoute(address) ? " " + address.fragment() : "");
        String whole = state.isBlank() ? path : path + " " + Url.decoded(state).replace('/', ' ');
        String steps = Arrays.stream(whole.split("/"))
                .filter(step -> !step.isBlank())
                .map(step -> "/" + EdsNames.segment(step, "page"))
                .collect(Collectors.joining());
        if (steps.length() > LONGEST) {
            return steps.substring(0, LONGEST).replaceFirst("[/-]+$", "");
        }
        return steps.isEmpty() || whole.endsWith("/") ? steps + "/" : steps.replaceFirst("/index$", "/");
    }

    /** The path if it is free, else one with a number. */
    public String claim(String wanted) {
        String path = wanted;
        for (int n = 2; !taken.add(path); n++) {
            path = (wanted.endsWith("/") ? wanted + "index" : wanted) + "-" + n;
        }
        return path;
    }

    /** Notes an address at which the old site has the page, such as the one that it redirects to. */
    public void alsoAt(String slug, String url) {
        Url address = Url.of(url);
        hosts.add(address.siteAndPort());
        slugs.putIfAbsent(key(address, false), slug);
        slugs.putIfAbsent(key(address, true), slug);
    }

    /** Sends visitors of an old address, and of the page's {@code alsoAt}, to its new path, or says why not. */
    public void redirect(String slug, String url) {
        redirectOne(slug, url);
        Optional.ofNullable(formerAddresses.remove(slug))
                .ifPresent(urls -> urls.forEach(former -> redirectOne(slug, former)));
    }

    private void redirectOne(String slug, String url) {
        Url address = Url.of(url);
        String old = address.escapedPath();
        if (!address.query().isEmpty() || isRoute(address)) {
            note(
                    slug,
                    "no-redirect",
                    "EDS redirects by path alone, so " + PageSummary.pathOf(url) + " needs a rule in the CDN.");
        } else if (!old.equals(of(slug))
                && (taken.contains(old)
                        || !redirects.computeIfAbsent(old, free -> of(slug)).equals(of(slug)))) {
            note(
                    slug,
                    "no-redirect",
                    "Its old path " + old + " has no redirect, which would hide the document that is there now.");
        }
    }

    void redirectFile(String old, String path) {
        if (!old.equals(path)) {
            redirects.putIfAbsent(old, path);
        }
    }

    public String of(String slug) {
        return Objects.requireNonNull(paths.get(slug), slug);
    }

    public Set<String> taken() {
        return Set.copyOf(taken);
    }

    public List<Warning> notes(String slug) {
        return notes.getOrDefault(slug, List.of());
    }

    public Sheet redirects() {
        return new Sheet(
                List.of("Source", "Destination"),
                redirects.entrySet().stream()
                        .map(row -> List.of(row.getKey(), row.getValue()))
                        .toList());
    }

    boolean isInternal(Url address) {
        return address.isWeb() && hosts.contains(address.siteAndPort());
    }

    /** The slug of the page at an address, however its ending and its case are written. */
    Optional<String> slugAt(Url address) {
        return Optional.ofNullable(slugs.getOrDefault(key(address, false), slugs.get(key(address, true))));
    }

    /** Whether the part after # names a page of a single-page application, and no place on one. */
    static boolean isRoute(Url address) {
        return address.fragment().matches("(?s)[!/].+");
    }

    private static boolean isValid(Url address) {
        return pathFor(address).equals(address.path().isEmpty() ? "/" : address.path());
    }

    private static String key(Url address, boolean loosely) {
        String path = Url.decoded(address.path());
        String loose = path.replaceFirst(INDEX, "")
                .replaceFirst(PAGE_ENDING, "")
                .replaceFirst("/+$", "")
                .toLowerCase(Locale.ROOT);
        return (loosely ? "~" + loose : path) + "?" + Url.decoded(address.query())
                + (isRoute(address) ? address.fragment() : "") + " " + address.siteAndPort();
    }

    private void note(String slug, String code, String message) {
        notes.computeIfAbsent(slug, first -> new ArrayList<>()).add(new Warning(code, message));
    }
}
