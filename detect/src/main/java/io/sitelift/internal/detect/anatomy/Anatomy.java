package io.sitelift.internal.detect.anatomy;

import io.sitelift.internal.detect.group.Group;
import io.sitelift.internal.detect.hint.PageHints;
import io.sitelift.internal.detect.layout.Atom;
import io.sitelift.internal.detect.layout.Atoms;
import io.sitelift.internal.detect.layout.Block;
import io.sitelift.internal.detect.layout.Content;
import io.sitelift.internal.detect.layout.PageMeasures;
import io.sitelift.internal.detect.type.DefaultContent;
import io.sitelift.internal.detect.type.Found;
import io.sitelift.internal.detect.type.Types;
import io.sitelift.internal.files.Fields;
import io.sitelift.internal.model.Part;
import io.sitelift.internal.model.Rect;
import io.sitelift.internal.page.Node;
import io.sitelift.internal.page.NodeSet;
import io.sitelift.internal.page.PageTree;
import io.sitelift.internal.page.Words;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Lists a component's parts: each repeated item followed by its fields, hidden ones too. */
public final class Anatomy {
    private final PageTree page;
    private final PageHints hints;
    private final PageMeasures stage;
    private final Map<String, Node> labelFor = new HashMap<>();
    private final Map<String, Map<String, NodeSet>> namedParts = new HashMap<>();

    public Anatomy(PageTree page, PageHints hints, PageMeasures stage) {
        this.page = page;
        this.hints = hints;
        this.stage = stage;
        page.nodes().stream()
                .filter(node -> node.is("label") && !node.attribute("for").isEmpty())
                .forEach(label -> labelFor.putIfAbsent(label.attribute("for"), label));
    }

    /** The group's items, or those that a selector names where the project has one or the group has none. */
    public List<Group.Item> items(Found found) {
        if (found.is(Types.TABLE) && found.group().items().isEmpty()) {
            return rows(found.group().block());
        }
        NodeSet roots = new NodeSet(found.group().block().roots());
        List<Group.Item> named = hints.parts(found.type()).getOrDefault(Part.ITEM, List.of()).stream()
                .filter(node -> roots.covers(node)
                        && node.leaves() > 0
                        && !hints.clones().contains(node))
                .distinct()
                .map(node -> new Group.Item(List.of(node)))
                .toList();
        return !named.isEmpty() && (found.group().items().isEmpty() || hints.projectNamesItems(found.type()))
                ? named
                : found.group().items();
    }

    public List<Part> parts(Found found) {
        Block block = found.group().block();
        List<Group.Item> items = items(found);
        Members members = new Members(found.group());
        boolean hasPanels = found.group().mechanism() != Group.Mechanism.REPEAT;
        Set<Atom> rest = new LinkedHashSet<>(block.atoms());
        List<Part> itemParts = new ArrayList<>();
        for (int i = 0; i < items.size(); i++) {
            List<Node> nodes = items.get(i).nodes();
            List<Atom> shown = members.atomsIn(nodes);
            shown.forEach(rest::remove);
            List<Atom> atoms = new ArrayList<>(shown);
            if (hasPanels) {
                nodes.forEach(node -> HiddenAtoms.collect(node, atoms));
                // A tab's label comes first even where the strip stands below the panels.
                atoms.sort(Comparator.<Atom, Boolean>comparing(
                                atom -> !nodes.get(0).contains(atom.node()))
                        .thenComparingInt(atom -> atom.node().index()));
            }
            Rect area = members.area(shown);
            String href = nodes.stream()
                    .filter(Node::isLink)
                    .findFirst()
                    .map(link -> page.resolve(link.attribute("href")))
                    .orElse(null);
            itemParts.add(new Part(Part.ITEM, area, i + 1, null, href, null)
                    .withNodes(nodes.stream().map(Node::index).toList()));
            backdrop(nodes, area, i + 1).ifPresent(itemParts::add);
            itemParts.addAll(fields(found, members, atoms, i + 1));
        }
        List<Part> parts = new ArrayList<>();
        if (items.isEmpty()
                && block.descendants().anyMatch(part -> part.surface().pictured())) {
            backdrop(block.roots(), block.rect(), null).ifPresent(parts::add);
        }
        parts.addAll(fields(found, members, List.copyOf(rest), null));
        parts.addAll(itemParts);
        return parts;
    }

    private static List<Group.Item> rows(Block table) {
        return table.roots().stream()
                .flatMap(root -> root.subtree().stream())
                .filter(node -> (node.is("tr") || node.hasRole("row")) && node.shows())
                .map(row -> new Group.Item(List.of(row)))
                .toList();
    }

    /** A picture that fills the area behind its content. */
    private Optional<Part> backdrop(List<Node> roots, Rect area, @Nullable Integer item) {

        for (Node root : roots) {
            for (Node node : root.subtree()) {
                if (!node.isElement() || area.shareIn(node.visible()) < 0.7 || !liesBehindText(node, roots)) {
                    continue;
                }
                Optional<String> source = node.isMedia()
                        ? Atoms.media(node).source()
                        : node.style().backgroundPicture();
                if (source.isPresent()) {
                    String type = node.is("video") || node.is("iframe") ? "video" : "image";
                    return Optional.of(
                            new Part(type, node.visible().intersection(area), item, null, null, address(source.get())));
                }
            }
        }
        return Optional.empty();
    }

    private static boolean liesBehindText(Node node, List<Node> roots) {
        Predicate<Node> liesOver =
                text -> text.isText() && text.shows() && text.visible().shareIn(node.visible()) > 0.9;
        return node.isMedia()
                ? roots.stream().anyMatch(root -> root.holds(liesOver))
                : node.characters() > 0 || roots.stream().anyMatch(root -> root.characters() > 0);
    }

    private List<Part> fields(Found found, Members members, List<Atom> atoms, @Nullable Integer item) {
        Content content = Content.of(atoms);
        boolean opensPanel = item != null && (found.is(Types.ACCORDION) || found.is(Types.TABS));
        Optional<Atom> title = opensPanel
                ? atoms.stream()
                        .filter(atom -> !atom.text().isEmpty() && !atom.is(Atom.Kind.ICON))
                        .findFirst()
                : content.title()
                        .filter(lead -> content.titled()
                                && !found.is(Types.TESTIMONIAL)
                                && !found.is(Types.TABLE)
                                && !found.is(Types.FORM));
        List<Part> parts = new ArrayList<>();
        for (Atom atom : atoms) {
            if (atom.is(Atom.Kind.RULE) || atom.is(Atom.Kind.METER)) {
                continue;
            }
            if (atom.is(Atom.Kind.TEXT) && atom.linked() && atom.links() > 1) {
                parts.addAll(links(atom, item));
                continue;
            }
            String type = named(found.type(), atom)
                    .filter(name -> !(atom.isGraphic() && name.equals("heading")))
                    .orElseGet(() -> title.filter(atom::equals).isPresent() ? "heading" : typeOf(atom, found, members));
            Part part = new Part(
                    type,
                    atom.rect(),
                    item,
                    Fields.blankToNull(label(atom)),
                    atom.linked() ? atom.href().map(page::resolve).orElse(null) : null,
                    atom.isGraphic() || atom.is(Atom.Kind.FRAME)
                            ? atom.source().map(this::address).orElse(null)
                            : null);
            Part last = parts.isEmpty() ? null : parts.get(parts.size() - 1);
            if (last != null && type.equals("list") && last.type().equals("list")) {
                parts.set(
                        parts.size() - 1,
                        new Part(
                                type,
                                last.rect().union(part.rect()),
                                item,
                                last.text() + "\n" + part.text(),
                                null,
                                null));
            } else if (!(atom.is(Atom.Kind.ICON) && atom.rect().height() <= 28 && members.isInList(atom))) {
                parts.add(part);
            }
        }
        return parts;
    }

    /** Links that run on in one line, as a plain menu's do, are each a part. */
    private List<Part> links(Atom line, @Nullable Integer item) {
        Node holder = line.node()
                .closest(above -> above.isElement()
                        && !above.isLink()
                        && linksOf(above, line).size() >= line.links())
                .orElse(page.body());
        return linksOf(holder, line).stream()
                .map(link -> new Part(
                        "link",
                        link.visible().intersection(line.rect()),
                        item,
                        Words.tidy(link.text()),
                        page.resolve(link.attribute("href")),
                        null))
                .toList();
    }

    private static List<Node> linksOf(Node holder, Atom line) {
        return holder.subtree().stream()
                .filter(node -> node.isLink()
                        && node.holds(text ->
                                text.isText() && text.shows() && text.visible().shareIn(line.rect()) > 0.9))
                .toList();
    }

    private Optional<String> named(String type, Atom atom) {
        return namedParts.computeIfAbsent(type, this::namedParts).entrySet().stream()
                .filter(part -> part.getValue().covers(atom.node()))
                .map(Map.Entry::getKey)
                .findFirst();
    }

    private Map<String, NodeSet> namedParts(String type) {
        Map<String, NodeSet> parts = new LinkedHashMap<>();
        hints.parts(type).forEach((part, nodes) -> parts.put(part, new NodeSet(nodes)));
        parts.remove(Part.ITEM);
        return parts;
    }

    private String typeOf(Atom atom, Found found, Members members) {
        return switch (atom.kind()) {
            case PICTURE -> "image";
            case ICON -> atom.isPhotoFile() || found.is(Types.LOGO_STRIP) ? "image" : "icon";
            case BUTTON -> "button";
            case FIELD -> "field";
            case FRAME -> DefaultContent.isVideo(atom) ? "video" : "embed";
            default -> textType(atom, members);
        };
    }

    private String textType(Atom atom, Members members) {
        if (atom.rect().hasArea() ? stage.isHeading(atom) : atom.inHeading()) {
            return "heading";
        }
        if (atom.linked() && atom.length() <= 60) {
            return "link";
        }
        return members.isInList(atom) ? "list" : "text";
    }

    private String label(Atom atom) {
        Node node = atom.node();
        if (atom.isGraphic()) {
            return Words.tidy(node.attribute("alt"));
        }
        if (atom.is(Atom.Kind.FIELD)) {
            Optional<Node> label = node.closest(above -> above.is("label"))
                    .or(() -> Optional.ofNullable(labelFor.get(node.attribute("id"))));
            return Stream.of(
                            label.map(Node::text).orElse(""),
                            node.attribute("aria-label"),
                            node.attribute("placeholder"),
                            node.attribute("name"))
                    .filter(text -> !text.isBlank())
                    .findFirst()
                    .orElse("");
        }
        return atom.is(Atom.Kind.FRAME) ? node.attribute("title") : atom.text();
    }

    /** A picture that is written into its address would swell the file, and has nothing to link to. */
    private @Nullable String address(String source) {
        return source.startsWith("data:") ? null : page.resolve(source);
    }
}
