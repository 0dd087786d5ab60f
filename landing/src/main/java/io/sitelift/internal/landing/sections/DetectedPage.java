package io.sitelift.internal.landing.sections;

import io.sitelift.internal.colour.Colour;
import io.sitelift.internal.detect.PageDetector;
import io.sitelift.internal.detect.hint.DetectionSettings;
import io.sitelift.internal.detect.layout.Atom;
import io.sitelift.internal.detect.layout.Block;
import io.sitelift.internal.detect.layout.LayoutBuilder;
import io.sitelift.internal.detect.type.Types;
import io.sitelift.internal.files.Fields;
import io.sitelift.internal.model.Component;
import io.sitelift.internal.model.Part;
import io.sitelift.internal.model.Rect;
import io.sitelift.internal.page.Node;
import io.sitelift.internal.page.PageTree;
import io.sitelift.internal.page.Words;
import io.sitelift.internal.snapshot.Snapshot;
import io.sitelift.internal.snapshot.StyleProperty;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** A snapshot with its components, and the questions that the making of sections asks of them. */
public final class DetectedPage {
    private final PageTree tree;
    private final List<Atom> atoms;
    private final List<Component> components;
    private final Map<String, Rect> places = new HashMap<>();

    public DetectedPage(Snapshot snapshot, DetectionSettings settings) {
        tree = new PageTree(snapshot);
        components = PageDetector.detect(snapshot, settings, "", Set.of()).components();
        atoms = new LayoutBuilder(Set.of(), Set.of())
                .build(tree.body())
                .map(Block::atoms)
                .orElse(List.of());
    }

    /** All the text that it shows. */
    public List<String> texts() {
        return atoms.stream()
                .filter(atom -> !atom.is(Atom.Kind.ICON))
                .map(Atom::text)
                .toList();
    }

    /** Where a picture can be cut out of the page's own picture, should its file be out of reach. */
    public Optional<Rect> place(String picture) {
        return Optional.ofNullable(places.get(picture));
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

    /** Its anatomy. Headings and running text have none, so their atoms serve. */
    List<Part> parts(Component component) {
        if (!component.anatomy().isEmpty()) {
            return component.anatomy();
        }
        return atoms(component).stream()
                .filter(atom -> !atom.is(Atom.Kind.ICON) && !atom.text().isEmpty())
                .map(atom -> new Part(
                        component.type().equals(Types.HEADING) ? "heading" : "text",
                        atom.rect(),
                        null,
                        atom.text(),
                        null,
                        null))
                .toList();
    }

    List<Atom> atoms(Component component) {
        List<Node> roots = tree.select(component.selector());
        return atoms.stream()
                .filter(atom -> roots.stream().anyMatch(root -> root.contains(atom.node()))
                        && atom.rect().intersection(component.rect().grown(8)).hasArea())
                .toList();
    }

    Optional<Atom> atom(Part part) {
        return atoms.stream().filter(atom -> atom.rect().equals(part.rect())).findFirst();
    }

    double size(Part part) {
        return atom(part).map(Atom::prominence).orElse(0.0);
    }

    /** The links with words that it shows, each as a part. */
    List<Part> links(Component component) {
        return tree.select(component.selector()).stream()
                .flatMap(root -> root.subtree().stream())
                .filter(node -> node.isLink() && node.characters() > node.hiddenCharacters())
                .distinct()
                .map(this::link)
                .filter(link -> Words.hasLetters(Fields.text(link.text()))
                        || Fields.text(link.text()).length() > 3)
                .toList();
    }

    /** A name for a picture: its address, or one by which it is cut out of the page. */
    String picture(Part part, boolean behindText) {
        Rect box = part.rect();
        String name = Objects.requireNonNullElse(part.src(), "picture:" + box.x() + "," + box.y());
        if (!behindText && box.hasArea()) {
            places.putIfAbsent(name, box);
        }
        return name;
    }

    /** The colour of the band that it lies on. */
    Optional<Integer> ground(Component component) {
        return atoms(component).stream()
                .findFirst()
                .flatMap(atom -> atom.node()
                        .closest(node -> node.isElement()
                                && node.style().filled()
                                && node.box().width() >= width() * 0.9))
                .map(band -> band.style().get(StyleProperty.BACKGROUND_COLOR))
                .flatMap(Colour::parse)
                .filter(colour -> colour.alpha() == 1)
                .map(Colour::rgb);
    }

    boolean isCentred(Part part) {
        boolean aligned = atom(part)
                .filter(atom ->
                        atom.node().style().get(StyleProperty.TEXT_ALIGN).contains("center"))
                .isPresent();
        return Math.abs(part.rect().centreX() - width() / 2) <= 24
                && (aligned || part.rect().width() < width() * 0.6);
    }

    private Part link(Node link) {
        List<Node> words = link.subtree().stream()
                .filter(node -> node.isText() && node.shows() && !node.style().iconFont())
                .toList();
        boolean button = atoms.stream()
                .anyMatch(atom -> atom.is(Atom.Kind.BUTTON) && atom.node().equals(link));
        String href = link.attribute("href").strip();
        return new Part(
                button ? "button" : "link",
                words.stream().map(Node::visible).reduce(Rect.NONE, Rect::union),
                null,
                Words.tidy(words.stream().map(Node::ownText).collect(Collectors.joining(" "))),
                href.startsWith("#") ? "#" : tree.resolve(href),
                null);
    }
}
