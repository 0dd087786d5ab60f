package io.sitelift.internal.site.compose;

import io.sitelift.internal.compose.Assembler;
import io.sitelift.internal.compose.Draft;
import io.sitelift.internal.compose.PageContent;
import io.sitelift.internal.compose.SectionPart;
import io.sitelift.internal.compose.Stripe;
import io.sitelift.internal.document.EdsDocument;
import io.sitelift.internal.document.Flow;
import io.sitelift.internal.document.Section;
import io.sitelift.internal.document.Setting;
import io.sitelift.internal.document.Span;
import io.sitelift.internal.model.Component;
import io.sitelift.internal.model.Rect;
import io.sitelift.internal.page.Node;
import io.sitelift.internal.prompt.PlainText;
import io.sitelift.internal.read.Parts;
import io.sitelift.internal.read.Passage;
import io.sitelift.internal.site.look.Look;
import io.sitelift.internal.site.look.LookBook;
import io.sitelift.internal.site.look.LookNames;
import io.sitelift.internal.site.sketch.Duty;
import io.sitelift.internal.site.sketch.PageSketch;
import io.sitelift.internal.site.sketch.Reduction;
import io.sitelift.internal.site.sketch.SectionCuts;
import io.sitelift.internal.site.sketch.Sketch;
import io.sitelift.internal.site.sketch.Visibilities;
import io.sitelift.internal.site.style.Device;
import io.sitelift.internal.site.style.NodeKeys;
import io.sitelift.internal.site.style.PageStyles;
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
import java.util.stream.Stream;

/** Composes one page, or its footer: has its blocks carved, cuts its sections, and finds the look of each. */
public final class PageLooks {

    private final PageContent page;
    private final PageStyles styles;
    private final Site site;
    private final List<Passage> passages = new ArrayList<>();
    private final Map<Component, Parts> parts = new LinkedHashMap<>();
    private final Map<Component, BlockChoice> choices = new HashMap<>();
    private final LookFinder looks;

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
        looks = new LookFinder(page, site.book(), new NodeKeys(styles.tree()));
    }

    public Draft draft() {
        readComponents();
        passages.addAll(page.without(parts.keySet()));
        PageSketch sketch = sketch(page::isOutside);
        PageBlocks blocks = new PageBlocks(page, sketch, looks);
        parts.forEach((component, own) -> blocks.carve(component, own, Objects.requireNonNull(choices.get(component))));
        blocks.carveLeaves(passages);
        int levelled = site.book().articles().level(sketch.root(), looks.keys(), blocks::carveFigure);
        if (levelled > 0) {
            page.source()
                    .note(
                            "levelled",
                            PlainText.count(levelled, "part")
                                    + " of the running text had a style of its own, and now has the one that all articles share. Look at the page in the preview.");
        }
        keepMainTitle(sketch.root());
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
        new PageBlocks(page, sketch, looks).carveLeaves(passages);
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
        passages.removeIf(passage -> passage.is(Passage.DIVIDER) || isDeadArrow(passage));
        passages.sort(Comparator.comparingInt(passage -> passage.parts().get(0).index()));
        return new PageSketch(page.source(), styles, passages, outside, site.fileSizes());
    }

    /** A main heading that only screen readers got, or that was the header's logo, stays the page's. */
    private void keepMainTitle(Sketch root) {
        List<Sketch> slots = root.slots().stream()
                .filter(slot -> slot.duty() == Duty.NONE && !slot.kind().isEmpty())
                .toList();
        boolean titled = passages.stream()
                .anyMatch(passage -> passage.flow() instanceof Flow.Heading heading && heading.level() == 1);
        Optional<Node> title = styles.tree().select("h1").stream()
                .filter(node -> node.laidOut() && node.characters() > 0)
                .findFirst();
        if (!titled && title.isPresent() && !slots.isEmpty()) {
            Flow heading = new Flow.Heading(1, List.of(Span.text(title.get().text())));
            slots.get(0)
                    .replaceWith(List.of(
                            Sketch.slot(
                                    null,
                                    Device.each(device -> Rect.NONE),
                                    Visibilities.UNSEEN,
                                    "h1",
                                    List.of(heading)),
                            slots.get(0)));
        }
    }

    /** It moved slides by a script of the old site's. The new blocks bring their own. */
    private static boolean isDeadArrow(Passage passage) {
        boolean leadsNowhere = passage.spans().stream()
                .allMatch(span -> span.href() == null || span.href().equals("#"));
        return leadsNowhere
                && passage.words().matches("[‹›«»❮❯←→<>]")
                && passage.node()
                        .within(node -> node.isControl() && node.style().outOfFlow());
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

    private StyledSection style(Sketch slice, String prefix) {
        List<Sketch> slots = slice.slots();
        List<Flow> flows = new ArrayList<>(
                slots.stream().flatMap(slot -> slot.flows().stream()).toList());
        boolean behind = slots.size() > 1
                && slots.get(0).duty() == Duty.BACKGROUND
                && flows.get(0).allSpans().allMatch(span -> span.href() == null);
        List<Span> backdrops = behind ? flows.remove(0).allSpans().toList() : List.of();
        String topic = Stream.of(looks.topicOf(slots), LookNames.shapeOf(slice))
                .filter(words -> !words.isEmpty())
                .findFirst()
                .orElse(prefix.isEmpty() ? "" : "band");
        topic = slice.all().stream().anyMatch(box -> box.duty() == Duty.PROSE) ? "article" : topic;
        String name = prefix.isEmpty() ? LookNames.ofSection(slice, topic) : prefix + "-" + topic;
        return new StyledSection(
                looks.of(Look.SECTION, Reduction.outermost(slice), "", name).name(), flows, backdrops);
    }
}
