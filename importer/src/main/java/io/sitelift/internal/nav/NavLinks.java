package io.sitelift.internal.nav;

import io.sitelift.internal.address.LinkRewriter;
import io.sitelift.internal.document.EdsDocument;
import io.sitelift.internal.files.Fields;
import io.sitelift.internal.url.Url;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/**
 * What an import leaves in its folder for migrate-header, which knows no project.
 *
 * @param navs the paths of its nav documents
 * @param links for a link of the old site, without its host, where it leads now
 */
public record NavLinks(List<String> navs, Map<String, String> links) {
    public static final String FILE = ".sitelift-nav.json";
    public static final String LEDGER = ".sitelift-import.json";

    public NavLinks {
        navs = Fields.list(navs);
        links = Fields.map(links);
    }

    /** {@code addresses} are whole ones, of which those of the old site are kept. */
    public static NavLinks of(List<String> navs, Collection<String> addresses, LinkRewriter rewriter) {
        Map<String, String> links = new TreeMap<>();
        for (String address : addresses) {
            String target = rewriter.shared(address);
            if (target.startsWith("/")) {
                links.putIfAbsent(key(address), target);
            }
        }
        return new NavLinks(navs, links);
    }

    /** The nav with the new paths and anchors. A link that is not known stays, and has its redirect if it has a page. */
    public EdsDocument applyTo(EdsDocument nav) {
        return nav.rewritten(line -> line.stream()
                .map(span -> Fields.text(span.href()).startsWith("/")
                        ? span.linkedTo(target(Fields.text(span.href())))
                        : span)
                .toList());
    }

    private String target(String href) {
        String page = href.replaceFirst("(?s)#.*", "");
        return Optional.ofNullable(links.get(key(href)))
                .or(() -> Optional.ofNullable(links.get(key(page))).map(path -> path + href.substring(page.length())))
                .orElse(href);
    }

    private static String key(String address) {
        Url parts = Url.of(address);
        String path = parts.path().replaceFirst("(?i)(^|/)index\\.\\w+$", "/");
        return Url.decoded((path.isEmpty() ? "/" : path)
                + (parts.query().isEmpty() ? "" : "?" + parts.query())
                + (parts.fragment().isEmpty() ? "" : "#" + parts.fragment()));
    }
}
