package io.sitelift.internal.landing.sections;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.sitelift.internal.detect.layout.Atom;
import io.sitelift.internal.landing.design.Kind;
import io.sitelift.internal.landing.spec.Field;
import io.sitelift.internal.landing.spec.PageSection;
import io.sitelift.internal.model.Component;
import io.sitelift.internal.model.Part;
import io.sitelift.internal.model.Rect;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** The navigation and the footer. */
final class ChromeSections {
    private static final int COLUMN_PX = 14;
    private static final int TITLE_GAP_PX = 70;

    private final DetectedPage page;
    private final Filler filler;

    ChromeSections(DetectedPage page) {
        this.page = page;
        filler = new Filler(page);
    }

    PageSection navigation(Component header) {
        PageSection section = PageSection.of("Navigation", Kind.NAVIGATION);
        ObjectNode fields = section.fields();
        List<Part> links = new ArrayList<>(page.links(header));
        Optional<Part> logo = header.anatomy().stream()
                .filter(part -> Filler.isPicture(part) && part.rect().height() >= 20)
                .max(Comparator.comparingLong(part -> part.rect().area()));
        logo.ifPresent(part -> filler.put(part, fields, Field.LOGO, false));
        boolean named = links.size() > 1
                && links.get(1).rect().x() - links.get(0).rect().right() > 100
                && Math.abs(links.get(0).rect().centreY() - links.get(1).rect().centreY()) < 20;
        if (named) {
            fields.put(Field.TITLE, links.remove(0).text());
        }
        for (int i = 0; i < links.size(); i++) {
            // A painted entry amid the menu marks the present page, and is no button.
            boolean closing = links.subList(i, links.size()).stream()
                            .allMatch(link -> link.type().equals("button"))
                    && i > 0;
            entry(fields.withArray(closing ? Field.BUTTONS : Field.ITEMS), links.get(i));
        }
        unlinked(header)
                .forEach(text -> Field.append(
                        fields, fields.has(Field.TITLE) || logo.isPresent() ? Field.BODY : Field.TITLE, text.text()));
        return section;
    }

    PageSection footer(Component footer) {
        PageSection section = PageSection.of("Footer", Kind.FOOTER);
        List<Atom> texts = new ArrayList<>(unlinked(footer));
        List<Part> links = new ArrayList<>(page.links(footer));
        links.removeIf(link -> texts.stream().anyMatch(text -> link.rect().shareIn(text.rect()) > 0.9));
        while (!links.isEmpty()) {
            Rect first = links.get(0).rect();
            List<Part> column = links.stream()
                    .filter(link -> Math.abs(link.rect().x() - first.x()) <= COLUMN_PX)
                    .toList();
            links.removeAll(column);
            if (column.size() == 1) {
                entry(section.fields().withArray(Field.ITEMS), column.get(0));
                continue;
            }
            ObjectNode group = section.fields().withArray(Field.GROUPS).addObject();
            texts.stream()
                    .filter(text -> text.length() <= 40
                            && Math.abs(text.rect().x() - first.x()) <= 2 * COLUMN_PX
                            && text.rect().y() < first.y()
                            && first.y() - text.rect().bottom() <= TITLE_GAP_PX)
                    .max(Comparator.comparingInt(text -> text.rect().y()))
                    .ifPresent(title -> {
                        group.put(Field.TITLE, title.text());
                        texts.remove(title);
                    });
            column.forEach(link -> entry(group.withArray(Field.ITEMS), link));
        }
        texts.forEach(text -> Field.append(section.fields(), Field.BODY, text.text()));
        return section;
    }

    private List<Atom> unlinked(Component chrome) {
        return page.atoms(chrome).stream()
                .filter(atom -> atom.is(Atom.Kind.TEXT)
                        && !atom.linked()
                        && atom.text().codePoints().anyMatch(Character::isLetterOrDigit))
                .toList();
    }

    private static void entry(ArrayNode list, Part link) {
        list.addObject().put(Field.LABEL, link.text()).put(Field.LINK, Filler.href(link));
    }
}
