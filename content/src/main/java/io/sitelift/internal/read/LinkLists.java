package io.sitelift.internal.read;

import io.sitelift.internal.document.Flow;
import io.sitelift.internal.document.Span;
import io.sitelift.internal.page.Node;
import io.sitelift.internal.page.PageTree;
import io.sitelift.internal.page.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** Reads the things that lead to other pages without being links, image maps and jump menus, as lists of links. */
public final class LinkLists {
    private static final Pattern ADDRESS =
            Pattern.compile("(?i)(https?://|\\.{0,2}/)\\S*|[\\w/.%-]+\\.(s?html?|php|aspx?|jsp|pdf)([?#]\\S*)?");

    private LinkLists() {}

    /** The areas of the map that a picture uses, or the options of a jump menu; else none. */
    public static List<Node> entries(Node node, PageTree tree) {
        if (node.has("usemap")) {
            String name = node.attribute("usemap").replaceFirst(".*#", "");
            return tree.nodes().stream()
                    .filter(map -> map.is("map")
                            && (map.attribute("name").equals(name)
                                    || map.attribute("id").equals(name)))
                    .flatMap(map -> map.subtree().stream())
                    .filter(area -> area.is("area") && area.has("href"))
                    .toList();
        }
        return isJumpMenu(node)
                ? node.subtree().stream().filter(LinkLists::leadsAway).toList()
                : List.of();
    }

    static boolean isJumpMenu(Node node) {
        if (!node.is("select")) {
            return false;
        }
        long options = node.subtree().stream().filter(part -> part.is("option")).count();
        long leading = node.subtree().stream().filter(LinkLists::leadsAway).count();
        return leading > 0 && leading * 2 >= options;
    }

    static Optional<Passage> of(Node node, SourcePage page) {
        List<Flow.Bullet> bullets = new ArrayList<>();
        for (Node entry : entries(node, page.tree())) {
            String href = page.target(entry);
            if (href != null) {
                bullets.add(new Flow.Bullet(0, false, List.of(Span.link(Links.label(entry, href), href))));
            }
        }
        return Optional.of(bullets.stream().distinct().toList())
                .filter(all -> !all.isEmpty())
                .map(all -> new Passage(new Flow.Bullets(all), Passage.LIST, node, node.box()));
    }

    /** What a jump menu shows until a visitor chooses. */
    static Optional<Passage> prompt(Node menu) {
        return menu.subtree().stream()
                .filter(node -> node.is("option"))
                .findFirst()
                .filter(option -> !leadsAway(option) && Words.hasLetters(option.text()))
                .map(option -> Passage.of(Passage.TEXT, menu, Span.text(option.text())));
    }

    private static boolean leadsAway(Node option) {
        return option.is("option")
                && ADDRESS.matcher(option.attribute("value").strip()).matches();
    }
}
