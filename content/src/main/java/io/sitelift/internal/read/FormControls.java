package io.sitelift.internal.read;

import io.sitelift.internal.document.Span;
import io.sitelift.internal.page.Node;
import io.sitelift.internal.page.PageTree;
import io.sitelift.internal.page.Words;
import io.sitelift.internal.prompt.PlainText;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A page's form fields and their labels. */
public final class FormControls {
    private static final int LONGEST_LOOSE_LABEL = 80;

    private final Map<Node, Node> labels = new HashMap<>();
    private final Set<Node> labelling = new HashSet<>();

    FormControls(PageTree tree) {
        Map<String, Node> pointing = new HashMap<>();
        tree.nodes().stream()
                .filter(node -> node.is("label") && !node.attribute("for").isEmpty())
                .forEach(label -> pointing.putIfAbsent(label.attribute("for"), label));
        for (Node node : tree.nodes()) {
            if (isControl(node) && isField(node) && !isButton(node)) {
                Optional.ofNullable(pointing.get(node.attribute("id")))
                        .or(() -> node.closest(above -> above.is("label")))
                        .or(() -> looseLabel(node))
                        .ifPresent(label -> labels.put(node, label));
                legend(node).ifPresent(labelling::add);
            }
        }
        labelling.addAll(labels.values());
    }

    public static boolean isControl(Node node) {
        return node.is("input") || node.is("select") || node.is("textarea");
    }

    /** Whether a control takes no answer: text to be read, a tick in a table, or a button that is a link. */
    static boolean onlyShows(Node control) {
        boolean locked = control.has("disabled") || control.has("readonly");
        return (control.is("textarea") && locked && !control.text().isEmpty())
                || (type(control).matches("checkbox|radio")
                        && locked
                        && control.closest(node -> node.is("td")).isPresent())
                || (control.attribute("type").equalsIgnoreCase("button") && SourcePage.leadsSomewhere(control));
    }

    /** The words of such a control. {@code href} is where it leads. */
    static Optional<Passage> shownText(Node control, @Nullable String href) {
        if (!isControl(control) || !onlyShows(control)) {
            return Optional.empty();
        }
        Span words = Span.text(control.is("textarea") ? control.text() : Words.tidy(control.attribute("value")))
                .linkedTo(href);
        Passage passage = Passage.of(Passage.TEXT, control, words);
        return Optional.of(href == null ? passage : Links.button(passage, Span.Mark.BOLD))
                .filter(Passage::isWorded);
    }

    /** The type that the form block knows it by. */
    public static String type(Node field) {
        String type = field.attribute("type").toLowerCase(Locale.ROOT);
        if (field.is("select") || field.is("textarea")) {
            return field.name();
        }
        if (field.is("button") || type.matches("submit|image|button|reset")) {
            return type.equals("reset") ? type : "submit";
        }
        return type.matches("[a-z-]+") ? type : "text";
    }

    public static boolean isButton(Node field) {
        return type(field).matches("submit|reset");
    }

    public static boolean isRequired(Node field) {
        return field.has("required") || field.attribute("aria-required").equals("true");
    }

    /** Whether an option only asks for a choice. */
    public static boolean isPrompt(Node option) {
        return option.has("value") && option.attribute("value").isEmpty();
    }

    /** The form that it is in. */
    public static Optional<Node> formOf(Node field) {
        return field.closest(node -> node.is("form"));
    }

    /** Whether a visitor fills it in or sends a form with it. Styles often hide a box or a list behind a drawn one. */
    public boolean isField(Node node) {
        if (node.is("button")) {
            return !node.attribute("type").equalsIgnoreCase("button")
                    && !SourcePage.leadsSomewhere(node)
                    && !node.has("aria-expanded")
                    && node.visible().hasArea()
                    && formOf(node)
                            .filter(form -> node.has("type") || form.characters() < 3000)
                            .isPresent();
        }
        if (!isControl(node) || type(node).equals("hidden") || LinkLists.isJumpMenu(node) || onlyShows(node)) {
            return false;
        }
        boolean alone =
                node.parent() != null && !Objects.requireNonNull(node.parent()).laidOut();
        return node.shows()
                || (formOf(node).isPresent() && (alone || type(node).matches("checkbox|radio|select|file")));
    }

    public Optional<Node> labelOf(Node field) {
        return Optional.ofNullable(labels.get(field));
    }

    public boolean isLabel(Node node) {
        return labelling.contains(node);
    }

    /** Its label's words; empty if it has none. */
    public String ownLabel(Node field) {
        if (isButton(field)) {
            return Words.tidy(
                    field.is("button") ? field.text() : field.attribute("value") + " " + field.attribute("alt"));
        }
        return Optional.ofNullable(labels.get(field)).map(FormControls::words).orElse("");
    }

    /** What a visitor knows it by; empty where the page gives it no words. */
    public String label(Node field) {
        return Stream.of(
                        ownLabel(field),
                        field.attribute("aria-label"),
                        field.attribute("placeholder"),
                        field.attribute("title"),
                        browsersLabel(field))
                .map(Words::tidy)
                .filter(text -> !text.isEmpty())
                .findFirst()
                .orElse("");
    }

    /** What a browser writes on a button that has no value. */
    private static String browsersLabel(Node field) {
        boolean blank = field.is("input")
                && !field.has("value")
                && field.attribute("type").matches("(?i)submit|reset");
        return blank ? PlainText.capitalised(type(field)) : "";
    }

    /** The caption of the group that a radio button or a box is in. */
    public static Optional<Node> legend(Node field) {
        return field.closest(node -> node.is("fieldset"))
                .filter(set -> set.subtree().stream()
                        .filter(FormControls::isControl)
                        .allMatch(other -> type(other).matches("radio|checkbox")
                                && other.attribute("name").equals(field.attribute("name"))))
                .flatMap(set -> set.children().stream()
                        .filter(node -> node.is("legend"))
                        .findFirst());
    }

    private static String words(Node label) {
        return Words.tidy(label.subtree().stream()
                .filter(node ->
                        node.isText() && node.closest(FormControls::isControl).isEmpty())
                .map(Node::ownText)
                .collect(Collectors.joining()));
    }

    /** The words that share a box with the field and with no other field, as in a table's row. */
    private static Optional<Node> looseLabel(Node field) {
        return field.closest(node -> !node.equals(field) && !words(node).isEmpty())
                .filter(box -> box.characters() <= LONGEST_LOOSE_LABEL + field.characters()
                        && !box.is("form")
                        && !box.holds(node -> node.isHeading()
                                || node.is("button")
                                || (isControl(node)
                                        && !node.equals(field)
                                        && !type(node).equals("hidden"))));
    }
}
