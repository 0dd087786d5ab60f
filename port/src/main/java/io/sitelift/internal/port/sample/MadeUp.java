package io.sitelift.internal.port.sample;

import io.sitelift.internal.mapping.EdsAuthoring;
import io.sitelift.internal.port.link.AutoBlocking;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jsoup.nodes.Element;

/**
 * Makes content for a block of which neither project has any.
 *
 * @param heading the tag that the block's code expects of a heading
 */
record MadeUp(String block, String heading) {
    private static final int ITEMS = 3;

    /** Nothing for a block that takes no table. */
    Optional<BlockSample> from(EdsAuthoring model) {
        Map<Integer, List<Element>> byCell = new TreeMap<>();
        for (EdsAuthoring.Field field : model.fields()) {
            Element piece = field.type().equals("path")
                    ? Pieces.linkTo(field.example().isEmpty() ? "/sitelift-sample/page" : field.example())
                    : Pieces.piece(field.type());
            byCell.computeIfAbsent(Objects.requireNonNullElse(field.cell(), 1), key -> new ArrayList<>())
                    .add(piece);
        }
        List<List<Element>> cells = List.copyOf(byCell.values());
        List<List<List<Element>>> rows = switch (Objects.requireNonNullElse(model.layout(), EdsAuthoring.Layout.ROWS)) {
            case SINGLE -> List.of(cells);
            case ROWS -> Collections.nCopies(ITEMS, cells);
            case COLUMNS ->
                List.of(List.of(
                        cells.get(0).subList(0, 1),
                        cells.get(0).subList(1, cells.get(0).size())));
            case STACKED, SHEET -> cells.stream().map(List::of).toList();
            case GRID -> Collections.nCopies(ITEMS, Collections.nCopies(ITEMS, List.of(Pieces.piece("label"))));
            case TEXT -> List.of();
        };
        return rows.isEmpty() ? Optional.empty() : Optional.of(table(BlockSample.Origin.CATALOGUE, rows));
    }

    BlockSample from(Pieces.Shape shape) {
        List<List<List<Element>>> rows = new ArrayList<>(shape.rows().stream()
                .map(row -> row.stream()
                        .map(cell -> cell.stream().map(Pieces::piece).toList())
                        .toList())
                .toList());
        rows.addAll(Collections.nCopies(shape.repeats() - 1, rows.get(rows.size() - 1)));
        return table(BlockSample.Origin.GUESS, rows);
    }

    /** Loose content with what the rules look for: their links or, failing those, a page's opening. */
    static BlockSample trigger(List<AutoBlocking> rules) {
        List<Element> pieces = rules.stream()
                .flatMap(rule -> rule.links().stream())
                .map(part -> Pieces.linkTo(addressWith(part)))
                .toList();
        pieces.forEach(piece -> piece.select("a").attr("data-sitelift-trigger", ""));
        String html = (pieces.isEmpty() ? List.of(Pieces.piece("opening")) : pieces)
                .stream()
                        .flatMap(piece -> piece.children().stream())
                        .map(Pieces::html)
                        .collect(Collectors.joining());
        return new BlockSample(BlockSample.Origin.TRIGGER, "", html, List.of());
    }

    private static String addressWith(String part) {
        if (part.matches("[.#].*")) {
            return "/sitelift-sample/page" + part;
        }
        String start = part.startsWith("/") || part.startsWith("http") ? part : "/" + part;
        return start + (start.endsWith("/") ? "" : "/") + "sitelift-sample";
    }

    private BlockSample table(BlockSample.Origin origin, List<List<List<Element>>> rows) {
        Element table = new Element("div").addClass(block);
        int labels = 0;
        for (List<List<Element>> cells : rows) {
            Element row = table.appendElement("div");
            for (List<Element> pieces : cells) {
                Element cell = row.appendElement("div");
                for (Element piece : pieces) {
                    Element copy = piece.clone();
                    if (piece.attr("data-piece").equals("label")) {
                        copy.child(0).appendText(" " + ++labels);
                    }
                    cell.appendChildren(copy.children());
                }
                // EDS delivers a cell's only paragraph without its tag.
                cell.select("> p:only-child").unwrap();
            }
        }
        table.select("h3").tagName(heading);
        return new BlockSample(origin, "", Pieces.html(table), List.of());
    }
}
