package io.sitelift.internal.compose;

import io.sitelift.internal.document.EdsNames;
import io.sitelift.internal.document.Sheet;
import io.sitelift.internal.page.Node;
import io.sitelift.internal.page.Words;
import io.sitelift.internal.read.FormControls;
import io.sitelift.internal.read.SourcePage;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The rows of one form's sheet, written so that the Block Collection's form block behaves as the old form did. */
final class FormRows {
    private static final List<String> COLUMNS =
            List.of("type", "field", "label", "required", "default", "placeholder", "options", "help");
    private static final Pattern SCHEME = Pattern.compile("^([A-Za-z][A-Za-z0-9+.-]*):");

    private final SourcePage page;
    private final Set<String> names = new HashSet<>();
    private final List<List<String>> rows = new ArrayList<>();

    /** One of the things to choose from. */
    private record Choice(String words, boolean chosen) {}

    /** What a row offers to a visitor. {@code preset} is the text that a field starts with. */
    private record Offer(
            String type, String label, boolean required, String preset, String placeholder, List<Choice> choices) {}

    FormRows(SourcePage page) {
        this.page = page;
    }

    Sheet sheet() {
        return new Sheet(COLUMNS, rows);
    }

    /** {@code group} is one field, or the boxes or radio buttons of one name. */
    void add(List<Node> group) {
        Node field = group.get(0);
        String type = FormControls.type(field);
        boolean required = group.stream().anyMatch(FormControls::isRequired);
        String legend = FormControls.legend(field).map(Node::text).orElse("");
        switch (type) {
            case "select" -> list(field, required);
            case "checkbox" -> boxes(field, legend, required, choices(group));
            case "radio" -> radios(field, legend, required, choices(group));
            case "submit", "reset" ->
                row(field, new Offer(type, label(field, type.equals("submit") ? "→" : "↺"), false, "", "", List.of()));
            default -> {
                String preset = field.is("textarea") ? field.text() : field.attribute("value");
                row(
                        field,
                        new Offer(type, label(field, ""), required, preset, field.attribute("placeholder"), List.of()));
            }
        }
    }

    private void list(Node field, boolean required) {
        String prompt = "";
        List<Choice> choices = new ArrayList<>();
        for (Node option :
                field.subtree().stream().filter(node -> node.is("option")).toList()) {
            if (FormControls.isPrompt(option)) {
                prompt = prompt.isEmpty() ? option.text() : prompt;
            } else if (!option.text().isEmpty()) {
                // The block's lists have no groups, and an option may mean nothing without its group's name.
                String group = option.closest(node -> node.is("optgroup"))
                        .map(node -> Words.tidy(node.attribute("label")))
                        .orElse("");
                choices.add(new Choice((group.isEmpty() ? "" : group + " – ") + option.text(), option.has("selected")));
            }
        }
        String label = page.controls().ownLabel(field).isEmpty() && !prompt.isEmpty() ? prompt : label(field, "");
        if (choices.isEmpty()) {
            // The block fails on a list without options.
            note("The list “" + label
                    + "” has no options in the record, so it became a text field. Type them into the sheet.");
            row(field, new Offer("text", label, required, "", prompt, choices));
        } else if (field.has("multiple")) {
            boxes(field, label, required, choices);
        } else {
            select(field, label, required, prompt, choices);
        }
    }

    /** The block ignores a list's default: it shows the placeholder, or else the first option. */
    private void select(Node field, String label, boolean required, String prompt, List<Choice> choices) {
        List<Choice> ordered = new ArrayList<>(choices);
        ordered.sort(Comparator.comparing(choice -> !choice.chosen()));
        if (!ordered.equals(choices)) {
            note("“" + ordered.get(0).words() + "” moved to the top of the list “" + label
                    + "”, as the block chooses the first option. Move it back if the order matters more.");
        }
        // Options that start like an address would be fetched as one. An invisible character prevents that.
        Choice first = ordered.get(0);
        ordered.set(
                0,
                new Choice(
                        SCHEME.matcher(first.words()).replaceFirst("$1" + EdsNames.WORD_JOINER + ":"), first.chosen()));
        row(field, new Offer("select", label, required, "", first.chosen() ? "" : prompt, ordered));
    }

    private void radios(Node field, String label, boolean required, List<Choice> choices) {
        if (haveOwnIds(choices)) {
            row(field, new Offer("radio", label, required, "", "", choices));
        } else {
            note(
                    "The radio buttons “" + choices.get(0).words()
                            + "” and the others became a list: the block tells them apart by Latin letters and digits alone. To have buttons again, give each option some.");
            select(field, label, required, "—", choices);
        }
    }

    /** The block would demand every box of a required group, and ticks only one box of a row beforehand. */
    private void boxes(Node field, String label, boolean required, List<Choice> choices) {
        boolean alone = choices.size() == 1;
        if (required && !alone) {
            note(
                    "The boxes “" + (label.isEmpty() ? choices.get(0).words() : label)
                            + "” are no longer required, as the block would demand all of them. Have the receiver check for at least one.");
        }
        if (haveOwnIds(choices) && choices.stream().filter(Choice::chosen).count() <= 1) {
            row(field, new Offer("checkbox", label, required && alone, "", "", choices));
            return;
        }
        for (int i = 0; i < choices.size(); i++) {
            row(field, new Offer("checkbox", i == 0 ? label : "", false, "", "", List.of(choices.get(i))));
        }
    }

    /** With one id between them, a click on any label would choose the first option. */
    private static boolean haveOwnIds(List<Choice> choices) {
        return choices.stream()
                        .map(choice -> EdsNames.className(choice.words()))
                        .distinct()
                        .count()
                == choices.size();
    }

    private List<Choice> choices(List<Node> group) {
        List<Choice> choices = new ArrayList<>();
        for (Node node : group) {
            // The block sends an option's words as its value, so the value must serve where there are none.
            String value = Words.tidy(node.attribute("value"));
            choices.add(new Choice(
                    label(node, value.isEmpty() || group.size() == 1 ? "✓" : value), node.has("checked")));
        }
        return choices;
    }

    private String label(Node field, String standIn) {
        String label = page.controls().label(field);
        if (label.isEmpty()) {
            note("A field of the type " + FormControls.type(field)
                    + " has no label on the old page. Give it one in the form's sheet.");
        }
        return label.isEmpty() ? standIn : label;
    }

    private void row(Node field, Offer offer) {
        String name = EdsNames.segment(field.has("name") ? field.attribute("name") : offer.label(), offer.type());
        String help = page.tree()
                .withId(field.attribute("aria-describedby"))
                .filter(node -> !node.shows())
                .map(Node::text)
                .orElse("");
        offer.choices().stream()
                .filter(choice -> choice.words().contains(","))
                .findFirst()
                .ifPresent(choice -> note("Commas divide a sheet's options, so the one in “" + choice.words()
                        + "” became a mark that looks the same (U+201A). The receiver gets that mark."));
        String preset = offer.choices().stream()
                .filter(Choice::chosen)
                .map(FormRows::option)
                .findFirst()
                .orElse(offer.preset());
        rows.add(List.of(
                offer.type(),
                EdsNames.unique(name, names),
                offer.required() ? offer.label().replaceFirst("\\s*\\*$", "") : offer.label(),
                offer.required() ? "true" : "",
                preset,
                offer.placeholder(),
                offer.choices().stream().map(FormRows::option).collect(Collectors.joining(", ")),
                help));
    }

    /** Commas divide the options, so one within an option becomes a mark that looks the same. */
    private static String option(Choice choice) {
        return choice.words().replace(',', '‚');
    }

    private void note(String message) {
        page.note("form", message);
    }
}
