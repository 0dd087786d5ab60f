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
import io.sitelift.internal.page.Style;
import io.sitelift.internal.prompt.PlainText;
import io.sitelift.internal.read.Parts;
import io.sitelift.internal.read.Passage;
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

    /**
     * A section, with the component that it mostly comes from.
     *
     * @param across how many of its items stand in a row in the source
     */
    public record Made(PageSection section, Component from, int across) {}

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
            block(component);
        }
    }

    /** A component that makes a section by itself. A form within it makes another. */
    private void block(Component component) {
        String type = component.type();
        Parts parts = page.parts(component);
        Optional<PageSection> form = FormFields.of(parts.inOrder());
        boolean isForm = type.equals(Types.FORM) && form.isPresent();
        PageSection section = isForm ? form.get() : section(component);
        if (isForm) {
            filler.words(parts.inOrder(), section.fields());
        }
        List<Passage> words = new ArrayList<>(introduction(component, section));
        words.addAll(type.equals(Types.HERO) ? parts.inOrder() : parts.loose());
        if (!type.equals(Component.HEADER)) {
            filler.listLinks(parts.inOrder(), section, section.text(Field.KIND).matches("cards|features|gallery"));
        }
        add(section, component, words);
        if (form.isPresent() && component.chrome()) {
            notes.warn("The form in the page's " + type + " is left out.");
        } else if (form.isPresent()) {
            notes.warn("The page's form keeps its fields but sends nothing. Give it a link to post to.");
            form.filter(own -> !isForm).ifPresent(own -> add(own, component, List.of()));
        }
    }

    private void run(Component component) {
        boolean hasBody = running.stream().anyMatch(this::isBody);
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
            filler.words(page.parts(component).inOrder(), before.section().fields());
        } else if (!component.type().equals(Types.DIVIDER)) {
            running.add(component);
        }
    }

    /** Whether running content is more than the few words that stand above a heading. */
    private boolean isBody(Component piece) {
        boolean headed = running.stream()
                .anyMatch(other -> other.type().equals(Types.HEADING)
                        && other.rect().y() < piece.rect().y());
        return !piece.type().equals(Types.HEADING) && (piece.text().length() > 60 || headed);
    }

    private List<Passage> runningLines() {
        return running.stream()
                .flatMap(piece -> page.parts(piece).inOrder().stream())
                .toList();
    }

    /** Gives the section the heading and text just above it, if it has no heading of its own, and returns their lines. */
    private List<Passage> introduction(Component component, PageSection section) {
        List<Passage> parts = runningLines();
        int bottom =
                running.stream().mapToInt(piece -> piece.rect().bottom()).max().orElse(0);
        boolean introduces = !running.isEmpty()
                && !component.chrome()
                && !section.fields().has(Field.TITLE)
                && !component.type().equals(Types.IMAGE)
                && component.rect().y() - bottom <= INTRO_GAP_PX
                && parts.stream().noneMatch(line -> line.is(Passage.IMAGE))
                && parts.stream().mapToInt(line -> line.words().length()).sum() <= 600;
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
        filler.listLinks(parts, section, false);
        return parts;
    }

    private void endRunning() {
        if (running.isEmpty()) {
            return;
        }
        List<Passage> parts = runningLines();
        boolean first =
                made.stream().allMatch(one -> one.section().text(Field.KIND).matches("navigation|.*hero"));
        PageSection section = new TextSections(page, notes).running(parts, first);
        filler.listLinks(parts, section, false);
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
        return switch (type) {
            case Component.HEADER -> new ChromeSections(page, component).navigation();
            case Component.FOOTER -> new ChromeSections(page, component).footer();
            default ->
                GROUPS.contains(type)
                        ? new ItemSections(page).of(component)
                        : new TextSections(page, notes).of(component);
        };
    }

    private void add(PageSection section, Component from, List<Passage> words) {
        ObjectNode fields = section.fields();
        if (!from.chrome()) {
            // An empty title keeps the section's name off the page.
            fields.putIfAbsent(Field.TITLE, fields.textNode(""));
            Optional<Passage> title = Filler.title(words);
            title.filter(page::isCentred).ifPresent(centred -> fields.put("align", "center"));
            if (drawn && title.isPresent()) {
                Style type = title.get().node().style();
                fields.put("headingSize", (int) Math.round(type.fontSize()));
                fields.put("headingWeight", Integer.parseInt(type.get(StyleProperty.FONT_WEIGHT)));
            }
        }
        page.ground(from)
                .flatMap(theme::nearest)
                .filter(name -> !name.equals("white") && !fields.has(Field.BACKGROUND_IMAGE))
                .ifPresent(name -> fields.put(Field.BACKGROUND, name));
        made.add(new Made(section, from, ItemSections.across(page.itemBoxes(from))));
    }
}
