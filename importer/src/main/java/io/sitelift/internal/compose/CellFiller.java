package io.sitelift.internal.compose;

import io.sitelift.internal.document.Flow;
import io.sitelift.internal.document.Span;
import io.sitelift.internal.files.Fields;
import io.sitelift.internal.mapping.EdsAuthoring;
import io.sitelift.internal.page.Words;
import io.sitelift.internal.read.Passage;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Deals the passages of one item to a block's cells. What no field asks for goes where the text goes, so nothing is lost. */
final class CellFiller {
    /** The roles that can fill a field of each type, besides the role of its own name. */
    private static final Map<String, List<String>> ALSO_TAKES = Map.of(
            "image", List.of(Passage.BACKDROP, Passage.ICON),
            "icon", List.of(Passage.IMAGE, Passage.BACKDROP),
            "link", List.of(Passage.BUTTON),
            "button", List.of(Passage.LINK),
            "video", List.of(Passage.EMBED),
            "embed", List.of(Passage.VIDEO),
            "text", List.of(Passage.LIST),
            "richtext", List.of(Passage.TEXT, Passage.LIST));

    private static final Set<String> NOT_FOR_THE_REST =
            Set.of("image", "icon", "label", "path", "setting", "marker", "video", "embed");

    /** A picture that is smaller than the largest by more than this is a badge or a portrait. */
    private static final int PEER_RATIO = 6;

    private final List<EdsAuthoring.Field> fields;
    private final List<Passage> passages;
    private final List<Integer> cellKeys;
    private final IdentityHashMap<Passage, Integer> dealt = new IdentityHashMap<>();

    private CellFiller(List<EdsAuthoring.Field> fields, List<Passage> passages) {
        this.fields = fields;
        this.passages = passages;
        cellKeys = IntStream.range(0, fields.size())
                .mapToObj(this::cellKey)
                .distinct()
                .collect(Collectors.toCollection(ArrayList::new));
        if (cellKeys.stream().allMatch(key -> key > 0)) {
            Collections.sort(cellKeys);
        }
    }

    /**
     * Each cell's content, in the order that it had on the page but with a cell's picture first.
     *
     * @param label the passages that open a panel; empty where the item has none
     */
    static List<List<Flow>> cells(List<EdsAuthoring.Field> fields, List<Passage> passages, List<Passage> label) {
        if (fields.isEmpty()) {
            return List.of(passages.stream().map(Passage::flow).toList());
        }
        CellFiller dealer = new CellFiller(fields, passages);
        IntStream.range(0, fields.size()).forEach(field -> dealer.dealByName(field));
        IntStream.range(0, fields.size()).forEach(field -> dealer.dealChoice(field, label));
        IntStream.range(0, fields.size()).forEach(field -> dealer.dealByRole(field));
        return dealer.cells();
    }

    /** Parts that the project names in its anatomy go to the field of that type before any other can take them. */
    private void dealByName(int field) {
        String type = fields.get(field).type();
        if (!ALSO_TAKES.containsKey(type) && !type.equals(Passage.HEADING)) {
            left().filter(passage -> passage.is(type)).toList().forEach(passage -> dealt.put(passage, field));
        }
    }

    /** Fields that take one particular thing. */
    private void dealChoice(int field, List<Passage> label) {
        String type = fields.get(field).type();
        if (dealt.containsValue(field)) {
            return;
        }
        List<Passage> chosen = switch (type) {
            case "image", "icon" -> picture(type, label).stream().toList();
            case "label" -> label.isEmpty() ? figureOrFirstWords() : label;
            case "quotation" -> quotation();
            default -> List.of();
        };
        chosen.forEach(passage -> dealt.put(passage, field));
    }

    /** The largest. But where pictures and words take turns, each picture belongs to the words beside it, and stays there. */
    private Optional<Passage> picture(String type, List<Passage> label) {
        Optional<Passage> largest = left().filter(Passage::isPicture)
                .max(Comparator.<Passage, Boolean>comparing(
                                picture -> type.equals("icon") ? picture.is(type) : !picture.is(Passage.ICON))
                        .thenComparingLong(picture -> picture.rect().area()));
        if (largest.isEmpty() || largest.get().is(Passage.BACKDROP)) {
            return largest;
        }
        boolean hasPeers = left().anyMatch(
                        other -> other.isPicture() && !other.equals(largest.get()) && isPeer(other, largest.get()));
        return label.isEmpty() && !hasPeers
                ? largest
                : left().filter(passage -> !label.contains(passage)).findFirst().filter(Passage::isPicture);
    }

    private static boolean isPeer(Passage picture, Passage largest) {
        return picture.is(largest.role())
                && picture.rect().area() * PEER_RATIO >= largest.rect().area();
    }

    /** Of several fields of one type each takes one passage, and the last takes the rest. */
    private void dealByRole(int field) {
        String type = fields.get(field).type();
        if (type.equals("image") || type.equals("icon")) {
            return;
        }
        boolean last = fields.subList(field + 1, fields.size()).stream()
                .noneMatch(later -> later.type().equals(type));
        left().filter(passage -> passage.is(type)
                        || (ALSO_TAKES.getOrDefault(type, List.of()).contains(passage.role())
                                && fields.stream().noneMatch(other -> passage.is(other.type()))))
                .limit(last ? passages.size() : 1)
                .toList()
                .forEach(passage -> dealt.put(passage, field));
    }

    private List<Passage> figureOrFirstWords() {
        List<Passage> worded = left().filter(Passage::isWorded).toList();
        return Stream.<Predicate<String>>of(
                        Words::isFigure, Words::hasPrice, Words::isDate, words -> words.length() <= 80)
                .flatMap(test -> worded.stream().filter(passage -> test.test(passage.words())))
                .limit(1)
                .toList();
    }

    /** What is marked as a quotation, else the longest paragraph, and those beside it that are set like it. */
    private List<Passage> quotation() {
        List<Passage> worded = left().filter(Passage::isWorded).toList();
        return worded.stream()
                .max(Comparator.<Passage, Boolean>comparing(passage -> Words.isQuoted(passage.words()))
                        .thenComparing(passage -> passage.flow() instanceof Flow.Quote)
                        .thenComparingInt(passage -> passage.words().length()))
                .stream()
                .flatMap(longest -> worded.stream()
                        .filter(passage -> passage.equals(longest)
                                || (passage.words().length() > 60
                                        && passage.node()
                                                .style()
                                                .equals(longest.node().style()))))
                .toList();
    }

    private List<List<Flow>> cells() {
        int rest = IntStream.range(0, fields.size())
                .filter(field -> fields.get(field).type().matches("text|richtext"))
                .max()
                .orElse(IntStream.range(0, fields.size())
                        .filter(field ->
                                !NOT_FOR_THE_REST.contains(fields.get(field).type()))
                        .max()
                        .orElse(fields.size() - 1));
        List<List<Flow>> cells = new ArrayList<>();
        for (int key : cellKeys) {
            List<Passage> own = passages.stream()
                    .filter(passage -> cellKey(dealt.getOrDefault(passage, rest)) == key)
                    .sorted(Comparator.comparing(passage -> !(passage.isPicture() && dealt.containsKey(passage))))
                    .toList();
            boolean labelOnly = !own.isEmpty()
                    && own.stream().allMatch(passage -> typeOf(passage).equals("label"));
            cells.add(
                    labelOnly
                            ? List.of(asLabel(own))
                            : own.stream().map(this::shaped).toList());
        }
        return cells;
    }

    private Flow shaped(Passage passage) {
        boolean quotedTwice = fields.stream().anyMatch(field -> field.type().equals("quotation"))
                && passage.flow() instanceof Flow.Quote;
        return quotedTwice ? new Flow.Paragraph(passage.spans()) : passage.flow();
    }

    /** Plain words on one line. The link that opened the panel goes, as the block does that now. */
    private static Flow asLabel(List<Passage> passages) {
        List<Span> spans = new ArrayList<>();
        for (Passage passage : passages) {
            if (!spans.isEmpty()) {
                spans.add(Span.text(" "));
            }
            passage.spans()
                    .forEach(span -> spans.add(span.withMarks(Set.of())
                            .linkedTo(Fields.text(span.href()).contains("#") ? null : span.href())));
        }
        return new Flow.Paragraph(spans);
    }

    private String typeOf(Passage passage) {
        return Optional.ofNullable(dealt.get(passage))
                .map(field -> fields.get(field).type())
                .orElse("");
    }

    private int cellKey(int field) {
        return Objects.requireNonNullElse(fields.get(field).cell(), -1 - field);
    }

    private Stream<Passage> left() {
        return passages.stream().filter(passage -> !dealt.containsKey(passage));
    }
}
