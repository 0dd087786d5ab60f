package io.sitelift.internal.landing.sections;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.sitelift.internal.detect.type.Types;
import io.sitelift.internal.error.SiteliftException;
import io.sitelift.internal.files.Fields;
import io.sitelift.internal.landing.design.Theme;
import io.sitelift.internal.landing.spec.Field;
import io.sitelift.internal.landing.spec.Notes;
import io.sitelift.internal.landing.spec.PageSection;
import io.sitelift.internal.landing.spec.PageSpec;
import io.sitelift.internal.model.Component;
import io.sitelift.internal.model.Part;
import io.sitelift.internal.prompt.PlainText;
import io.sitelift.internal.snapshot.StyleProperty;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Makes a page's sections from its components. Running content gathers until it introduces a group or ends. */
public final class Sections {
    private static final int INTRO_GAP_PX = 160;
    private static final Set<String> AIDS = Set.of(
            Types.BREADCRUMB, Types.PAGINATION, Types.SEARCH, Types.ANCHOR_NAV, Types.SOCIAL_LINKS, Component.UNKNOWN);
    private static final Set<String> GROUPS = Set.of(
            Types.CARD,
            Types.ICON_GRID,
            Types.PRICING,
            Types.TIMELINE,
            Types.CAROUSEL,
            Types.TESTIMONIAL,
            Types.STATS,
            Types.ACCORDION,
            Types.TABS,
            Types.GALLERY,
            Types.LOGO_STRIP);

    private final DetectedPage page;
    private final Filler filler;
    private final Theme theme;
    private final boolean drawn;
    private final Notes notes;
    private final List<Made> made = new ArrayList<>();
    private final List<Component> running = new ArrayList<>();

    /** A section, with the component that it mostly comes from. */
    public record Made(PageSection section, Component from) {
        /** How many of its items stand in a row in the source. */
        public int across() {
            return ItemSections.across(from);
        }
    }

    /** {@code drawn} is true for a design, whose type sizes are meant to be kept. */
    public Sections(DetectedPage page, Theme theme, boolean drawn, Notes notes) {
        this.page = page;
        this.filler = new Filler(page);
        this.theme = theme;
        this.drawn = drawn;
        this.notes = notes;
        page.components().forEach(this::take);
        endRunning();
    }

    public List<Made> made() {
        return made;
    }

    public PageSpec spec(String otherTitle) {
        PageSpec spec = PageSpec.titled(page.title().isBlank() ? otherTitle : PlainText.line(page.title()));
        if (!page.description().isBlank()) {
            spec.meta().put("description", PlainText.line(page.description()));
        }
        made.forEach(one -> spec.sections().add(one.section()));
        if (made.isEmpty()) {
            throw SiteliftException.badInput("No content was found in " + otherTitle + ". Check that it shows a page.");
        }
        return spec;
    }

    private void take(Component component) {
        String type = component.type();
        boolean panorama = type.equals(Types.IMAGE)
                && component.rect().width() >= page.width() * 0.75
                && component.rect().height() >= 180;
        if (AIDS.contains(type) && !drawn) {
            notes.warn("The page's " + type + " has no static counterpart, and is left out.");
        } else if (Types.isMinor(type) && !panorama) {
            run(component);
        } else {
            PageSection section = section(component);
            List<Part> words = new ArrayList<>(introduction(component, section));
            words.addAll(component.anatomy().stream()
                    .filter(part -> part.item() == null || type.equals(Types.HERO))
                    .toList());
            add(section, component, words);
        }
    }

    private void run(Component component) {
        boolean hasBody = running.stream()
                .anyMatch(earlier -> !earlier.type().equals(Types.HEADING)
                        && (earlier.text().length() > 60
                                || running.stream()
                                        .anyMatch(other -> other.type().equals(Types.HEADING)
                                                && other.rect().y()
                                                        < earlier.rect().y())));
        Component last = running.isEmpty() ? null : running.get(running.size() - 1);
        if (last != null
                && ((component.type().equals(Types.HEADING) && hasBody)
                        || !page.ground(last).equals(page.ground(component)))) {
            endRunning();
        }
        Made before = made.isEmpty() ? null : made.get(made.size() - 1);
        if (component.type().equals(Types.BUTTON)
                && running.isEmpty()
                && before != null
                && !before.from().chrome()
                && component.rect().y() - before.from().rect().bottom() <= INTRO_GAP_PX) {
            filler.words(component.anatomy(), before.section().fields());
        } else if (!component.type().equals(Types.DIVIDER)) {
            running.add(component);
        }
    }

    /** Gives the section the heading and text just above it, if it has no heading of its own, and returns their parts. */
    private List<Part> introduction(Component component, PageSection section) {
        List<Part> parts =
                running.stream().flatMap(piece -> page.parts(piece).stream()).toList();
        boolean introduces = !running.isEmpty()
                && !component.chrome()
                && !section.fields().has(Field.TITLE)
                && !component.type().equals(Types.IMAGE)
                && component.rect().y()
                                - running.stream()
                                        .mapToInt(piece -> piece.rect().bottom())
                                        .max()
                                        .orElse(0)
                        <= INTRO_GAP_PX
                && parts.stream().noneMatch(part -> part.type().equals("image"))
                && parts.stream().mapToInt(part -> Filler.text(part).length()).sum() <= 600;
        if (!introduces) {
            endRunning();
            return List.of();
        }
        running.clear();
        ObjectNode rest = section.fields().deepCopy();
        section.fields().retain(Field.KIND);
        filler.words(parts, section.fields());
        rest.properties().forEach(field -> {
            if (field.getKey().equals(Field.BODY)) {
                Field.append(section.fields(), Field.BODY, field.getValue().asText());
            } else {
                section.fields().set(field.getKey(), field.getValue());
            }
        });
        return parts;
    }

    private void endRunning() {
        if (running.isEmpty()) {
            return;
        }
        List<Part> parts =
                running.stream().flatMap(piece -> page.parts(piece).stream()).toList();
        PageSection section = new TextSections(page)
                .running(
                        parts,
                        made.stream()
                                .allMatch(one -> one.section().text(Field.KIND).matches("navigation|.*hero")));
        if (section.fields().size() > 1) {
            add(section, running.get(0), parts);
        }
        running.clear();
    }

    private PageSection section(Component component) {
        String type = component.type();
        boolean moves = type.matches("tabs|carousel")
                || Fields.text(component.variant()).matches("slider|with-slides");
        if (moves && !drawn) {
            notes.warn("The page's " + type + " is interactive. It becomes the nearest static component.");
        }
        if (GROUPS.contains(type)) {
            PageSection section = new ItemSections(page).of(component);
            if (component.items() > 0) {
                filler.words(
                        component.anatomy().stream()
                                .filter(part -> part.item() == null)
                                .toList(),
                        section.fields());
            }
            return section;
        }
        return switch (type) {
            case Component.HEADER -> new ChromeSections(page).navigation(component);
            case Component.FOOTER -> new ChromeSections(page).footer(component);
            case Types.FORM -> {
                notes.warn("The page's form keeps its fields but sends nothing. Give it a link to post to.");
                yield new ItemSections(page).form(component);
            }
            default -> new TextSections(page).of(component, notes);
        };
    }

    private void add(PageSection section, Component from, List<Part> words) {
        ObjectNode fields = section.fields();
        if (!from.chrome()) {
            // An empty title keeps the section's name off the page.
            fields.putIfAbsent(Field.TITLE, fields.textNode(""));
            Optional<Part> title = filler.title(words);
            title.filter(page::isCentred).ifPresent(centred -> fields.put("align", "center"));
            title.flatMap(page::atom)
                    .filter(atom -> drawn)
                    .ifPresent(atom -> fields.put("headingSize", (int) Math.round(atom.fontSize()))
                            .put(
                                    "headingWeight",
                                    Integer.parseInt(atom.node().style().get(StyleProperty.FONT_WEIGHT))));
        }
        page.ground(from)
                .flatMap(theme::nearest)
                .filter(name -> !name.equals("white") && !fields.has(Field.BACKGROUND_IMAGE))
                .ifPresent(name -> fields.put(Field.BACKGROUND, name));
        made.add(new Made(section, from));
    }
}
