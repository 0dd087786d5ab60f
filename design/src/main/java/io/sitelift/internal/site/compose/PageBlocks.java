package io.sitelift.internal.site.compose;

import io.sitelift.internal.compose.PageContent;
import io.sitelift.internal.detect.type.Types;
import io.sitelift.internal.document.Cell;
import io.sitelift.internal.document.Flow;
import io.sitelift.internal.model.Component;
import io.sitelift.internal.page.Node;
import io.sitelift.internal.read.FormControls;
import io.sitelift.internal.read.Parts;
import io.sitelift.internal.read.Passage;
import io.sitelift.internal.site.block.Carved;
import io.sitelift.internal.site.block.Carving;
import io.sitelift.internal.site.look.Look;
import io.sitelift.internal.site.look.LookNames;
import io.sitelift.internal.site.sketch.Figures;
import io.sitelift.internal.site.sketch.PageSketch;
import io.sitelift.internal.site.sketch.Sketch;
import io.sitelift.internal.site.sketch.SlotKinds;
import io.sitelift.internal.site.style.Css;
import io.sitelift.internal.site.style.CssSet;
import io.sitelift.internal.site.style.PropertyGroups;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/** Replaces the parts of a page's sketch that become blocks with one slot each. */
final class PageBlocks {
    private static final int SLOTS_TO_A_TITLE = 3;

    private final PageContent page;
    private final PageSketch sketch;
    private final Carving carving;
    private final LookFinder looks;
    private final Map<Component, BlockChoice> choices = new LinkedHashMap<>();

    PageBlocks(PageContent page, PageSketch sketch, LookFinder looks) {
        this.page = page;
        this.sketch = sketch;
        this.looks = looks;
        carving = new Carving(sketch);
    }

    /** Blocks do not nest. So around a form, a component is default content, which its section lays out. */
    void carve(Component component, Parts own, BlockChoice choice) {
        choices.put(component, choice);
        if (choice.asMapped()) {
            replaceAsMapped(component, carving.slots(own.inOrder()));
            return;
        }
        boolean tabular = choice.block().equals("table") && own.items().size() > 1;
        boolean holdsLeaf = own.inOrder().stream()
                .anyMatch(passage -> passage.is(Passage.FIELD)
                        || (passage.flow() instanceof Flow.Grid && own.items().isEmpty()));
        if (holdsLeaf || (BlockChoice.LEAVES.contains(choice.block()) && !tabular)) {
            return;
        }
        Optional<Carved> carved = carving.component(component, own, page.rootsOf(component));
        if (carved.isPresent()) {
            String topic = topicOf(carved.get().root(), own.items().isEmpty());
            replace(
                    carved.get().root(),
                    choice,
                    component.type(),
                    topic,
                    title -> new Flow.EdsBlock(title, carved.get().rows()));
        }
    }

    /** Forms, tables and players that no block holds. */
    void carveLeaves(List<Passage> passages) {
        Map<Optional<Node>, List<Passage>> forms = new LinkedHashMap<>();
        for (Passage passage : passages) {
            if (passage.is(Passage.FIELD)) {
                forms.computeIfAbsent(formAround(passage.node()), first -> new ArrayList<>())
                        .add(passage);
            } else {
                sketch.slotOf(passage).filter(sketch.root()::holds).ifPresent(slot -> carveAlone(passage, slot));
            }
        }
        forms.values().forEach(this::carveForm);
    }

    void carveFigure(Sketch root) {
        List<List<Cell>> rows = carving.whole(root).rows();
        replace(
                root,
                BlockChoice.named(Figures.BLOCK),
                Passage.IMAGE,
                Figures.nameOf(root),
                title -> new Flow.EdsBlock(title, rows));
    }

    private void replaceAsMapped(Component component, List<Sketch> slots) {
        if (!slots.isEmpty()) {
            Sketch root = carving.enclose(slots);
            root.children().forEach(Sketch::remove);
            root.restyle(css -> css.without(PropertyGroups.ARRANGING)
                    .without(PropertyGroups.HEIGHTS)
                    .with("display", "block"));
            page.asMapped(component)
                    .forEach(flow ->
                            root.add(Sketch.slot(null, root.boxes(), CssSet.NONE, SlotKinds.of(flow), List.of(flow))));
        }
    }

    private void carveForm(List<Passage> fields) {
        List<Sketch> slots = carving.slots(fields);
        Optional<Passage> form = slots.isEmpty() ? Optional.empty() : page.form("form", fields);
        if (form.isPresent() && form.get().flow() instanceof Flow.EdsBlock links) {
            Carved carved = carving.form(fields);
            List<List<Cell>> rows =
                    Stream.concat(links.rows().stream(), carved.rows().stream()).toList();
            replace(
                    carved.root(),
                    leafChoice(fields.get(0), "form"),
                    Types.FORM,
                    topicOf(carved.root(), false),
                    title -> new Flow.EdsBlock(title, rows));
            return;
        }
        // Buttons without a field keep only their words.
        form.ifPresent(words -> slots.get(0)
                .replaceWith(List.of(Sketch.slot(
                        words.node(),
                        slots.get(0).boxes(),
                        slots.get(0).own(),
                        SlotKinds.TEXT,
                        List.of(words.flow())))));
        slots.forEach(Sketch::remove);
    }

    /** Fields without a form element belong together if one component holds them. */
    private Optional<Node> formAround(Node field) {
        return FormControls.formOf(field)
                .or(() -> page.components().stream()
                        .map(page::rootsOf)
                        .filter(roots -> roots.stream().anyMatch(root -> root.contains(field)))
                        .map(roots -> roots.get(0))
                        .findFirst())
                .or(() -> Optional.ofNullable(field.parent()));
    }

    private void carveAlone(Passage passage, Sketch slot) {
        if (passage.flow() instanceof Flow.Grid grid) {
            Sketch root = carving.leaf(slot);
            replace(
                    root,
                    leafChoice(passage, "table"),
                    Types.TABLE,
                    topicOf(root, false),
                    title -> PageContent.table(title, grid));
        } else if (passage.is(Passage.VIDEO, Passage.EMBED)) {
            Sketch root = carving.leaf(slot);
            replace(
                    root,
                    leafChoice(passage, passage.role()),
                    passage.role(),
                    topicOf(root, false),
                    title -> Flow.EdsBlock.stacked(title, List.of(List.of(passage.flow()))));
        }
    }

    private BlockChoice leafChoice(Passage passage, String block) {
        return choices.entrySet().stream()
                .filter(choice ->
                        choice.getValue().block().equals(block) && passage.within(page.rootsOf(choice.getKey())))
                .map(Map.Entry::getValue)
                .findFirst()
                .orElse(BlockChoice.named(block));
    }

    private void replace(
            Sketch root, BlockChoice choice, String type, String topic, Function<String, Flow.EdsBlock> block) {
        Sketch place = Sketch.box(null, root.boxes(), CssSet.NONE);
        root.replaceWith(List.of(place));
        // The section's boxes must know whether the block runs on in a line.
        CssSet level = root.own().map(css -> css.inlineLevel() ? css.only("display"::equals) : Css.NONE);
        Look look = looks.of(choice.block(), root, type, choice.nameFor(topic));
        List<Flow> flows = List.of(block.apply(choice.title(look.name())));
        place.replaceWith(List.of(Sketch.slot(root.node().orElse(null), root.boxes(), level, SlotKinds.BLOCK, flows)));
    }

    /** From the heading just before it, or from its own first. {@code own} puts that one first. Else from its shape. */
    private String topicOf(Sketch root, boolean own) {
        List<Sketch> all = sketch.root().slots();
        int start = all.indexOf(root.slots().get(0));
        List<Sketch> near = new ArrayList<>(own ? root.slots() : List.of());
        for (int i = start - 1;
                i >= Math.max(0, start - SLOTS_TO_A_TITLE) && !all.get(i).kind().equals(SlotKinds.BLOCK);
                i--) {
            near.add(all.get(i));
        }
        near.addAll(root.slots());
        String topic = looks.topicOf(near);
        return topic.isEmpty() ? LookNames.shapeOf(root) : topic;
    }
}
