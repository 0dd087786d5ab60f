package io.sitelift.internal.detect.type;

import io.sitelift.internal.detect.layout.Atom;
import io.sitelift.internal.detect.layout.Content;
import io.sitelift.internal.page.Node;
import java.util.List;
import java.util.Locale;
import java.util.Set;

final class SearchDetector implements Detector {
    private static final Set<String> QUERY_NAMES =
            Set.of("q", "s", "query", "search", "keys", "keyword", "keywords", "term");

    @Override
    public String type() {
        return Types.SEARCH;
    }

    @Override
    public Evidence weigh(Candidate candidate) {
        if (!candidate.isWhole()
                || candidate.block().atoms().size() > 4
                || candidate.content().has(candidate.stage()::isHeading)) {
            return Evidence.none();
        }
        return new Evidence().add(isSearch(candidate.content()), 0.9, "one field for a search term");
    }

    static boolean isSearch(Content content) {
        List<Atom> fields = content.of(Atom.Kind.FIELD);
        if (fields.size() != 1) {
            return false;
        }
        Node field = fields.get(0).node();
        return field.attribute("type").equals("search")
                || QUERY_NAMES.contains(field.attribute("name").toLowerCase(Locale.ROOT))
                || field.within(node -> node.hasRole("search")
                        || node.is("search")
                        || (node.is("form") && node.attribute("action").contains("search")));
    }
}
