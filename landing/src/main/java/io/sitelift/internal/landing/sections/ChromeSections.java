package io.sitelift.internal.landing.sections;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.sitelift.internal.landing.design.Kind;
import io.sitelift.internal.landing.spec.Field;
import io.sitelift.internal.landing.spec.PageSection;
import io.sitelift.internal.model.Component;
import io.sitelift.internal.model.Rect;
import io.sitelift.internal.read.Passage;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** The navigation and the footer. */
final class ChromeSections {
    private static final int COLUMN_PX = 14;
    private static final int TITLE_GAP_PX = 70;

    private final Filler filler;
    private final List<Passage> pictures;
    private final List<Passage> links = new ArrayList<>();
    private final List<Passage> texts = new ArrayList<>();

    ChromeSections(DetectedPage page, Component chrome) {
        filler = new Filler(page);
        List<Passage> shown = page.parts(chrome).inOrder().stream()
                .filter(line -> line.node().shows())
                .toList();
        pictures = shown.stream()
                .filter(line -> line.is(Passage.IMAGE, Passage.ICON))
                .toList();
        for (Passage line : shown) {
            boolean linked = line.spans().stream().allMatch(span -> span.href() != null);
            if (Filler.hasWords(line)) {
                (linked ? links : texts).add(line);
            }
        }
    }

    PageSection navigation() {
        PageSection section = PageSection.of("Navigation", Kind.NAVIGATION);
        ObjectNode fields = section.fields();
        Optional<Passage> logo = pictures.stream()
                .filter(picture -> picture.rect().height() >= 20)
                .max(Comparator.comparingLong(picture -> picture.rect().area()));
        logo.ifPresent(picture -> filler.put(picture, fields, Field.LOGO, false));
        boolean named = links.size() > 1
                && links.get(1).rect().x() - links.get(0).rect().right() > 100
                && Math.abs(links.get(0).rect().centreY() - links.get(1).rect().centreY()) < 20;
        Optional<Passage> name = named ? Optional.of(links.remove(0)) : Optional.empty();
        name.ifPresent(link -> fields.put(Field.TITLE, link.words()));
        name.or(() -> logo)
                .map(filler::href)
                .filter(home -> !home.equals(Filler.NOWHERE))
                .ifPresent(home -> fields.put(Field.LINK, home));
        for (int i = 0; i < links.size(); i++) {
            // A painted entry amid the menu marks the present page, and is no button.
            boolean closing = i > 0 && links.stream().skip(i).allMatch(link -> link.is(Passage.BUTTON));
            entry(fields.withArray(closing ? Field.BUTTONS : Field.ITEMS), links.get(i));
        }
        for (Passage text : texts) {
            Field.append(fields, fields.has(Field.TITLE) || logo.isPresent() ? Field.BODY : Field.TITLE, text.words());
        }
        return section;
    }

    PageSection footer() {
        PageSection section = PageSection.of("Footer", Kind.FOOTER);
        while (!links.isEmpty()) {
            Rect first = links.get(0).rect();
            List<Passage> column = links.stream()
                    .filter(link -> Math.abs(link.rect().x() - first.x()) <= COLUMN_PX)
                    .toList();
            links.removeAll(column);
            if (column.size() == 1) {
                entry(section.fields().withArray(Field.ITEMS), column.get(0));
                continue;
            }
            ObjectNode group = section.fields().withArray(Field.GROUPS).addObject();
            Optional<Passage> title = texts.stream()
                    .filter(text -> heads(text, first))
                    .max(Comparator.comparingInt(text -> text.rect().y()));
            title.ifPresent(text -> group.put(Field.TITLE, text.words()));
            title.ifPresent(texts::remove);
            column.forEach(link -> entry(group.withArray(Field.ITEMS), link));
        }
        texts.forEach(text -> Field.append(section.fields(), Field.BODY, text.words()));
        return section;
    }

    private static boolean heads(Passage text, Rect column) {
        return text.words().length() <= 40
                && Math.abs(text.rect().x() - column.x()) <= 2 * COLUMN_PX
                && text.rect().y() < column.y()
                && column.y() - text.rect().bottom() <= TITLE_GAP_PX;
    }

    private void entry(ArrayNode list, Passage link) {
        Filler.addLink(list, link.words(), filler.href(link));
    }
}
