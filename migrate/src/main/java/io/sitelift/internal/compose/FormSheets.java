package io.sitelift.internal.compose;

import io.sitelift.internal.detect.dom.Node;
import io.sitelift.internal.document.EdsNames;
import io.sitelift.internal.document.Flow;
import io.sitelift.internal.document.Sheet;
import io.sitelift.internal.document.Span;
import io.sitelift.internal.read.FormControls;
import io.sitelift.internal.read.Passage;
import io.sitelift.internal.read.SourcePage;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** The site's forms as the form block's sheets. Forms with the same fields share one. */
public final class FormSheets {
    private static final List<String> COLUMNS =
            List.of("type", "field", "label", "required", "default", "placeholder", "options", "help");

    private final Map<Sheet, String> paths = new LinkedHashMap<>();

    /** Each sheet with its path, which has no ending. */
    public Map<Sheet, String> all() {
        return paths;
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
        Set<String> names = new HashSet<>();
        Sheet sheet = new Sheet(
                COLUMNS,
                groups.values().stream().map(group -> row(group, names, page)).toList());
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
        page.note(
                "form",
                "The form " + path
                        + " needs a service that receives its answers: link to it in a second row of the block."
                        + action);
        return Flow.EdsBlock.stacked(
                title, List.of(List.of(Flow.Paragraph.of(Span.link(path + ".json", path + ".json")))));
    }

    /** What a field offers to a visitor. */
    private record Offer(String label, String placeholder, String preset, List<String> options) {}

    private static Offer offer(List<Node> group, FormControls controls) {
        Node field = group.get(0);
        if (field.is("select")) {
            Predicate<Node> isPrompt =
                    option -> option.has("value") && option.attribute("value").isEmpty();
            List<Node> all =
                    field.subtree().stream().filter(node -> node.is("option")).toList();
            List<Node> options = all.stream().filter(isPrompt.negate()).toList();
            String prompt =
                    all.stream().filter(isPrompt).map(Node::text).findFirst().orElse("");
            return new Offer(
                    controls.ownLabel(field).isEmpty() && !prompt.isEmpty() ? prompt : controls.label(field),
                    prompt,
                    options.stream()
                            .filter(option -> option.has("selected"))
                            .map(Node::text)
                            .findFirst()
                            .orElse(""),
                    options.stream().map(Node::text).toList());
        }
        if (FormControls.type(field).matches("radio|checkbox")) {
            Function<Node, String> named = node -> controls.ownLabel(node).isEmpty() && node.has("value")
                    ? node.attribute("value")
                    : controls.label(node);
            return new Offer(
                    FormControls.legend(field).map(Node::text).orElse(""),
                    "",
                    group.stream()
                            .filter(node -> node.has("checked"))
                            .map(named)
                            .findFirst()
                            .orElse(""),
                    group.stream().map(named).toList());
        }
        String preset =
                field.is("textarea") ? field.text() : FormControls.isButton(field) ? "" : field.attribute("value");
        return new Offer(controls.label(field), field.attribute("placeholder"), preset, List.of());
    }

    private static List<String> row(List<Node> group, Set<String> names, SourcePage page) {
        Node field = group.get(0);
        String type = FormControls.type(field);
        Offer offer = offer(group, page.controls());
        String label = offer.label();
        List<String> options = offer.options();
        if (options.isEmpty() && type.equals("select")) {
            // The block fails on a list without options.
            type = "text";
            page.note("form", "The list “" + label + "” has no options in the record, so it became a text field.");
        }
        boolean required = group.stream()
                .anyMatch(node ->
                        node.has("required") || node.attribute("aria-required").equals("true"));
        String name =
                EdsNames.unique(EdsNames.segment(field.has("name") ? field.attribute("name") : label, "field"), names);
        String help = page.tree()
                .withId(field.attribute("aria-describedby"))
                .filter(node -> !node.shows())
                .map(Node::text)
                .orElse("");
        return List.of(
                type,
                name,
                required ? label.replaceFirst("\\s*\\*$", "") : label,
                required ? "true" : "",
                withoutCommas(offer.preset(), options),
                offer.placeholder(),
                options.stream()
                        .map(option -> withoutCommas(option, List.of(option)))
                        .collect(Collectors.joining(", ")),
                help);
    }

    /** Commas divide the options, so one within an option becomes a mark that looks the same. */
    private static String withoutCommas(String text, List<String> options) {
        return options.contains(text) ? text.replace(',', '‚') : text;
    }
}
