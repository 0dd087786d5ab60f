package io.sitelift.internal.header.read;

import io.sitelift.internal.header.source.Graphic;
import io.sitelift.internal.header.source.MenuEntry;
import io.sitelift.internal.page.Node;
import io.sitelift.internal.page.Words;
import io.sitelift.internal.read.Hidden;
import io.sitelift.internal.read.SourcePage;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads a menu's panel, open or closed, as a tree of entries. {@code known} are the elements that belong to something else. */
record EntryReader(HeaderPage page, NodeLooks looks, ArtFinder arts, Set<Node> known) {
    private static final String CLOSES = "(?i)close|back|toggle\\b.*|(open|close|show|hide) .*(menu|navigation)";
    private static final int LONGEST_LABEL = 200;
    private static final int LARGEST_ARROW_PX = 30;

    /** What one child of a box holds. */
    private record Found(Node node, List<MenuEntry> entries) {}

    static EntryReader of(HeaderPage page, Set<Node> known) {
        NodeLooks looks = new NodeLooks(page);
        return new EntryReader(page, looks, new ArtFinder(page, looks), known);
    }

    List<MenuEntry> read(Node element) {
        if (known.contains(element) || SourcePage.isMachinery(element)) {
            return List.of();
        }
        Optional<Node> field = element.name().matches("input|form")
                ? element.subtree().stream().filter(SearchFields::isOne).findFirst()
                : Optional.empty();
        if (field.isPresent()) {
            String label = Words.tidy(field.get().attribute("placeholder"));
            return List.of(entry(
                    field.get(),
                    label.isEmpty() ? "Search" : label,
                    "",
                    SearchFields.address(field.get(), page.tree()),
                    null));
        }
        if (!page.destination(element).isEmpty()
                || !element.holds(one -> page.leadsSomewhere(one)
                        || known.contains(one)
                        || (!one.equals(element) && one.name().matches("ul|ol")))) {
            return line(element).stream().toList();
        }
        List<Found> parts = new ArrayList<>();
        for (Node child : element.children()) {
            if (Words.hasLetters(child.ownText())) {
                parts.add(new Found(child, List.of(entry(element, HeaderPage.tidy(child.ownText()), "", "", null))));
            } else if (child.isElement() && !isPlaceholder(child)) {
                parts.add(new Found(child, read(child)));
            }
        }
        parts.removeIf(part -> part.entries().isEmpty());
        return nested(withPicturesJoined(parts), element.is("li"));
    }

    /** What a screen reader would call a control. */
    String spokenName(Node element) {
        Stream<String> given = element.subtree().stream()
                .flatMap(one -> Stream.of(
                        one.attribute("aria-label"),
                        one.attribute("alt"),
                        one.attribute("title"),
                        one.is("title") ? one.text() : ""));
        return Stream.concat(
                        Stream.of(
                                element.attribute("aria-label"),
                                textOf(element, true).strip().split("\n", 2)[0]),
                        given)
                .map(HeaderPage::tidy)
                .filter(name -> !name.isEmpty())
                .findFirst()
                .orElse("");
    }

    /** What stays hidden when its panel opens, and is no submenu. A link among it is kept with the spare ones. */
    private boolean isPlaceholder(Node node) {
        if (!page.isSwitchedOff(node)
                && !(Hidden.isAside(node) && page.links(node).isEmpty())) {
            return false;
        }
        boolean amongShown = node.name().matches("li|a")
                && HeaderPage.parent(node).children().stream()
                        .anyMatch(other -> other.is(node.name()) && !page.isSwitchedOff(other));
        // A submenu is a list, or has several links.
        return amongShown
                || page.links(node).size() < (node.holds(one -> one.name().matches("ul|ol")) ? 1 : 2);
    }

    private Optional<MenuEntry> line(Node element) {
        String href = page.destination(element);
        List<String> lines = textOf(element, false)
                .lines()
                .map(HeaderPage::tidy)
                .filter(line -> !line.isEmpty())
                .toList();
        Graphic graphic = graphicOf(element, lines.isEmpty());
        String label = !lines.isEmpty() ? lines.get(0) : href.isEmpty() ? "" : spokenName(element);
        label = label.isEmpty() && !href.isEmpty() ? iconName(element) : label;
        boolean worded = href.isEmpty()
                ? label.matches(".*[\\p{L}\\p{N}].*") && label.length() <= LONGEST_LABEL
                : !label.isEmpty();
        if (href.length() < 2 && (label.matches(CLOSES) || (!worded && graphic == null))) {
            return Optional.empty();
        }
        return Optional.of(entry(
                element,
                worded ? label : "",
                String.join(" ", lines.stream().skip(1).toList()),
                href,
                graphic));
    }

    /** A line's picture, or the icon before its words. One that follows them is only an arrow. */
    private @Nullable Graphic graphicOf(Node element, boolean wordless) {
        boolean opener = wordless && element.holds(part -> part.is("button") || part.has("aria-expanded"));
        for (Node part : element.subtree()) {
            if (part.closest(one -> !one.equals(element) && element.contains(one) && page.isSwitchedOff(one))
                    .isPresent()) {
                continue;
            }
            boolean leads = !opener
                    && element.subtree().stream()
                            .noneMatch(one -> one.index() < part.index()
                                    && one.isText()
                                    && Words.hasLetters(one.ownText())
                                    && !arts.isGlyph(one, one.ownText()));
            Optional<ArtFinder.Art> art = artOf(part)
                    .filter(found ->
                            leads || found.box().height() > LARGEST_ARROW_PX || (part.is("img") && !part.laidOut()));
            if (art.isPresent()) {
                Graphic graphic = arts.graphic(List.of(art.get()));
                return part.attribute("alt").isBlank() ? graphic : graphic.named(Words.tidy(part.attribute("alt")));
            }
        }
        return null;
    }

    private Optional<ArtFinder.Art> artOf(Node node) {
        if (ArtFinder.isPicture(node)) {
            return Optional.of(arts.picture(node))
                    .filter(art -> !node.laidOut() || node.box().width() > 2);
        }
        if (node.isText() && page.onShow(node) && !node.ownText().isBlank() && arts.isGlyph(node, node.ownText())) {
            return Optional.of(ArtFinder.Art.whole(HeaderPage.parent(node), page.box(node)));
        }
        return node.isElement() && node.leaves() <= 1 && node.characters() == 0
                ? arts.ofEmpty(node, false)
                : Optional.empty();
    }

    /** Its words, with a line for each box. */
    private String textOf(Node node, boolean spoken) {
        if (node.isText()) {
            return arts.isGlyph(node, node.ownText()) && !node.ownText().isBlank()
                    ? ""
                    : node.ownText().replaceAll("\\s+", " ");
        }
        StringBuilder text = new StringBuilder();
        for (Node child : node.name().matches("svg|select") ? List.<Node>of() : node.children()) {
            if (!child.isPseudo() && (spoken || !isPlaceholder(child))) {
                String edge = child.isText() || (page.css(child, "display").startsWith("inline") && !child.is("br"))
                        ? ""
                        : "\n";
                text.append(edge).append(textOf(child, spoken)).append(edge);
            }
        }
        return text.toString();
    }

    /** A name for a link that shows only an icon, from the icon's class. */
    private static String iconName(Node link) {
        String name = link.subtree().stream()
                .map(ArtFinder::nameOf)
                .filter(one -> !one.isEmpty())
                .findFirst()
                .orElse("")
                .replaceFirst("-(f|in|p|alt|square|fill)$", "")
                .replaceAll("[-_]+", " ");
        return name.isEmpty() ? "" : name.substring(0, 1).toUpperCase(Locale.ROOT) + name.substring(1);
    }

    private MenuEntry entry(Node element, String label, String detail, String href, @Nullable Graphic graphic) {
        return new MenuEntry(page.handle(element), label, detail, href, graphic, false, List.of());
    }

    /** A picture without words belongs to the words that follow it. An icon that none follow is an arrow or an ornament. */
    private static List<Found> withPicturesJoined(List<Found> parts) {
        List<Found> joined = new ArrayList<>(parts);
        for (int i = joined.size() - 1; i >= 0; i--) {
            List<MenuEntry> own = joined.get(i).entries();
            Graphic picture = own.size() == 1
                            && own.get(0).label().isEmpty()
                            && own.get(0).href().length() < 2
                            && own.get(0).children().isEmpty()
                    ? own.get(0).graphic()
                    : null;
            List<MenuEntry> next =
                    new ArrayList<>(i + 1 < joined.size() ? joined.get(i + 1).entries() : List.of());
            if (picture != null && i == 0 && !next.isEmpty() && next.get(0).graphic() == null) {
                next.set(0, next.get(0).with(picture));
                joined.set(i + 1, new Found(joined.get(i + 1).node(), next));
                joined.remove(i);
            } else if (picture != null
                    && picture.box().height() <= LARGEST_ARROW_PX
                    && (picture.source().isEmpty() || picture.box().height() > 0)) {
                joined.remove(i);
            }
        }
        return joined;
    }

    /** Puts each list under the lone entry that comes before it. */
    private static List<MenuEntry> nested(List<Found> parts, boolean inListItem) {
        List<MenuEntry> entries = new ArrayList<>();
        boolean hasHead = false;
        for (Found part : parts) {
            MenuEntry first = part.entries().get(0);
            boolean lone = part.entries().size() == 1 && first.children().isEmpty();
            Optional<MenuEntry> grown = hasHead
                    ? grown(entries.get(entries.size() - 1), part, inListItem, parts.size() == 2)
                    : Optional.empty();
            if (grown.isPresent()) {
                entries.set(entries.size() - 1, grown.get());
            } else {
                entries.addAll(part.entries());
                hasHead = lone && !part.node().is("li") && !first.label().isEmpty();
            }
        }
        return entries;
    }

    /** The head with a part as its children, the rest of its label or its description; empty if the part is its sibling. */
    private static Optional<MenuEntry> grown(MenuEntry head, Found part, boolean inListItem, boolean onlyFollower) {
        Node node = part.node();
        MenuEntry first = part.entries().get(0);
        boolean linked = !head.href().isEmpty();
        boolean list = !node.name().matches("li|a")
                && (part.entries().size() > 1
                        || node.holds(one -> one.name().matches("ul|ol"))
                        || (inListItem && !first.href().isEmpty()));
        // Among boxes, a link before several others is as likely their sibling as their heading.
        boolean sure = inListItem
                || node.name().matches("ul|ol")
                || (onlyFollower
                        && part.entries().stream()
                                .allMatch(entry -> entry.children().isEmpty()));
        if (linked ? list && sure : list || node.is("a")) {
            return Optional.of(head.with(Stream.concat(head.children().stream(), part.entries().stream())
                    .toList()));
        }
        boolean words = part.entries().size() == 1
                && first.children().isEmpty()
                && first.href().isEmpty()
                && first.graphic() == null;
        boolean bare = !linked && head.children().isEmpty();
        if (words && bare && (node.isText() || node.name().matches("span|b|strong|i|em"))) {
            return Optional.of(head.worded(head.label() + " " + first.label(), head.detail()));
        }
        if (words && (inListItem || (bare && head.detail().isEmpty()))) {
            return Optional.of(
                    head.detail().isEmpty() && !first.label().contains(head.label())
                            ? head.worded(head.label(), first.label())
                            : head);
        }
        return Optional.empty();
    }
}
