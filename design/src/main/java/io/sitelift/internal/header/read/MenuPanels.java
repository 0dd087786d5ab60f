package io.sitelift.internal.header.read;

import io.sitelift.internal.header.source.Menu;
import io.sitelift.internal.header.source.MenuEntry;
import io.sitelift.internal.header.source.TextStyle;
import io.sitelift.internal.page.Node;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Makes menus of what a record holds: the hidden panels of a closed header, or the one that has just opened. */
record MenuPanels(HeaderPage page, NodeLooks looks) {
    private static final List<String> REFERENCES =
            List.of("aria-controls", "aria-owns", "popovertarget", "data-target", "data-bs-target", "href");
    private static final double COPY_SHARE = 0.6;

    /** Each piece's menu, and the hidden links that belong to none. */
    record Dealt(Map<HeaderPiece, Menu> menus, List<MenuEntry> spare) {}

    Dealt hidden(List<Node> scopes, List<HeaderPiece> pieces) {
        Set<Node> known = new HashSet<>();
        Map<HeaderPiece, Set<Node>> owned = new HashMap<>();
        List<Node> named = new ArrayList<>();
        for (HeaderPiece piece : pieces) {
            known.addAll(piece.controls);
            known.addAll(piece.hasWords() ? List.of() : List.of(piece.element));
            List<Node> targets = opensSomething(piece) ? referencedBy(piece) : List.of();
            owned.put(piece, new LinkedHashSet<>(targets));
            named.addAll(targets);
        }
        EntryReader reader = EntryReader.of(page, known);
        Optional<HeaderPiece> burger = pieces.stream()
                .filter(piece ->
                        opensSomething(piece) && piece.controls.stream().anyMatch(PieceCutter::isNamedMenuButton))
                .findFirst();
        List<MenuEntry> spare = new ArrayList<>();
        for (Node panel :
                scopes.stream().flatMap(scope -> panelsIn(scope, pieces, known)).toList()) {
            if (named.stream().noneMatch(target -> target.contains(panel))) {
                ownerOf(panel, pieces)
                        .or(() -> burger.filter(button -> page.links(panel).size() > 2))
                        .map(owned::get)
                        .ifPresentOrElse(panels -> panels.add(panel), () -> spare.addAll(reader.read(panel)));
            }
        }
        Map<HeaderPiece, Menu> menus = new HashMap<>();
        owned.forEach((piece, panels) -> {
            List<MenuEntry> entries = panels.stream()
                    .flatMap(panel -> reader.read(panel).stream())
                    .toList();
            menu(entries.isEmpty() ? options(piece) : entries, piece.element).ifPresent(menu -> menus.put(piece, menu));
        });
        return new Dealt(menus, spare);
    }

    /** The menu that these links, which have just appeared, are part of. {@code before} are those that showed already. */
    Optional<Menu> opened(Node trigger, List<Node> fresh, Set<Node> before) {
        Node panel = fresh.get(0)
                .closest(holder -> fresh.stream().allMatch(holder::contains))
                .orElseThrow();
        while (!HeaderPage.parent(panel).contains(trigger)
                && page.links(HeaderPage.parent(panel)).size()
                        == page.links(panel).size()) {
            panel = HeaderPage.parent(panel);
        }
        Set<Node> known = new HashSet<>(before);
        known.add(trigger);
        EntryReader reader = EntryReader.of(page, known);
        return menu(
                (panel.is("body") ? fresh : List.of(panel))
                        .stream().flatMap(part -> reader.read(part).stream()).toList(),
                trigger);
    }

    private Optional<Menu> menu(List<MenuEntry> found, Node trigger) {
        if (found.isEmpty()) {
            return Optional.empty();
        }
        // A single heading over everything only repeats what opened the panel.
        MenuEntry only = found.get(0);
        List<MenuEntry> entries = found.size() == 1
                        && only.href().isEmpty()
                        && only.graphic() == null
                        && !only.children().isEmpty()
                ? only.children()
                : found;
        // The first entry is often marked as the current one.
        Node link = firstLink(entries.get(Math.min(1, entries.size() - 1)));
        Node first = nodeOf(entries.get(0));
        Node panel = HeaderPage.parent(link)
                .closest(one -> one.contains(first) && looks.paint(one).isPresent())
                .filter(one -> !one.contains(trigger))
                .orElse(link);
        TextStyle look = looks.text(link.subtree().stream()
                .filter(one -> one.isText() && one.characters() > 0)
                .findFirst()
                .orElse(link));
        double width =
                panel.laidOut() ? panel.box().width() : Math.max(page.px(panel, "width"), page.px(panel, "min-width"));
        double height = link.laidOut()
                ? link.box().height()
                : Math.max(look.size() * 1.4, page.px(link, "line-height"))
                        + page.px(link, "padding-top")
                        + page.px(link, "padding-bottom");
        return Optional.of(
                new Menu(withHeadings(entries), look, looks.paint(panel).orElse(null), width, height));
    }

    /** An entry heads a column if its children show with it, unless it is the open part of an accordion. */
    private List<MenuEntry> withHeadings(List<MenuEntry> entries) {
        List<MenuEntry> parents =
                entries.stream().filter(entry -> !entry.children().isEmpty()).toList();
        List<MenuEntry> open = parents.stream().filter(this::showsItsChildren).toList();
        return entries.stream()
                .map(entry -> open.contains(entry)
                                && (open.size() == parents.size()
                                        || !nodeOf(entry).has("aria-expanded"))
                        ? entry.asHeading(withHeadings(entry.children()))
                        : entry)
                .toList();
    }

    private boolean showsItsChildren(MenuEntry entry) {
        Node own = nodeOf(entry);
        Node child = firstLink(entry.children().get(0));
        if (page.onShow(own)) {
            return page.onShow(child);
        }
        return child.closest(one -> !one.contains(own)
                        && (page.isSwitchedOff(one)
                                || page.css(one, "position").matches("absolute|fixed")
                                || page.css(one, "opacity").equals("0")
                                || page.css(one, "max-height").equals("0px")
                                || page.css(one, "height").equals("0px")))
                .isEmpty();
    }

    private Node firstLink(MenuEntry entry) {
        return entry.href().isEmpty() && !entry.children().isEmpty()
                ? firstLink(entry.children().get(0))
                : nodeOf(entry);
    }

    private Node nodeOf(MenuEntry entry) {
        return page.node(entry.id()).orElse(page.tree().body());
    }

    /** A select that leads to pages is a menu too. */
    private List<MenuEntry> options(HeaderPiece piece) {
        return piece.element.subtree().stream()
                .filter(option -> option.is("option")
                        && option.attribute("value").matches("((https?:/)?/.*|.*\\.(html?|php|aspx?))"))
                .map(option -> new MenuEntry(
                        page.handle(option),
                        option.text(),
                        "",
                        page.tree().resolve(option.attribute("value")),
                        null,
                        false,
                        List.of()))
                .toList();
    }

    private Stream<Node> panelsIn(Node node, List<HeaderPiece> pieces, Set<Node> known) {
        if (pieces.stream().anyMatch(piece -> node.contains(piece.element))) {
            return node.children().stream().flatMap(child -> panelsIn(child, pieces, known));
        }
        return known.containsAll(page.links(node)) ? Stream.empty() : Stream.of(node);
    }

    private boolean opensSomething(HeaderPiece piece) {
        return piece.controls.stream()
                .anyMatch(control -> page.destination(control).length() < 2
                        || control.has("aria-haspopup")
                        || control.has("aria-expanded"));
    }

    private List<Node> referencedBy(HeaderPiece piece) {
        return piece.controls.stream()
                .flatMap(control -> REFERENCES.stream()
                        .flatMap(name -> Stream.of(control.attribute(name).split(" "))))
                .flatMap(
                        id -> page
                                .tree()
                                .withId(id.replaceFirst("^#", ""))
                                .filter(target -> !target.attribute("id").isEmpty())
                                .stream())
                .filter(target -> page.links(target).stream().noneMatch(page::onShow))
                .toList();
    }

    private Optional<HeaderPiece> ownerOf(Node panel, List<HeaderPiece> pieces) {
        List<Node> links = page.links(panel);
        if (links.stream().allMatch(link -> link.is("input"))) {
            return pieces.stream()
                    .filter(piece -> opensSomething(piece)
                            && piece.field == null
                            && piece.element.holds(part -> SearchFields.SEARCH
                                    .matcher(HeaderPage.names(part) + part.ownText())
                                    .find()))
                    .findFirst();
        }
        long repeated = links.stream()
                .map(Node::text)
                .distinct()
                .filter(text -> pieces.stream()
                        .anyMatch(piece -> piece.hasWords() && piece.text().equalsIgnoreCase(text)))
                .count();
        // A copy of the menu, kept for phones, belongs to none of its neighbours.
        if (links.contains(panel) || repeated > 2 || (repeated > 1 && repeated >= links.size() * COPY_SHARE)) {
            return Optional.empty();
        }
        Node parent = HeaderPage.parent(panel);
        List<HeaderPiece> beside = within(parent, pieces);
        if (beside.size() == 1 && (beside.get(0).hasWords() || opensSomething(beside.get(0)))) {
            return Optional.of(beside.get(0));
        }
        List<HeaderPiece> previous = parent.children().stream()
                .filter(one -> one.isElement() && one.index() < panel.index())
                .reduce((earlier, later) -> later)
                .map(sibling -> within(sibling, pieces))
                .orElse(List.of());
        if (previous.size() == 1 && opensSomething(previous.get(0))) {
            return Optional.of(previous.get(0));
        }
        return beside.stream()
                .filter(piece -> parent.is("li") && piece.hasWords())
                .findFirst();
    }

    private static List<HeaderPiece> within(Node holder, List<HeaderPiece> pieces) {
        return pieces.stream().filter(piece -> holder.contains(piece.element)).toList();
    }
}
