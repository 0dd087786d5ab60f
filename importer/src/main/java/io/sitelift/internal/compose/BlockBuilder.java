package io.sitelift.internal.compose;

import io.sitelift.internal.document.Cell;
import io.sitelift.internal.document.Flow;
import io.sitelift.internal.document.Span;
import io.sitelift.internal.document.VideoAddresses;
import io.sitelift.internal.files.Fields;
import io.sitelift.internal.mapping.EdsAuthoring;
import io.sitelift.internal.model.Rect;
import io.sitelift.internal.page.Node;
import io.sitelift.internal.read.FormControls;
import io.sitelift.internal.read.Parts;
import io.sitelift.internal.read.Passage;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Fills the blocks of one mapping with one component's parts. What they have no place for stands before or after them. */
final class BlockBuilder {
    private final Unblocked unblocked;
    private final Parts parts;
    private final List<Passage> left;
    private final List<Passage> hoisted = new ArrayList<>();
    private final List<Span> backdrops = new ArrayList<>();
    private boolean itemsLeft;

    BlockBuilder(Unblocked unblocked, Parts parts) {
        this.unblocked = unblocked;
        this.parts = parts;
        left = new ArrayList<>(parts.loose());
        itemsLeft = !parts.items().isEmpty();
    }

    /** The pictures behind the whole component that no block has taken. They are known after {@link #build}. */
    List<Span> backdrops() {
        return backdrops;
    }

    List<Flow> build(List<BlockModel> models) {
        // The blocks that take one kind of thing choose first, then those that take the items, then the others.
        List<BlockModel> turns = models.stream()
                .sorted(Comparator.comparingInt(BlockBuilder::turn))
                .toList();
        if (models.stream().noneMatch(model -> turn(model) == 1)
                && models.stream().noneMatch(model -> model.layout() == EdsAuthoring.Layout.GRID)) {
            dissolveItems();
        }
        IdentityHashMap<BlockModel, List<Flow>> built = new IdentityHashMap<>();
        for (int i = 0; i < turns.size(); i++) {
            built.put(turns.get(i), fill(turns.get(i), turns.subList(i + 1, turns.size())));
        }
        dissolveItems();
        take(passage -> passage.is(Passage.BACKDROP)).forEach(backdrop -> backdrops.addAll(backdrop.spans()));
        List<Passage> outside = outside();
        int start = startOfBlocks(outside);
        List<Passage> before = outside.stream()
                .filter(passage -> passage.node().index() < start
                        && (left.contains(passage) || !passage.node().style().outOfFlow()))
                .toList();
        outside.removeAll(before);
        List<Flow> flows = new ArrayList<>(unblocked.flows(before));
        models.forEach(model -> flows.addAll(built.getOrDefault(model, List.of())));
        flows.addAll(unblocked.flows(outside));
        return flows;
    }

    /** What no block has taken, in reading order. */
    private List<Passage> outside() {
        Map<Node, Integer> places = new HashMap<>();
        parts.inOrder().forEach(passage -> places.putIfAbsent(passage.node(), places.size()));
        List<Passage> outside = new ArrayList<>(left);
        outside.addAll(hoisted);
        outside.sort(Comparator.comparingInt(passage -> places.getOrDefault(passage.node(), 0)));
        return outside;
    }

    private int startOfBlocks(List<Passage> outside) {
        Set<Passage> notTaken = new HashSet<>(outside);
        return parts.inOrder().stream()
                .filter(passage -> !notTaken.contains(passage) && !passage.is(Passage.BACKDROP))
                .mapToInt(passage -> passage.node().index())
                .min()
                .orElse(Integer.MAX_VALUE);
    }

    private static int turn(BlockModel model) {
        if (isPlayer(model)
                || model.layout() == EdsAuthoring.Layout.SHEET
                || model.layout() == EdsAuthoring.Layout.GRID
                || isReference(model)) {
            return 0;
        }
        return model.layout() == EdsAuthoring.Layout.ROWS ? 1 : 2;
    }

    private static boolean isPlayer(BlockModel model) {
        return model.takes("video", "embed") && !model.takes("text", "richtext", "heading");
    }

    /** A block, such as a search, that holds only the path of something else. */
    private static boolean isReference(BlockModel model) {
        return !model.fields().isEmpty()
                && model.fields().stream().allMatch(field -> field.type().equals("path"));
    }

    private List<Flow> fill(BlockModel model, List<BlockModel> later) {
        if (model.layout() == EdsAuthoring.Layout.SHEET) {
            List<Passage> fields = take(passage -> passage.is(Passage.FIELD));
            return fields.stream()
                    .collect(Collectors.groupingBy(
                            field -> FormControls.formOf(field.node()), LinkedHashMap::new, Collectors.toList()))
                    .values()
                    .stream()
                    .flatMap(form -> unblocked.form(model.title(), form).stream())
                    .map(Passage::flow)
                    .toList();
        }
        if (isReference(model)) {
            take(passage -> passage.is(Passage.FIELD));
            String path = model.fields().get(0).example();
            return List.of(Flow.EdsBlock.stacked(
                    model.title(),
                    List.of(path.startsWith("/") ? List.of(Flow.Paragraph.of(Span.link(path, path))) : List.of())));
        }
        if (isPlayer(model)) {
            return players(model);
        }
        return switch (model.layout()) {
            case GRID -> grids(model);
            case ROWS ->
                itemsLeft
                        ? rows(model, takeItems())
                        : rows(model, List.of(new Parts.Item(share(model, later), List.of())));
            case COLUMNS -> columns(model, share(model, later));
            case TEXT -> unblocked.flows(share(model, later));
            default -> single(model, share(model, later));
        };
    }

    /** All that is left, but for what only a later block has a field for. */
    private List<Passage> share(BlockModel model, List<BlockModel> later) {
        boolean laterTakesAll = model.layout() == EdsAuthoring.Layout.ROWS && !later.isEmpty();
        return take(passage -> laterTakesAll
                ? model.takes(passage.role()) && later.stream().noneMatch(other -> other.takes(passage.role()))
                : model.takes(passage.role()) || later.stream().noneMatch(other -> other.takes(passage.role())));
    }

    private List<Flow> players(BlockModel model) {
        List<Passage> players = take(passage -> passage.is(Passage.VIDEO, Passage.EMBED));
        if (players.isEmpty() && left.stream().noneMatch(passage -> passage.is(Passage.HEADING))) {
            // A poster that opens the video in a light box.
            List<Passage> posters =
                    left.stream().filter(Passage::isPicture).limit(1).toList();
            Optional<String> address = left.stream()
                    .flatMap(passage -> passage.flow().allSpans())
                    .map(span -> Fields.text(span.href()))
                    .filter(href -> VideoAddresses.isOfAService(href)
                            || VideoAddresses.ofFile(href).isPresent())
                    .findFirst();
            if (address.isPresent()) {
                take(passage -> posters.contains(passage) || (passage.node().isLink() && passage.is(Passage.LINK)));
                List<Flow> cell = new ArrayList<>(posters.stream()
                        .map(poster -> Flow.Paragraph.of(poster.spans().get(0).linkedTo(null)))
                        .toList());
                cell.add(Flow.Paragraph.of(Span.link(address.get(), address.get())));
                return List.of(Flow.EdsBlock.stacked(model.title(), List.of(cell)));
            }
        }
        return players.stream()
                .<Flow>map(player -> Flow.EdsBlock.stacked(model.title(), List.of(List.of(player.flow()))))
                .toList();
    }

    private List<Flow> grids(BlockModel model) {
        List<Passage> tables = take(passage -> passage.is(Passage.TABLE));
        if (!tables.isEmpty()) {
            return tables.stream()
                    .<Flow>map(table -> Unblocked.table(model.title(), (Flow.Grid) table.flow()))
                    .toList();
        }
        List<List<Passage>> lines = itemsLeft
                ? takeItems().stream().map(Parts.Item::passages).toList()
                : Rect.lines(take(passage -> !passage.is(Passage.BACKDROP)), Passage::rect);
        List<List<Cell>> rows = lines.stream()
                .map(line -> SideBySide.columns(inCell(line, model)).stream()
                        .map(BlockBuilder::cell)
                        .toList())
                .filter(row -> !row.isEmpty())
                .toList();
        return rows.isEmpty() ? List.of() : List.of(new Flow.EdsBlock(model.title(), rows));
    }

    /** A cell that is empty in every row is left out, unless the block counts on it. */
    private List<Flow> rows(BlockModel model, List<Parts.Item> items) {
        List<List<List<Flow>>> rows = items.stream()
                .map(item -> CellFiller.cells(model.fields(), inCell(item.passages(), model), item.label()))
                .filter(row -> row.stream().anyMatch(cell -> !cell.isEmpty()))
                .toList();
        if (rows.isEmpty()) {
            return List.of();
        }
        List<Integer> kept = IntStream.range(0, rows.get(0).size())
                .filter(cell -> model.needsCell(cell)
                        || rows.stream().anyMatch(row -> !row.get(cell).isEmpty()))
                .boxed()
                .toList();
        return List.of(new Flow.EdsBlock(
                model.title(),
                rows.stream()
                        .map(row -> kept.stream()
                                .map(cell -> new Cell(row.get(cell)))
                                .toList())
                        .toList()));
    }

    private List<Flow> columns(BlockModel model, List<Passage> passages) {
        List<Passage> behindAll = passages.stream()
                .filter(passage -> passage.is(Passage.BACKDROP)
                        && passages.stream()
                                .allMatch(other ->
                                        !other.rect().hasArea() || other.rect().shareIn(passage.rect()) > 0.5))
                .toList();
        left.addAll(behindAll);
        List<Cell> cells = SideBySide.columns(inCell(
                        passages.stream()
                                .filter(passage -> !behindAll.contains(passage))
                                .toList(),
                        model))
                .stream()
                .map(BlockBuilder::cell)
                .toList();
        return cells.isEmpty() ? List.of() : List.of(new Flow.EdsBlock(model.title(), List.of(cells)));
    }

    /** A block such as the hero spreads every picture in it behind its text, so it gets only one. */
    private List<Flow> single(BlockModel model, List<Passage> passages) {
        List<Passage> content = inCell(passages, model);
        if (model.layout() == EdsAuthoring.Layout.SINGLE
                && model.fields().stream()
                                .filter(field -> field.type().equals("image"))
                                .count()
                        == 1) {
            OnePicture divided = OnePicture.of(content);
            content = divided.content();
            divided.others().forEach(picture -> (picture.is(Passage.BACKDROP) ? left : hoisted).add(picture));
            divided.inFront().forEach(picture -> unblocked.noteMoved(picture, model.name()));
        }
        if (model.layout() == EdsAuthoring.Layout.SINGLE || content.isEmpty()) {
            return rows(model, List.of(new Parts.Item(content, List.of())));
        }
        return List.of(Flow.EdsBlock.stacked(
                model.title(),
                CellFiller.cells(model.fields(), content, List.of()).stream()
                        .filter(cell -> !cell.isEmpty())
                        .toList()));
    }

    /** Blocks do not nest, so a form follows the block. So does a player, unless a field or a panel holds it as a link. */
    private List<Passage> inCell(List<Passage> passages, BlockModel model) {
        boolean holdsPlayers = model.takes("video", "embed") || model.layout() == EdsAuthoring.Layout.ROWS;
        Map<Boolean, List<Passage>> sorted = passages.stream()
                .collect(Collectors.partitioningBy(passage ->
                        passage.is(Passage.FIELD) || (passage.is(Passage.VIDEO, Passage.EMBED) && !holdsPlayers)));
        hoisted.addAll(sorted.getOrDefault(true, List.of()));
        return sorted.getOrDefault(false, List.of());
    }

    private static Cell cell(List<Passage> passages) {
        return new Cell(passages.stream().map(Passage::flow).toList());
    }

    private List<Parts.Item> takeItems() {
        itemsLeft = false;
        return parts.items();
    }

    private void dissolveItems() {
        if (itemsLeft) {
            List<Passage> all = new Parts(List.copyOf(left), takeItems()).inOrder();
            left.clear();
            left.addAll(all);
        }
    }

    private List<Passage> take(Predicate<Passage> wanted) {
        List<Passage> taken = left.stream().filter(wanted).toList();
        left.removeIf(wanted);
        return taken;
    }
}
