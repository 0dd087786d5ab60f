package io.sitelift.internal.landing.sections;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.sitelift.internal.landing.spec.Field;
import io.sitelift.internal.landing.spec.PageSection;
import io.sitelift.internal.page.Node;
import io.sitelift.internal.read.FormControls;
import io.sitelift.internal.read.Passage;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** A component's fields as the items of a form. */
final class FormFields {
    private static final Set<String> TYPES =
            Set.of("textarea", "select", "email", "tel", "number", "date", "password", "checkbox", "radio", "file");

    private FormFields() {}

    /** Empty where there is nothing to fill in. */
    static Optional<PageSection> of(List<Passage> lines) {
        PageSection section = PageSection.of("Form", "form");
        for (Passage line : lines) {
            if (line.is(Passage.FIELD) && !FormControls.isButton(line.node())) {
                field(line, section.fields().withArray(Field.ITEMS).addObject());
            } else if (line.is(Passage.FIELD)
                    && FormControls.type(line.node()).equals("submit")
                    && PlainLines.hasWords(line.words())) {
                section.fields().put(Field.LINK_TEXT, line.words());
            }
        }
        return Optional.of(section).filter(form -> !form.items().isEmpty());
    }

    private static void field(Passage field, ObjectNode item) {
        Node control = field.node();
        String type = FormControls.type(control);
        List<String> options = new ArrayList<>();
        String label = field.words();
        for (Node option : control.subtree()) {
            if (option.is("option") && FormControls.isPrompt(option)) {
                label = label.isEmpty() ? option.text() : label;
            } else if (option.is("option") && !option.text().isEmpty()) {
                options.add(option.text());
            }
        }
        String group =
                FormControls.legend(control).map(legend -> legend.text() + ": ").orElse("");
        item.put(Field.LABEL, label.isEmpty() ? Field.placeholder("label") : group + label);
        item.put("type", TYPES.contains(type) ? type : "text");
        if (!control.attribute("name").isEmpty()) {
            item.put("name", control.attribute("name"));
        }
        if (FormControls.isRequired(control)) {
            item.put("required", true);
        }
        options.forEach(option -> item.withArray("options").addObject().put(Field.LABEL, option));
    }
}
