package io.sitelift.internal.landing.plan;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.sitelift.internal.landing.design.Widget;
import io.sitelift.internal.landing.spec.Field;
import io.sitelift.internal.landing.spec.Notes;
import io.sitelift.internal.landing.spec.PageSection;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Makes a section's fields fit to publish: what is unsafe goes, and what is missing is filled in. */
record Completer(PageSection section, String component, Widget widget, Notes notes) {
    private static final Pattern NO_PROP = Pattern.compile(
            "(?i:style|class(Name)?|innerHTML|outerHTML|srcdoc|is|ref|key|id|constructor|on(click|error|load|focus|mouse.*))|(on|v)[A-Z].*");
    private static final Pattern SCRIPT = Pattern.compile("(?is)(javascript|vbscript|data):.*");
    private static final List<String> PICTURES = List.of(Field.IMAGE, Field.BACKGROUND_IMAGE, Field.LOGO);

    ObjectNode content(String pageTitle) {
        PageSection copy =
                new PageSection(section.name(), section.line(), section.fields().deepCopy());
        ObjectNode content = copy.fields();
        content.remove(content.propertyStream()
                .map(Map.Entry::getKey)
                .filter(Field::isSetting)
                .toList());
        copy.holders().forEach(this::clean);
        boolean listed = Field.find(content, Field.ITEMS).isPresent();
        Widget.Items items = widget.items();
        boolean needsItems = widget.required().contains(Field.ITEMS) && (items == null || !content.has(items.prop()));
        if (copy.items().isEmpty() && (listed || needsItems)) {
            notes.warn(section, "has no items. List them under \"- items:\".");
            content.putArray(Field.find(content, Field.ITEMS).orElse(Field.ITEMS));
        }
        boolean headed = widget.repeats() ? listed : !widget.look().matches("hero|navigation|footer|picture");
        if (headed && Field.find(content, Field.TITLE).isEmpty()) {
            content.put(Field.TITLE, section.name());
        }
        (widget.repeats() && listed ? copy.items() : List.of(content)).forEach(this::require);
        String subject = copy.text(Field.TITLE).isBlank() ? pageTitle : copy.text(Field.TITLE);
        copy.holders().forEach(holder -> describePicture(holder, subject));
        completeButton(content);
        if (items == null || items.fields().containsKey(Field.LINK_TEXT)) {
            copy.items().forEach(this::completeButton);
        }
        return content;
    }

    private void clean(ObjectNode holder) {
        for (Map.Entry<String, JsonNode> field : List.copyOf(holder.properties())) {
            String key = field.getKey();
            if (NO_PROP.matcher(key).matches()) {
                notes.warn(section, "has \"" + key + "\", which is not a prop. It is left out.");
                holder.remove(key);
            } else if (!Field.isWording(key)
                    && !Field.plain(key).equals(Field.IMAGE_ALT)
                    && SCRIPT.matcher(field.getValue().asText().replaceAll("[\\x00-\\x20]", ""))
                            .matches()) {
                notes.warn(section, "has a script for \"" + key + "\". It is replaced by #.");
                holder.put(key, "#");
            } else if (Field.isList(key) && !field.getValue().isArray()) {
                notes.warn(
                        section,
                        "has text after \"" + key
                                + ":\", which is taken for one entry. List the entries on the lines below it.");
                holder.putArray(key)
                        .addObject()
                        .put(Field.TITLE, field.getValue().asText());
            }
        }
    }

    private void require(ObjectNode holder) {
        for (String field : widget.required()) {
            String prop = widget.props().get(field);
            boolean given = holder.propertyStream()
                    .anyMatch(other -> !other.getValue().asText().isBlank()
                            && (other.getKey().equals(prop)
                                    || Field.plain(other.getKey()).equals(field)
                                    || (prop != null
                                            && prop.equals(widget.props().get(Field.plain(other.getKey()))))));
            if (!given && !field.equals(Field.ITEMS)) {
                notes.warn(section, "lacks \"" + field + "\", which " + component + " needs. A placeholder stands in.");
                Field.set(holder, field, Field.placeholder(field));
            }
        }
    }

    private static void describePicture(ObjectNode holder, String subject) {
        if (PICTURES.stream().anyMatch(field -> !Field.text(holder, field).isEmpty())
                && Field.text(holder, Field.IMAGE_ALT).isBlank()) {
            Field.set(
                    holder,
                    Field.IMAGE_ALT,
                    Stream.of(Field.TITLE, "author", Field.LABEL)
                            .map(field -> Field.text(holder, field))
                            .filter(text -> !text.isBlank())
                            .findFirst()
                            .orElse(subject));
        }
    }

    private void completeButton(ObjectNode holder) {
        boolean link = Field.find(holder, Field.LINK).isPresent();
        boolean text = Field.find(holder, Field.LINK_TEXT).isPresent();
        if (link && !text && !widget.look().matches("navigation|form")) {
            holder.put(Field.LINK_TEXT, "Learn more");
        } else if (text && !link && !widget.look().equals("form")) {
            notes.warn(section, "has a button without a link. It leads to #.");
            holder.put(Field.LINK, "#");
        }
    }
}
