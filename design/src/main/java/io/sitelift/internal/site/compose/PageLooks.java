package io.sitelift.internal.site.compose;

import io.sitelift.internal.compose.Assembler;
import io.sitelift.internal.compose.Draft;
import io.sitelift.internal.compose.PageContent;
import io.sitelift.internal.compose.SectionPart;
import io.sitelift.internal.compose.Stripe;
import io.sitelift.internal.detect.type.Types;
import io.sitelift.internal.document.EdsDocument;
import io.sitelift.internal.document.Flow;
import io.sitelift.internal.document.HeadingIds;
import io.sitelift.internal.document.Section;
import io.sitelift.internal.document.Setting;
import io.sitelift.internal.document.Span;
import io.sitelift.internal.model.Component;
import io.sitelift.internal.model.Rect;
import io.sitelift.internal.page.Node;
import io.sitelift.internal.prompt.PlainText;
import io.sitelift.internal.read.FormControls;
import io.sitelift.internal.read.Parts;
import io.sitelift.internal.read.Passage;
import io.sitelift.internal.site.block.Carving;
import io.sitelift.internal.site.look.Look;
import io.sitelift.internal.site.look.LookBook;
import io.sitelift.internal.site.look.LookNames;
import io.sitelift.internal.site.sketch.Duty;
import io.sitelift.internal.site.sketch.PageSketch;
import io.sitelift.internal.site.sketch.Reduction;
import io.sitelift.internal.site.sketch.SectionCuts;
import io.sitelift.internal.site.sketch.Sketch;
import io.sitelift.internal.site.sketch.SlotKinds;
import io.sitelift.internal.site.sketch.Visibilities;
import io.sitelift.internal.site.style.Css;
import io.sitelift.internal.site.style.CssSet;
import io.sitelift.internal.site.style.PageStyles;
import io.sitelift.internal.site.style.PropertyGroups;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Composes one page, or its footer: carves its blocks, cuts its sections, and finds the look of each. */
public final class PageLooks {
    private static final int FIRST_WORDS = 80;

    private final PageContent page;
    private final PageStyles styles;
    private final Site site;
    private final List<Passage> passages = new ArrayList<>();
    private final Map<Component, Parts> parts = new LinkedHashMap<>();
    private final Map<Component, BlockChoice> choices = new HashMap<>();

    /**
     * What all pages share.
     *
     * @param foreignBlocks those whose code the repository had before
     * @param fileSizes gives the size of a picture's file; empty if it cannot be had
     * @param navHeights the new header's, on each device
     */
    public record Site(
            LookBook book,
            Set<String> foreignBlocks,
            Function<String, Optional<Rect>> fileSizes,
            List<Integer> navHeights) {}

    public PageLooks(PageContent page, PageStyles styles, Site site) {
        this.page = page;
        this.styles = styles;
        this.site = site;
    }

    public Draft draft() {
        readComponents();
        passages.addAll(page.without(parts.keySet()));
        PageSketch sketch = sketch(page::isOutside);
        Carving carving = new Carving(sketch);
        parts.forEach((component, own) -> carve(component, own, sketch, carving));
        carveLeaves(sketch, carving);
        List<Node> header = chrome(Component.HEADER);
        List<Node> footer = chrome(Component.FOOTER);
        PageTop top = new PageTop(header, site.navHeights());
        List<Sketch> sections = SectionCuts.of(
                sketch.root(),
                node -> header.stream().anyMatch(node::contains),
                node -> footer.stream().anyMatch(node::contains));
        boolean overlaid = !sections.isEmpty() && top.fit(sections.get(0));
        List<SectionPart> stretches = new ArrayList<>();
        for (Sketch section : sections) {
            StyledSection styled = style(section, "");
            stretches.add(new SectionPart(
                    styled.flows(),
                    new Stripe(stretches.size(), styled.style()),
                    styled.backdrops(),
                    SectionPart.Place.ALONE,
                    SectionPart.Sharing.NEVER,
                    ""));
        }
        return page.draft(stretches, passages, overlaid ? List.of(Setting.of("theme", "header-overlay")) : List.of());
    }

    public EdsDocument footer(Component footer) {
        List<Node> roots = page.rootsOf(footer);
        passages.addAll(page.ofFooter(footer));
        PageSketch sketch =
                sketch(node -> roots.stream().noneMatch(root -> root.contains(node) || node.contains(root)));
        carveLeaves(sketch, new Carving(sketch));
        Predicate<Node> holdsThePage = node -> roots.stream().noneMatch(root -> root.contains(node))
                && node.leaves() > roots.stream().mapToInt(Node::leaves).sum();
        List<Section> sections = new ArrayList<>();
        for (Sketch section : SectionCuts.of(sketch.root(), holdsThePage, node -> false)) {
            StyledSection styled = style(section, "footer");
            sections.add(Assembler.section(styled.flows(), new Stripe(0, styled.style()), styled.backdrops()));
        }
        return new EdsDocument(sections);
    }

    private record StyledSection(String style, List<Flow> flows, List<Span> backdrops) {}

    private PageSketch sketch(Predicate<Node> outside) {
        passages.removeIf(passage -> passage.is(Passage.DIVIDER));
        passages.sort(Comparator.comparingInt(passage -> passage.parts().get(0).index()));
        return new PageSketch(page.source(), styles, passages, outside, site.fileSizes());
    }

    private void readComponents() {
        for (Component component : page.components()) {
            Optional<BlockChoice> choice = component.chrome()
                    ? Optional.empty()
                    : BlockChoice.of(component, page.confirmed(component), site.foreignBlocks());
            if (choice.isPresent()) {
                Parts own = Labels.plain(page.parts(component));
                parts.put(component, own);
                choices.put(component, choice.get());
                passages.addAll(own.inOrder());
            }
        }
    }

    private List<Node> chrome(String type) {
        return page.components().stream()
                .filter(component -> component.type().equals(type))
                .flatMap(component -> page.rootsOf(component).stream())
                .toList();
    }

    /** Blocks do not nest. So around a form, a component is default content, which its section lays out. */
    private void carve(Component component, Parts own, PageSketch sketch, Carving carving) {
        BlockChoice choice = Objects.requireNonNull(choices.get(component));
        if (choice.asMapped()) {
            replaceAsMapped(component, carving.slots(own.inOrder()), carving);
            return;
        }
        boolean tabular = choice.block().equals("table") && own.items().size() > 1;
        boolean holdsLeaf = own.inOrder().stream()
                .anyMatch(passage -> passage.is(Passage.FIELD)
                        || (passage.flow() instanceof Flow.Grid && own.items().isEmpty()));
        if (holdsLeaf || (BlockChoice.LEAVES.contains(choice.block()) && !tabular)) {
            return;
        }
        carving.component(component, own, page.rootsOf(component))
                .ifPresent(carved -> replace(
                        carved.root(),
                        choice,
                        component.type(),
                        topicBefore(carved.root(), sketch, own.items().isEmpty()),
                        title -> new Flow.EdsBlock(title, carved.rows())));
    }

    private void replaceAsMapped(Component component, List<Sketch> slots, Carving carving) {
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

    /** Forms, tables and players that no block holds. */
    private void carveLeaves(PageSketch sketch, Carving carving) {
        Map<Optional<Node>, List<Passage>> forms = new LinkedHashMap<>();
        for (Passage passage : passages) {
            if (passage.is(Passage.FIELD)) {
                forms.computeIfAbsent(formAround(passage.node()), first -> new ArrayList<>())
                        .add(passage);
            } else if (!carving.slots(List.of(passage)).isEmpty()) {
                carveAlone(passage, sketch, carving);
            }
        }
        for (List<Passage> fields : forms.values()) {
            List<Sketch> slots = carving.slots(fields);
            Optional<Passage> form = slots.isEmpty() ? Optional.empty() : page.form("form", fields);
            if (form.isPresent() && form.get().flow() instanceof Flow.EdsBlock block) {
                Sketch root = carving.leaf(fields);
                replace(
                        root,
                        leafChoice(fields.get(0), "form"),
                        Types.FORM,
                        topicBefore(root, sketch, false),
                        title -> new Flow.EdsBlock(title, block.rows()));
            } else {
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
        }
    }

    /** Fields without a form element belong together if one component holds them. */
    private Optional<Node> formAround(Node field) {
        return FormControls.formOf(field)
                .or(() -> page.components().stream()
                        .filter(component -> page.rootsOf(component).stream().anyMatch(root -> root.contains(field)))
                        .map(component -> page.rootsOf(component).get(0))
                        .findFirst())
                .or(() -> Optional.ofNullable(field.parent()));
    }

    private void carveAlone(Passage passage, PageSketch sketch, Carving carving) {
        if (passage.flow() instanceof Flow.Grid grid) {
            Sketch root = carving.leaf(List.of(passage));
            replace(
                    root,
                    leafChoice(passage, "table"),
                    Types.TABLE,
                    topicBefore(root, sketch, false),
                    title -> PageContent.table(title, grid));
        } else if (passage.is(Passage.VIDEO, Passage.EMBED)) {
            Sketch root = carving.leaf(List.of(passage));
            replace(
                    root,
                    leafChoice(passage, passage.role()),
                    passage.role(),
                    topicBefore(root, sketch, false),
                    title -> Flow.EdsBlock.stacked(title, List.of(List.of(passage.flow()))));
        }
    }

    private BlockChoice leafChoice(Passage passage, String block) {
        return parts.keySet().stream()
                .filter(component -> passage.within(page.rootsOf(component)))
                .map(choices::get)
                .filter(choice -> choice != null && choice.block().equals(block))
                .findFirst()
                .orElse(BlockChoice.named(block));
    }

    private void replace(
            Sketch root, BlockChoice choice, String type, String topic, Function<String, Flow.EdsBlock> block) {
        Sketch place = Sketch.box(null, root.boxes(), CssSet.NONE);
        root.replaceWith(List.of(place));
        // The section's boxes must know how the block lies among them.
        CssSet level = root.own().only(Pattern.compile("display|float|position"));
        Look look = lookOf(choice.block(), root, type, choice.nameFor(topic));
        place.replaceWith(List.of(Sketch.slot(
                root.node().orElse(null),
                root.boxes(),
                level.map(css -> css.inlineLevel() ? css.only(name -> name.equals("display")) : Css.NONE),
                SlotKinds.BLOCK,
                List.of(block.apply(choice.title(look.name()))))));
    }

    private StyledSection style(Sketch slice, String prefix) {
        List<Sketch> slots = slice.slots();
        List<Flow> flows = new ArrayList<>(
                slots.stream().flatMap(slot -> slot.flows().stream()).toList());
        boolean behind = slots.size() > 1
                && slots.get(0).duty() == Duty.BACKGROUND
                && flows.get(0).allSpans().allMatch(span -> span.href() == null);
        List<Span> backdrops = behind ? flows.remove(0).allSpans().toList() : List.of();
        String topic = HeadingIds.headings(flows.stream())
                .map(heading -> LookNames.topic(heading.words()))
                .findFirst()
                .orElse("");
        String name = prefix.isEmpty()
                ? LookNames.ofSection(slice, topic)
                : prefix + "-" + (topic.isEmpty() ? "band" : topic);
        return new StyledSection(
                lookOf(Look.SECTION, Reduction.outermost(slice), "", name).name(), flows, backdrops);
    }

    private Look lookOf(String block, Sketch root, String type, String name) {
        for (Sketch hidden : Visibilities.settle(root)) {
            if (!wordsOf(hidden).isEmpty()) {
                page.source()
                        .note(
                                "hidden",
                                "“" + wordsOf(hidden)
                                        + "” is in the document, and hidden as it was on the old page. Delete it, or move it into a tabs or accordion block.");
            }
        }
        Reduction.apply(root);
        return site.book().add(block, root, new Look.Instance(page.slug(), type, wordsOf(root), root.boxes()), name);
    }

    private static String wordsOf(Sketch sketch) {
        String words = sketch.slots().stream()
                .flatMap(slot -> slot.flows().stream())
                .map(Flow::words)
                .collect(Collectors.joining(" "));
        return PlainText.shortened(words.strip(), FIRST_WORDS);
    }

    /** From its own first heading, or from the one just before it. */
    private static String topicBefore(Sketch root, PageSketch sketch, boolean own) {
        List<Sketch> all = sketch.root().slots();
        int start = all.indexOf(root.slots().get(0));
        List<Sketch> near = new ArrayList<>(own ? root.slots() : List.of());
        for (int i = start - 1;
                i >= Math.max(0, start - 3) && !all.get(i).kind().equals(SlotKinds.BLOCK);
                i--) {
            near.add(all.get(i));
        }
        near.addAll(root.slots());
        return near.stream()
                .filter(slot -> SlotKinds.isHeading(slot.kind()))
                .map(slot -> LookNames.topic(slot.flows().get(0).words()))
                .findFirst()
                .orElse("");
    }
}
