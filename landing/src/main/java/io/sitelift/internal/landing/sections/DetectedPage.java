package io.sitelift.internal.landing.sections;

import io.sitelift.internal.colour.Colour;
import io.sitelift.internal.detect.PageDetector;
import io.sitelift.internal.detect.hint.DetectionSettings;
import io.sitelift.internal.detect.layout.Atom;
import io.sitelift.internal.detect.layout.Block;
import io.sitelift.internal.detect.layout.LayoutBuilder;
import io.sitelift.internal.detect.type.Types;
import io.sitelift.internal.document.Flow;
import io.sitelift.internal.document.Span;
import io.sitelift.internal.landing.shapes.ShapeSnapshot;
import io.sitelift.internal.model.Component;
import io.sitelift.internal.model.Rect;
import io.sitelift.internal.page.Node;
import io.sitelift.internal.page.PageTree;
import io.sitelift.internal.read.ComponentRoots;
import io.sitelift.internal.read.Headings;
import io.sitelift.internal.read.Parts;
import io.sitelift.internal.read.Passage;
import io.sitelift.internal.read.PictureSources;
import io.sitelift.internal.read.SourcePage;
import io.sitelift.internal.snapshot.Snapshot;
import io.sitelift.internal.snapshot.StyleProperty;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;

/** A snapshot with its components, each read as the import reads it. */
public final class DetectedPage {
    private static final int LEAST_GLYPH_PX = 24;

    private final SourcePage source;
    private final PageTree tree;
    private final List<Atom> atoms;
    private final List<Component> components;
    private final Map<Node, Component> owners = new HashMap<>();
    private final Map<Component, Parts> contents = new HashMap<>();
    private final Map<String, Rect> places = new HashMap<>();

    public DetectedPage(Snapshot snapshot, DetectionSettings settings) {
        source = new SourcePage(snapshot, settings, "", new PictureSources());
        source.keepScriptLinks();
        tree = source.tree();
        components = PageDetector.detect(snapshot, settings, "", Set.of()).components();
        atoms = new LayoutBuilder(Set.of(), Set.of())
                .build(tree.body())
                .map(Block::atoms)
                .orElse(List.of());
        // Several components may name one element. The first reads it, but for the others' items.
        for (Component component : components) {
            Parts.itemNodes(component, source).forEach(item -> item.forEach(node -> owners.put(node, component)));
            roots(component).forEach(root -> owners.putIfAbsent(root, component));
        }
    }

    /** All that it shows. */
    public Shown shown() {
        return Shown.on(source, atoms);
    }

    /** Where a picture can be cut out of the page's own picture, should its file be out of reach. */
    public Optional<Rect> place(String picture) {
        return Optional.ofNullable(places.get(picture));
    }

    /** The addresses of a picture's file, the best first. */
    public List<String> addresses(String picture) {
        return source.pictures().wanted(picture).addresses();
    }

    SourcePage source() {
        return source;
    }

    List<Component> components() {
        return components;
    }

    int width() {
        return tree.snapshot().width();
    }

    String title() {
        return tree.snapshot().title();
    }

    String description() {
        return tree.select("meta[name=description]").stream()
                .map(meta -> meta.attribute("content"))
                .findFirst()
                .orElse("");
    }

    /** Its content, cut into {@link PlainLines}. */
    Parts parts(Component component) {
        return contents.computeIfAbsent(component, this::read);
    }

    /** The lines of each item. A component without items is its own one item. */
    List<List<Passage>> items(Component component) {
        Parts parts = parts(component);
        return parts.items().isEmpty()
                ? List.of(parts.loose())
                : parts.items().stream().map(Parts.Item::passages).toList();
    }

    /** The box of each item, without area for one that is not on show. */
    List<Rect> itemBoxes(Component component) {
        return Parts.itemNodes(component, source).stream()
                .map(nodes -> nodes.stream().map(Node::visible).reduce(Rect.NONE, Rect::union))
                .toList();
    }

    /** A name for a picture: its address, or one by which it is cut out of the page. */
    String picture(Passage picture, boolean behindText) {
        String name = ShapeSnapshot.pictureName(picture.spans().get(0).source());
        if (!behindText && picture.rect().hasArea()) {
            places.putIfAbsent(name, picture.rect());
        }
        return name;
    }

    /** The colour of the band that it lies on. */
    Optional<Integer> ground(Component component) {
        Predicate<Node> isBand =
                node -> node.isElement() && node.style().filled() && node.box().width() >= width() * 0.9;
        return parts(component).inOrder().stream()
                .findFirst()
                .flatMap(passage -> passage.node().closest(isBand))
                .flatMap(band -> Colour.parse(band.style().get(StyleProperty.BACKGROUND_COLOR)))
                .filter(colour -> colour.alpha() == 1)
                .map(Colour::rgb);
    }

    boolean isCentred(Passage passage) {
        boolean aligned = passage.node().style().get(StyleProperty.TEXT_ALIGN).contains("center");
        return Math.abs(passage.rect().centreX() - width() / 2) <= 24
                && (aligned || passage.rect().width() < width() * 0.6);
    }

    /** No selector names bare text, so there the component's place tells what it has. */
    private List<Node> roots(Component component) {
        List<Node> selected = ComponentRoots.widened(ComponentRoots.select(component, source));
        Predicate<Atom> inside = atom -> atom.rect().shareIn(component.rect()) > 0.9;
        return selected.isEmpty()
                ? atoms.stream().filter(inside).map(Atom::node).distinct().toList()
                : selected;
    }

    private Parts read(Component component) {
        Parts parts = Parts.of(
                component, roots(component), source, node -> !component.equals(owners.getOrDefault(node, component)));
        PlainLines lines = new PlainLines(source, component.type().equals(Component.HEADER));
        List<Passage> loose = lines.of(parts.loose());
        if (component.type().equals(Types.HEADING)) {
            loose = loose.stream().map(line -> Headings.promoted(line, 2)).toList();
        }
        List<Parts.Item> items = new ArrayList<>();
        for (Parts.Item item : parts.items()) {
            List<Passage> passages = new ArrayList<>(lines.of(item.passages()));
            glyph(component, item.passages().get(0)).ifPresent(passages::add);
            if (!passages.isEmpty()) {
                items.add(new Parts.Item(passages, lines.of(item.label())));
            }
        }
        return new Parts(loose, items);
    }

    /** An icon that a font draws in the passage's item. It has no file, and so is no content, but it can be cut out. */
    private Optional<Passage> glyph(Component component, Passage passage) {
        List<Node> item = Parts.itemNodes(component, source).stream()
                .filter(passage::within)
                .findFirst()
                .orElse(List.of());
        for (Atom atom : atoms) {
            Rect box = atom.rect();
            if (atom.is(Atom.Kind.ICON)
                    && atom.source().isEmpty()
                    && box.height() >= LEAST_GLYPH_PX
                    && item.stream().anyMatch(node -> node.contains(atom.node()))) {
                Span picture = Span.picture("picture:" + box.x() + "," + box.y(), "");
                return Optional.of(new Passage(Flow.Paragraph.of(picture), Passage.ICON, atom.node(), box));
            }
        }
        return Optional.empty();
    }
}
