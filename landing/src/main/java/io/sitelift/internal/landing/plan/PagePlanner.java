package io.sitelift.internal.landing.plan;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.sitelift.internal.colour.Colour;
import io.sitelift.internal.error.NearNames;
import io.sitelift.internal.error.SiteliftException;
import io.sitelift.internal.files.Json;
import io.sitelift.internal.landing.design.DesignSystem;
import io.sitelift.internal.landing.design.Kind;
import io.sitelift.internal.landing.design.Widget;
import io.sitelift.internal.landing.spec.Field;
import io.sitelift.internal.landing.spec.Notes;
import io.sitelift.internal.landing.spec.PageSection;
import io.sitelift.internal.landing.spec.PageSpec;
import io.sitelift.internal.prompt.PlainText;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Gives each section its component and its key. */
public final class PagePlanner {
    public static final String META = "meta";

    private PagePlanner() {}

    public static List<Planned> plan(PageSpec page, DesignSystem design, Notes notes) {
        List<Planned> planned = new ArrayList<>();
        Set<String> taken = new HashSet<>(Set.of(META));
        for (PageSection section : page.sections()) {
            String typed = section.text(Field.COMPONENT);
            String kind = Inference.kind(section);
            // A catalogue may have another component for a single quotation.
            String choice = kind.equals(Kind.TESTIMONIALS)
                            && section.items().size() <= 1
                            && design.kinds().containsKey("testimonial")
                    ? "testimonial"
                    : kind;
            Optional<String> component =
                    typed.isEmpty() ? Optional.of(design.componentFor(choice)) : design.named(typed);
            if (!section.text(Field.KIND).isEmpty()
                    && Kind.withId(section.text(Field.KIND)).isEmpty()) {
                notes.warn(
                        section,
                        "has the unknown kind \"" + section.text(Field.KIND) + "\". The kinds are "
                                + Kind.ALL.stream().map(Kind::id).collect(Collectors.joining(", ")) + ".");
            }
            if (component.isEmpty()) {
                notes.warn(section, unknown(typed, design));
                continue;
            }
            Widget widget = design.widget(component.get());
            ObjectNode content = new Completer(section, component.get(), widget, notes).content(page.title());
            planned.add(new Planned(
                    section,
                    freeKey(section.name(), taken),
                    kind,
                    component.get(),
                    widget,
                    !typed.isEmpty(),
                    content,
                    SectionStyle.of(section, design.theme(), notes)));
        }
        if (planned.isEmpty()) {
            throw SiteliftException.badInput("No section is left to write. " + String.join(" ", notes.all()));
        }
        return planned;
    }

    /** The JSON: one key for each section, and the page's title, description and brand colours. */
    public static ObjectNode content(PageSpec page, List<Planned> sections, Notes notes) {
        ObjectNode all = Json.MAPPER.createObjectNode();
        String opening = sections.stream()
                .filter(planned -> !planned.kind().matches("navigation|footer"))
                .flatMap(planned -> Stream.of(Field.SUBTITLE, Field.BODY).map(planned.section()::text))
                .filter(text -> !text.isBlank())
                .findFirst()
                .orElse(page.title());
        String description = Field.text(page.meta(), Field.BODY);
        ObjectNode meta = all.putObject(META)
                .put(Field.TITLE, page.title())
                .put(
                        "description",
                        PlainText.line(description.isEmpty() ? PlainText.shortened(opening, 160) : description));
        page.meta().properties().stream()
                .filter(field -> !Set.of(Field.TITLE, Field.BODY).contains(Field.plain(field.getKey())))
                .forEach(field -> {
                    Optional<Integer> colour =
                            ColourNames.parse(field.getValue().asText());
                    if (Field.plain(field.getKey()).matches("(primary|secondary)Color") && colour.isPresent()) {
                        meta.put(
                                Field.plain(field.getKey()),
                                Colour.of(colour.get()).hex());
                    } else {
                        notes.warn(
                                "\"" + field.getKey()
                                        + "\" under the title is left out. The page itself takes a description, and a primaryColor and secondaryColor such as #1f6feb.");
                    }
                });
        sections.forEach(section -> all.set(section.key(), section.content()));
        return all;
    }

    private static String freeKey(String heading, Set<String> taken) {
        String plain = Inference.key(heading);
        String key = plain;
        for (int number = 2; !taken.add(key); number++) {
            key = plain + number;
        }
        return key;
    }

    private static String unknown(String typed, DesignSystem design) {
        List<String> near = NearNames.of(
                typed,
                design.components().keySet().stream()
                        .map(DesignSystem::kebabCase)
                        .toList());
        return "is skipped: the catalogue has no component \"" + typed + "\". "
                + (near.isEmpty() ? "Remove the line to have one chosen." : "Did you mean " + near.get(0) + "?");
    }
}
