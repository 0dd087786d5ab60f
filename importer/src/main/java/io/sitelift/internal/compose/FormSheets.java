package io.sitelift.internal.compose;

import io.sitelift.internal.document.EdsDocument;
import io.sitelift.internal.document.EdsNames;
import io.sitelift.internal.document.Flow;
import io.sitelift.internal.document.Sheet;
import io.sitelift.internal.document.Span;
import io.sitelift.internal.files.Fields;
import io.sitelift.internal.page.Node;
import io.sitelift.internal.read.FormControls;
import io.sitelift.internal.read.Passage;
import io.sitelift.internal.read.SourcePage;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** The site's forms as the form block's sheets. Forms with the same fields share one. */
public final class FormSheets {

    private final Map<Sheet, String> paths = new LinkedHashMap<>();

    /** Each sheet with its path, which has no ending. */
    public Map<Sheet, String> all() {
        return paths;
    }

    /** The sheets of a document's forms. */
    public List<Sheet> of(EdsDocument document) {
        Set<String> linked =
                document.allSpans().map(span -> Fields.text(span.href())).collect(Collectors.toSet());
        return paths.entrySet().stream()
                .filter(form -> linked.contains(form.getValue() + ".json"))
                .map(Map.Entry::getKey)
                .toList();
    }

    /** The block for some fields of one form. */
    Flow.EdsBlock block(String title, List<Passage> fields, SourcePage page, String pageName) {
        Map<Object, List<Node>> groups = new LinkedHashMap<>();
        for (Passage field : fields) {
            Node node = field.node();
            boolean choice = FormControls.type(node).matches("radio|checkbox") && node.has("name");
            groups.computeIfAbsent(choice ? node.attribute("name") : node, key -> new ArrayList<>())
                    .add(node);
        }
        FormRows rows = new FormRows(page);
        groups.values().forEach(rows::add);
        Sheet sheet = rows.sheet();
        String path = paths.get(sheet);
        if (path == null) {
            path = EdsNames.unique("/forms/" + EdsNames.segment(pageName, "form"), new HashSet<>(paths.values()));
            paths.put(sheet, path);
        }
        String action = FormControls.formOf(fields.get(0).node())
                .map(form -> form.attribute("action").strip())
                .filter(address -> !address.isEmpty() && !address.startsWith("#"))
                .map(address -> " The old form sent them to " + page.tree().resolve(address) + ".")
                .orElse("");
        // Without a second link the browser would put the answers into the page's address.
        String receiver = path + "-receiver";
        page.note(
                "form",
                "The form " + path + " sends its answers to " + receiver
                        + ", where nothing listens yet. Change the block's second link to a service that takes JSON."
                        + action);
        return Flow.EdsBlock.stacked(title, List.of(linkTo(path + ".json"), linkTo(receiver)));
    }

    private static List<Flow> linkTo(String path) {
        return List.of(Flow.Paragraph.of(Span.link(path, path)));
    }
}
