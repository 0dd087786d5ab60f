package io.sitelift.internal.landing.sections;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.sitelift.internal.document.Span;
import io.sitelift.internal.files.Json;
import io.sitelift.internal.landing.spec.Field;
import io.sitelift.internal.landing.spec.PageSection;
import io.sitelift.internal.model.Rect;
import io.sitelift.internal.read.Passage;
import io.sitelift.internal.read.SourcePage;
import io.sitelift.internal.url.Url;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Puts the lines of a component, or of one of its items, into plain fields. */
record Filler(DetectedPage page) {
    static final String NOWHERE = "#";

    private static final int SMALL_PICTURE_PX = 64;
    private static final int LEAST_ICON_PX = 24;
    private static final int SUBTITLE_LENGTH = 160;
    private static final Set<String> PAGE_ENDINGS =
            Set.of("", "html", "htm", "shtml", "php", "asp", "aspx", "jsp", "cfm");

    static boolean hasWords(Passage line) {
        return line.isWorded() && PlainLines.hasWords(line.words());
    }

    static boolean isText(Passage line) {
        return hasWords(line) && !isLink(line);
    }

    static boolean isLink(Passage line) {
        return hasWords(line) && line.is(Passage.LINK, Passage.BUTTON);
    }

    /** An address that a static page can lead to. The source's own anchors are not on the new page. */
    static String address(@Nullable String href, SourcePage source) {
        String anchors = source.tree().snapshot().url().replaceFirst("(?s)#.*", "") + "#";
        return href != null && href.matches("(?is)(https?|mailto|tel):.*") && !href.startsWith(anchors)
                ? href
                : NOWHERE;
    }

    /** Whether it leads to a web page, and not to a file or a mailbox. */
    static boolean isPage(String address) {
        return Url.of(address).isWeb() && PAGE_ENDINGS.contains(Url.of(address).extension());
    }

    /** The heading that stands out most. */
    static Optional<Passage> title(List<Passage> lines) {
        return lines.stream()
                .filter(line -> line.is(Passage.HEADING) && hasWords(line))
                .max(Comparator.comparingDouble(line -> line.node().style().fontSize()));
    }

    static List<Passage> without(List<Passage> lines, Optional<Passage> taken) {
        return lines.stream().filter(line -> !taken.equals(Optional.of(line))).toList();
    }

    /** A form's own link is where it posts to, and no button. */
    static void addButton(ObjectNode fields, String label, String address) {
        if (fields.has(Field.LINK_TEXT) || Field.text(fields, Field.KIND).equals("form")) {
            addLink(fields.withArray(Field.BUTTONS), label, address);
        } else {
            fields.put(Field.LINK_TEXT, label).put(Field.LINK, address);
        }
    }

    static void addLink(ArrayNode list, String label, String address) {
        list.addObject().put(Field.LABEL, label).put(Field.LINK, address);
    }

    /** Where its first link leads. */
    String href(Passage line) {
        return address(
                line.flow()
                        .allSpans()
                        .map(Span::href)
                        .filter(Objects::nonNull)
                        .findFirst()
                        .orElse(null),
                page.source());
    }

    void words(List<Passage> lines, ObjectNode fields) {
        Optional<Passage> title = fields.has(Field.TITLE) ? Optional.empty() : title(lines);
        title.ifPresent(line -> fields.put(Field.TITLE, line.words()));
        for (Passage line : without(lines, title)) {
            boolean aside = title.isPresent()
                    && !fields.has(Field.SUBTITLE)
                    && !fields.has(Field.BODY)
                    && line.words().length() <= SUBTITLE_LENGTH
                    && (line.is(Passage.HEADING) || lines.indexOf(line) < lines.indexOf(title.get()));
            if (isText(line)) {
                Field.append(fields, aside ? Field.SUBTITLE : Field.BODY, line.words());
            } else if (isLink(line)) {
                addButton(fields, line.words(), href(line));
            }
        }
    }

    /**
     * A field holds no link within its words, so the links that the section lacks are listed below them. Among
     * {@code teasers}, those to other pages are their dates, authors and tags, and are not.
     */
    void listLinks(List<Passage> lines, PageSection section, boolean teasers) {
        Set<String> listed = new HashSet<>(Set.of(NOWHERE));
        section.holders()
                .forEach(holder ->
                        listed.addAll(List.of(Field.text(holder, Field.LINK), Field.text(holder, Field.VIDEO))));
        ArrayNode links = Json.MAPPER.createArrayNode();
        for (Passage line : lines) {
            for (List<Span> run : Span.byLink(line.spans())) {
                String address = address(run.get(0).href(), page.source());

                if (PlainLines.hasWords(Span.words(run)) && !(teasers && isPage(address)) && listed.add(address)) {
                    addLink(links, Span.words(run), address);
                }
            }
        }
        if (!links.isEmpty()) {
            section.fields().withArray(Field.GROUPS).addObject().set(Field.ITEMS, links);
        }
    }

    /** The first picture goes into {@code field}, one behind the text into backgroundImage, and the others into images. */
    void pictures(List<Passage> lines, ObjectNode fields, String field) {
        Comparator<Passage> backdropsLast = Comparator.comparing(line -> line.is(Passage.BACKDROP));
        for (Passage picture : lines.stream().sorted(backdropsLast).toList()) {
            if (!picture.isPicture()
                    || Math.min(picture.rect().width(), picture.rect().height()) < SMALL_PICTURE_PX) {
                continue;
            }
            boolean behind = isBehind(picture, lines);
            String name = behind && !fields.has(Field.BACKGROUND_IMAGE) ? Field.BACKGROUND_IMAGE : field;
            if (name.equals(Field.IMAGES) || fields.has(name)) {
                put(picture, fields.withArray(Field.IMAGES).addObject(), Field.IMAGE, behind);
            } else {
                put(picture, fields, name, behind);
            }
        }
    }

    /** An item has one picture: its largest, or else its icon. */
    void itemPicture(List<Passage> lines, ObjectNode fields, String field) {
        lines.stream()
                .filter(line -> line.isPicture()
                        && (line.rect().height() >= LEAST_ICON_PX
                                || !line.rect().hasArea()))
                .max(Comparator.comparingLong(line -> line.rect().area()))
                .ifPresent(picture -> put(picture, fields, field, isBehind(picture, lines)));
    }

    void put(Passage picture, ObjectNode fields, String field, boolean behindText) {
        fields.put(field, page.picture(picture, behindText));
        String alt = picture.spans().get(0).text();
        if (!alt.isEmpty() && !fields.has(Field.IMAGE_ALT)) {
            fields.put(Field.IMAGE_ALT, alt);
        }
    }

    private static boolean isBehind(Passage picture, List<Passage> lines) {
        List<Rect> texts = lines.stream()
                .filter(Filler::isText)
                .map(Passage::rect)
                .filter(Rect::hasArea)
                .toList();
        long over = texts.stream()
                .filter(text -> text.shareIn(picture.rect()) > 0.7)
                .count();
        return over * 2 > texts.size();
    }
}
