package io.sitelift.internal.address;

import io.sitelift.internal.compose.Draft;
import io.sitelift.internal.document.EdsDocument;
import io.sitelift.internal.document.Setting;
import io.sitelift.internal.document.Span;
import io.sitelift.internal.files.Fields;
import io.sitelift.internal.model.Warning;
import io.sitelift.internal.prompt.PlainText;
import io.sitelift.internal.url.Url;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Points links at the new paths, and anchors at the ids that EDS gives to headings. */
public final class LinkRewriter {
    private static final int MOST_NAMED = 6;

    private final SitePaths paths;
    private final LinkedFiles files;
    private final Set<String> analysed;
    private final Map<String, Map<String, Landing>> landings = new HashMap<>();

    private record Landing(String id, boolean exact) {}

    /** {@code analysed} holds the slugs of the pages that an import writes. */
    public LinkRewriter(SitePaths paths, LinkedFiles files, Set<String> analysed) {
        this.paths = paths;
        this.files = files;
        this.analysed = analysed;
    }

    /** Makes a page's old ids known. {@code headingIds} has the new id of each of its headings. */
    public void addAnchors(String slug, Map<String, Draft.Anchor> anchors, List<String> headingIds) {
        Map<String, Landing> known = new HashMap<>();
        anchors.forEach((id, anchor) -> known.put(id, new Landing(headingIds.get(anchor.heading()), anchor.exact())));
        landings.put(slug, known);
    }

    /** {@code slug} names the page that the document is; it is null for one that many pages show. */
    public EdsDocument rewrite(EdsDocument document, @Nullable String slug, Consumer<Warning> notes) {
        Set<String> strangers = new TreeSet<>();
        EdsDocument rewritten = document.rewritten(line -> line.stream()
                .map(span -> span.href() == null || staysBehind(span, notes)
                        ? span
                        : relinked(span, target(Objects.requireNonNull(span.href()), slug, strangers, notes)))
                .toList());
        if (!strangers.isEmpty()) {
            notes.accept(new Warning(
                    "not-imported",
                    "It links to " + PlainText.count(strangers.size(), "page")
                            + " that the project has not analysed, by the paths that they will get: "
                            + strangers.stream().limit(MOST_NAMED).collect(Collectors.joining(", "))
                            + (strangers.size() > MOST_NAMED ? " and more." : ".")));
        }
        List<Setting> metadata = rewritten.metadata().stream()
                .map(row -> row.namesAPage()
                        ? Setting.of(row.key(), whole(row.value().text()))
                        : row)
                .toList();
        return rewritten.withMetadata(metadata);
    }

    /** Where a link leads from a document that many pages show. A file is not fetched for this, and keeps its address. */
    public String shared(String href) {
        Url address = Url.of(href);
        return paths.slugAt(address).isEmpty() && LinkedFiles.isFile(address)
                ? files.pathOf(href).orElse(href)
                : target(href, null, new HashSet<>(), note -> {});
    }

    /** Search engines want a whole address. The site keeps its domain, and the page has its new path there. */
    private String whole(String href) {
        Url address = Url.of(href);
        String target = shared(href);
        return target.startsWith("/") ? address.root() + target : href;
    }

    /** A frame that shows a page of the old site must go on showing it there, unless that page is imported. */
    private boolean staysBehind(Span span, Consumer<Warning> notes) {
        Url address = Url.of(span.text());
        boolean stays = span.text().equals(span.href())
                && paths.isInternal(address)
                && !LinkedFiles.isFile(address)
                && paths.slugAt(address).filter(analysed::contains).isEmpty();
        if (stays) {
            notes.accept(new Warning(
                    "not-imported", span.text() + " is embedded or spelt out, and still leads to the old site."));
        }
        return stays;
    }

    /** For a folder below the top of a checkout, which links have to name. The site has one index, at its top. */
    public static EdsDocument mounted(EdsDocument document, String mount) {
        return document.rewritten(line -> line.stream()
                .map(span -> Fields.text(span.href()).matches("(?s)/(?!query-index\\.json).*")
                        ? relinked(span, mount + span.href())
                        : span)
                .toList());
    }

    /** A link whose words are its own address stays so. */
    public static Span relinked(Span span, String href) {
        return (span.is(Span.Kind.TEXT) && span.text().equals(span.href()) ? span.withText(href) : span).linkedTo(href);
    }

    private String target(String href, @Nullable String from, Set<String> strangers, Consumer<Warning> notes) {
        Url address = Url.of(href);
        if (!paths.isInternal(address)) {
            return href;
        }
        String fragment = address.fragment().isEmpty() || SitePaths.isRoute(address) ? "" : "#" + address.fragment();
        Url bare = new Url(address.scheme(), address.authority(), address.path(), "", address.fragment());
        Optional<String> exact = paths.slugAt(address);
        if (exact.isEmpty() && LinkedFiles.isFile(address)) {
            LinkedFiles.Moved moved = files.move(href.replaceFirst("(?s)#.*", ""));
            Optional.ofNullable(moved.note()).ifPresent(notes);
            return moved.address() + fragment;
        }
        Optional<String> slug = exact.or(() -> paths.slugAt(bare));
        String query = exact.isPresent() || address.query().isEmpty() ? "" : "?" + address.query();
        String path = slug.map(paths::of).orElseGet(() -> SitePaths.pathFor(bare));
        if (slug.filter(analysed::contains).isEmpty()) {
            strangers.add(path);
        }
        if (path.matches(".*/(fragments|widgets)/.*")) {
            notes.accept(new Warning(
                    "auto-block",
                    "The boilerplate turns a link to " + path
                            + " into a block, because of the folder's name. Rename the folder."));
        }
        if (fragment.isEmpty() || slug.filter(landings::containsKey).isEmpty()) {
            return path + query + fragment;
        }
        String id =
                anchor(Objects.requireNonNull(landings.get(slug.get())), Url.decoded(address.fragment()), path, notes);
        return slug.get().equals(from) && query.isEmpty() ? "#" + id : path + query + (id.isEmpty() ? "" : "#" + id);
    }

    private static String anchor(Map<String, Landing> known, String id, String path, Consumer<Warning> notes) {
        Landing landing = known.get(id);
        // A migrated nav may have the new ids already.
        if (landing == null
                && known.values().stream().anyMatch(other -> other.id().equals(id))) {
            return id;
        }
        if (id.equalsIgnoreCase("top") && landing == null) {
            return "";
        }
        if (landing == null || !landing.exact()) {
            notes.accept(new Warning(
                    "anchor",
                    "No heading stands at " + path + "#" + id + ", so links to it lead to "
                            + (landing == null ? "the top of that page." : "the heading before it.")));
        }
        return landing == null ? "" : landing.id();
    }
}
