package io.sitelift.internal.header.read;

import io.sitelift.internal.header.source.Box;
import io.sitelift.internal.header.source.Item;
import io.sitelift.internal.header.source.MenuEntry;
import io.sitelift.internal.header.source.Paint;
import io.sitelift.internal.header.source.View;
import io.sitelift.internal.model.Rect;
import io.sitelift.internal.page.Node;
import io.sitelift.internal.snapshot.Snapshot;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Describes the header as one record shows it. */
final class ViewReader {
    private static final Pattern LOGO = Pattern.compile("(?i)logo|brand|site-?(title|name)");
    private static final int WIDEST_MARGIN_PX = 130;
    private static final int TOP_OF_PAGE_PX = 110;
    private static final double COVERED_SHARE = 0.6;

    private final HeaderPage page;
    private final NodeLooks looks;
    private final ArtFinder arts;
    private final PieceCutter cutter;
    private final int width;

    ViewReader(HeaderPage page) {
        this.page = page;
        looks = new NodeLooks(page);
        arts = new ArtFinder(page, looks);
        cutter = new PieceCutter(page, looks, arts);
        width = page.tree().snapshot().width();
    }

    /** A phone's menu button may stand outside the header. */
    List<Node> menuButtons() {
        return page.tree().body().subtree().stream()
                .filter(node -> Math.max(
                                        node.box().y(),
                                        Math.max(node.box().width(), node.box().height()))
                                < TOP_OF_PAGE_PX
                        && page.onShow(node)
                        && PieceCutter.isNamedMenuButton(node))
                .toList();
    }

    /** Empty if the elements show nothing. */
    Optional<View> read(List<Node> elements) {
        List<Node> roots = outermost(elements);
        List<HeaderPiece> pieces = piecesOf(roots);
        if (pieces.isEmpty()) {
            return Optional.empty();
        }
        Box ink = pieces.stream()
                .map(piece -> piece.outerBox(page))
                .reduce(Box::union)
                .orElseThrow();
        List<Node> surfaces = roots.stream()
                .flatMap(root -> root.subtree().stream())
                .filter(node -> node.isElement() && isSurface(node, ink))
                .toList();
        Box all = surfaces.stream().map(node -> page.box(node)).reduce(ink, Box::union);
        boolean first = all.y() < TOP_OF_PAGE_PX
                && page.tree().body().subtree().stream()
                        .noneMatch(node -> (node.isMedia() || (node.isText() && node.characters() > 0))
                                && node.box().bottom() <= all.y()
                                && page.onShow(node));
        Rect area = Rect.between(
                0, first ? 0 : (int) Math.max(0, Math.round(all.y())), width, (int) Math.round(all.bottom()));

        List<Node> scopes =
                outermost(roots.stream().map(root -> scopeOf(root, all)).toList());
        MenuPanels.Dealt hidden = new MenuPanels(page, looks).hidden(scopes, pieces);
        EntryReader entries = EntryReader.of(page, Set.of());
        List<MenuEntry> links = scopes.stream()
                .flatMap(scope -> page.links(scope).stream())
                .filter(Node::isLink)
                .flatMap(link -> entries.read(link).stream())
                .toList();
        List<Node> around = roots.stream()
                .flatMap(root -> HeaderPage.lineage(root).stream())
                .distinct()
                .sorted(Comparator.comparingInt(Node::index))
                .toList();
        // A row may also be painted by what lies around the header, or by a pseudo-element.
        Stream<Node> painting = Stream.concat(around.stream(), roots.stream().flatMap(root -> root.subtree().stream()))
                .distinct()
                .filter(node -> !node.name().matches("html|body|#text") && isSurface(node, ink));
        Snapshot snapshot = page.tree().snapshot();
        return Optional.of(new View(
                snapshot.url(),
                snapshot.title(),
                page.css(roots.get(0), "direction").equals("rtl"),
                page.tree().nodes().stream().anyMatch(node -> node.is("script")),
                area,
                pieces.stream()
                        .map(piece -> item(piece, entries).with(hidden.menus().get(piece)))
                        .toList(),
                painting.map(this::surface).toList(),
                hidden.spare(),
                links,
                Stream.concat(around.stream(), surfaces.stream())
                        .anyMatch(node -> node.style().outOfFlow())));
    }

    /** Without the copy that a header which sticks often has lying on top of itself. */
    private List<HeaderPiece> piecesOf(List<Node> roots) {
        List<HeaderPiece> kept = new ArrayList<>();
        for (HeaderPiece piece :
                roots.stream().flatMap(root -> cutter.cut(root).stream()).toList()) {
            Box ink = piece.ink();
            String key = piece.text() + hrefOf(piece);
            boolean copy = !key.isEmpty()
                    && kept.stream()
                            .anyMatch(other -> key.equals(other.text() + hrefOf(other))
                                    && -ink.apartX(other.ink()) > ink.width() * COVERED_SHARE
                                    && ink.sharedHeight(other.ink()) > ink.height() * COVERED_SHARE);
            if (!copy
                    && (!piece.art.isEmpty()
                            || piece.field != null
                            || piece.text().matches(".*[\\p{L}\\p{N}\\p{S}].*"))) {
                kept.add(piece);
            }
        }
        return kept;
    }

    /** The hidden parts of a header often lie beside the parts that show. */
    private static Node scopeOf(Node root, Box header) {
        return HeaderPage.lineage(root).stream()
                .filter(node -> (node.is("header") || node.hasRole("banner"))
                        && node.box().height() < header.height() + WIDEST_MARGIN_PX)
                .reduce((inner, outer) -> outer)
                .orElse(root);
    }

    private Item item(HeaderPiece piece, EntryReader entries) {
        Box text = piece.words.stream().map(Item.Run::box).reduce(Box::union).orElse(null);
        boolean rtl = page.css(piece.element, "direction").equals("rtl");
        Map<Boolean, List<ArtFinder.Art>> leading = piece.art.stream()
                .collect(Collectors.groupingBy(art -> text == null
                        || art.box().bottom() <= text.y() + 2
                        || (art.box().centreX() < text.centreX()) != rtl));
        Node field = piece.field;
        String search = field != null && (SearchFields.isOne(field) || SearchFields.standsAlone(field))
                ? SearchFields.address(field, page.tree())
                : "";
        Node list = Objects.requireNonNullElse(piece.list, piece.element);
        // What holds nothing but this piece speaks of it too.
        List<Node> near = new ArrayList<>(piece.element.subtree());
        HeaderPage.lineage(piece.element).stream()
                .skip(1)
                .limit(2)
                .filter(one -> piece.list == null || !one.contains(list))
                .forEach(one -> {
                    near.add(one);
                    near.addAll(one.children().stream().filter(Node::isPseudo).toList());
                });
        return new Item(
                page.handle(piece.controls.size() == 1 ? piece.controls.get(0) : piece.element),
                page.handle(list),
                piece.outerBox(page),
                piece.words,
                Optional.ofNullable(leading.get(true)).map(arts::graphic).orElse(null),
                Optional.ofNullable(leading.get(false)).map(arts::graphic).orElse(null),
                search.isEmpty() ? hrefOf(piece) : search,
                entries.spokenName(piece.controls.isEmpty() ? piece.element : piece.controls.get(0)),
                Optional.ofNullable(piece.frame).flatMap(looks::paint).orElse(null),
                piece.divider,
                near.stream()
                        .filter(node -> !arts.isArrow(node))
                        .flatMap(node -> looks.line(node).stream())
                        .findFirst()
                        .orElse(null),
                signs(piece, near, !search.isEmpty()),
                null);
    }

    private Set<Item.Sign> signs(HeaderPiece piece, List<Node> near, boolean search) {
        boolean staysHere = piece.controls.stream()
                .noneMatch(control -> control.attribute("href").matches("(?!javascript:)[^#]+"));
        boolean saysMenu = piece.words.stream().allMatch(run -> run.text().matches("(?i).*(men|nav).*|\\P{L}+"));
        Set<Item.Sign> signs = EnumSet.allOf(Item.Sign.class);
        signs.removeIf(sign -> !switch (sign) {
            case CONTROL -> !piece.controls.isEmpty();
            case SEARCH -> search;
            case ARROW -> near.stream().anyMatch(arts::isArrow);
            case LOGO -> near.stream().anyMatch(node -> HeaderPage.isNamed(node, LOGO));
            case CURRENT ->
                near.stream()
                        .anyMatch(node -> !node.attribute("aria-current").matches("false|")
                                || node.attribute("class").matches("(?is).*(active|current|selected).*"));
            case MENU_BUTTON -> staysHere && saysMenu && near.stream().anyMatch(PieceCutter::isNamedMenuButton);
        });
        return signs;
    }

    private String hrefOf(HeaderPiece piece) {
        return piece.controls.stream()
                .map(page::destination)
                .filter(href -> !href.isEmpty())
                .findFirst()
                .orElse("");
    }

    private boolean isSurface(Node node, Box ink) {
        Rect box = node.box();
        return box.y() > ink.y() - WIDEST_MARGIN_PX
                && box.bottom() < ink.bottom() + WIDEST_MARGIN_PX
                && box.width() > Math.min(ink.width(), width) * 0.6
                && page.onShow(node);
    }

    private View.Surface surface(Node node) {
        String fill = looks.colour(node, "background-color");
        String image = page.css(node, "background-image");
        String placement = page.css(node, "background-position-x") + " " + page.css(node, "background-position-y")
                + " / " + page.css(node, "background-size") + " " + page.css(node, "background-repeat");
        return new View.Surface(
                page.box(node),
                fill,
                fill.length() == "#rrggbb".length() || !image.equals("none"),
                looks.gradient(node),
                image.matches("url\\(\"[^\"]+\"\\)")
                        ? node.style().backgroundPicture().orElse("")
                        : "",
                placement,
                looks.paint(node).map(Paint::radius).orElse(0.0),
                looks.shadow(node));
    }

    private static List<Node> outermost(List<Node> nodes) {
        return nodes.stream()
                .distinct()
                .filter(node -> nodes.stream().noneMatch(other -> !other.equals(node) && other.contains(node)))
                .toList();
    }
}
