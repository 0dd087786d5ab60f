package io.sitelift.internal.header.read;

import io.sitelift.internal.header.source.Box;
import io.sitelift.internal.header.source.Item;
import io.sitelift.internal.header.source.TextStyle;
import io.sitelift.internal.page.Node;
import io.sitelift.internal.page.Words;
import io.sitelift.internal.record.LivePage;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Cuts a header into its pieces. */
record PieceCutter(HeaderPage page, NodeLooks looks, ArtFinder arts) {
    private static final Pattern MENU_BUTTON = Pattern.compile(
            "(?iu)burger|(menu|nav|navbar|navigation|canvas)[\\s_-]*(toggle|btn|button|trigger|icon|open|bars)|(toggle|open|show|mobile)[\\s_-]*(menu|nav)|^\\s*men[uüú]\\s*$|-bars\\b");
    private static final Pattern TOOL = Pattern.compile("(?i)search|cart|basket|account|log-?in|user");
    private static final String SEPARATOR = "[|/\\\\•·:–—-]+";
    private static final int NEAR_PX = 26;
    private static final int MOST_PARTS = 3;
    /** The width of a space, in ems, as most fonts have it. */
    private static final double SPACE = 0.27;

    static boolean isNamedMenuButton(Node node) {
        return node.isElement()
                && Stream.of(
                                HeaderPage.names(node),
                                node.attribute("aria-label"),
                                node.characters() < 30 ? node.text() : "")
                        .anyMatch(name -> MENU_BUTTON.matcher(name).find());
    }

    /** The pieces on show within a node, in the order of the markup. */
    List<HeaderPiece> cut(Node node) {
        if (node.isPseudo() || page.isSwitchedOff(node)) {
            return List.of();
        }
        if (node.isText() || node.is("input") || node.is("select") || ArtFinder.isPicture(node)) {
            return page.onShow(node) ? leaf(node).stream().toList() : List.of();
        }
        List<HeaderPiece> pieces =
                node.children().stream().flatMap(child -> cut(child).stream()).toList();
        boolean control = isControl(node, pieces);
        if (pieces.isEmpty()) {
            pieces = arts.ofEmpty(node, control).map(art -> HeaderPiece.of(node, art)).stream()
                    .toList();
        }
        boolean search = pieces.size() <= MOST_PARTS
                && pieces.stream().filter(piece -> piece.field != null).count() == 1
                && (node.is("form") || lieClose(pieces));
        boolean sentence = isSentence(node, pieces);
        if (!control && !search && !sentence) {
            pieces = withoutSeparators(node, pieces);
        }
        if (pieces.size() > (control ? 0 : 1) && (control || search || sentence || belongTogether(pieces))) {
            pieces = List.of(HeaderPiece.joined(node, pieces, page));
        }
        if (pieces.size() == 1) {
            surround(pieces.get(0), node, control);
        } else {
            pieces.forEach(piece -> piece.list = Objects.requireNonNullElse(piece.list, node));
        }
        return pieces;
    }

    /** Gives a piece what an element that holds nothing else adds to it. */
    private void surround(HeaderPiece piece, Node element, boolean control) {
        if (control) {
            piece.controls.add(0, element);
        }
        if (piece.hasWords() && piece.art.isEmpty()) {
            piece.art.addAll(arts.beside(element, piece.ink()));
        }
        if (!element.laidOut() || !piece.isSnugIn(element.box())) {
            return;
        }
        boolean drawnWithIt = piece.art.stream()
                .anyMatch(art ->
                        art.layer() == LivePage.Layer.WHOLE && art.nodes().contains(element));
        // A field is white by default, so the outline around it says more.
        looks.paint(element)
                .filter(paint ->
                        !drawnWithIt && (piece.frame == null || (piece.field != null && paint.borderWidth() > 0)))
                .ifPresent(paint -> piece.frame = element);
        piece.divider = piece.divider.isEmpty() ? looks.divider(element) : piece.divider;
    }

    private Optional<HeaderPiece> leaf(Node node) {
        if (!node.isText()) {
            return ArtFinder.isPicture(node) ? Optional.of(HeaderPiece.of(node, arts.picture(node))) : input(node);
        }
        Node parent = HeaderPage.parent(node);
        String text = HeaderPage.tidy(node.ownText());
        if (Words.tidy(node.ownText()).isEmpty()
                || (looks.colour(node, "color").isEmpty()
                        && !page.css(node, "background-clip").equals("text"))) {
            return Optional.empty();
        }
        TextStyle look = looks.text(node);
        Box box = withoutSpaces(node, look.size() * SPACE + look.letterSpacing());
        if (arts.isGlyph(node, node.ownText())) {
            return Optional.of(HeaderPiece.of(parent, ArtFinder.Art.whole(parent, box)));
        }
        String href = node.closest(Node::isLink).map(page::destination).orElse("");
        boolean wraps = box.height() > look.size() * 1.9 && text.length() > 3;
        return Optional.of(HeaderPiece.of(parent, new Item.Run(text, href, look, box, wraps)));
    }

    /** A text's box includes the white space between it and its neighbours in the line. */
    private Box withoutSpaces(Node text, double space) {
        String words = text.ownText();
        double start = words.startsWith("\u00a0") || (words.matches("(?s)\\s.*") && runsOn(text, -1)) ? space : 0;
        double end = words.endsWith("\u00a0") || (words.matches("(?s).*\\s") && runsOn(text, 1)) ? space : 0;
        Box box = page.box(text);
        return new Box(
                box.x() + (page.css(text, "direction").equals("rtl") ? end : start),
                box.y(),
                Math.max(1, box.width() - start - end),
                box.height());
    }

    /** Whether its line has more before it, for a step of -1, or after it. Of two spaces in a row the first shows. */
    private boolean runsOn(Node node, int step) {
        Node parent = HeaderPage.parent(node);
        List<Node> siblings = page.css(parent, "display").matches(".*(flex|grid)") ? List.of(node) : parent.children();
        for (int i = siblings.indexOf(node) + step; i >= 0 && i < siblings.size(); i += step) {
            Node next = siblings.get(i);
            if (next.laidOut()
                    && (next.isText()
                            || (!next.style().outOfFlow() && !next.style().floated()))) {
                return next.box().width() > 0
                        && (next.isText()
                                ? step > 0 || !next.ownText().matches("(?s).*\\s")
                                : page.css(next, "display").startsWith("inline"));
            }
        }
        return page.css(parent, "display").equals("inline") && runsOn(parent, step);
    }

    private Optional<HeaderPiece> input(Node node) {
        boolean field = SearchFields.takesText(node);
        if (!field && !node.is("select") && !node.attribute("type").matches("submit|button")) {
            return Optional.empty();
        }
        TextStyle look = looks.text(node);
        Box outer = page.box(node);
        double left = page.px(node, "padding-left") + page.px(node, "border-left-width");
        double width = outer.width() - left - page.px(node, "padding-right") - page.px(node, "border-right-width");
        double height = Math.rint(look.size() * 1.15);
        String shown = node.subtree().stream()
                .filter(option -> option.is("option"))
                .min(Comparator.comparing(option -> !option.has("selected")))
                .map(Node::text)
                .orElse(node.attribute(node.attribute("placeholder").isEmpty() ? "value" : "placeholder"));
        HeaderPiece piece = HeaderPiece.of(
                node,
                new Item.Run(
                        Words.tidy(shown),
                        "",
                        look,
                        new Box(outer.x() + left, outer.centreY() - height / 2, Math.max(1, width), height),
                        false));
        piece.controls.add(node);
        piece.field = field ? node : null;
        piece.frame = looks.paint(node).isPresent() ? node : null;
        return Optional.of(piece);
    }

    private boolean isControl(Node element, List<HeaderPiece> pieces) {
        if (element.isLink() || element.is("button")) {
            return true;
        }
        if (pieces.size() > MOST_PARTS || pieces.stream().anyMatch(piece -> !piece.controls.isEmpty())) {
            return false;
        }
        boolean points = page.css(element, "cursor").equals("pointer")
                && !page.css(HeaderPage.parent(element), "cursor").equals("pointer");
        boolean declared = element.name().matches("a|summary")
                || element.attribute("role").matches("button|menuitem")
                || Stream.of("for", "aria-haspopup", "aria-expanded", "onclick").anyMatch(element::has);
        return points || declared || (isNamedMenuButton(element) && !element.holds(inner -> inner.is("a")));
    }

    /** Whether the element's own words run on through its links. */
    private static boolean isSentence(Node element, List<HeaderPiece> pieces) {
        return element.children().stream().anyMatch(child -> child.ownText().matches("(?s).*\\p{L}{2}.*"))
                && pieces.stream().filter(piece -> !piece.controls.isEmpty()).count() <= 2
                && pieces.stream().allMatch(piece -> piece.field == null && piece.frame == null)
                && lieClose(pieces);
    }

    /** Whether these read as one: an icon with its words, a label over a number, a link with its arrow. */
    private boolean belongTogether(List<HeaderPiece> pieces) {
        Set<Object> targets = new HashSet<>();
        for (HeaderPiece piece : pieces) {
            boolean small = !piece.hasWords()
                    && piece.ink().width() <= NEAR_PX
                    && !piece.equals(pieces.get(0))
                    && !piece.element.holds(part -> HeaderPage.isNamed(part, TOOL));
            for (Node control : piece.controls) {
                String href = page.destination(control);
                if (!small || !href.isEmpty() || isNamedMenuButton(control)) {
                    targets.add(href.length() > 1 ? href : control);
                }
            }
        }
        List<HeaderPiece> worded = pieces.stream().filter(HeaderPiece::hasWords).toList();
        return pieces.size() <= MOST_PARTS
                && targets.size() <= 1
                && !worded.isEmpty()
                && worded.stream().allMatch(piece -> piece.frame == null)
                && worded.stream().filter(piece -> !piece.art.isEmpty()).count() <= 1
                && lieClose(pieces);
    }

    private static boolean lieClose(List<HeaderPiece> pieces) {
        for (int i = 1; i < pieces.size(); i++) {
            Box before = pieces.subList(0, i).stream()
                    .map(HeaderPiece::ink)
                    .reduce(Box::union)
                    .orElseThrow();
            Box next = pieces.get(i).ink();
            double below = -before.sharedHeight(next);
            boolean stacked = before.apartX(next) < 0
                    && below < 14
                    && pieces.get(i).hasWords()
                    && pieces.get(i - 1).hasWords();
            if (!stacked && (before.apartX(next) > NEAR_PX || below >= 0)) {
                return false;
            }
        }
        return true;
    }

    private List<HeaderPiece> withoutSeparators(Node element, List<HeaderPiece> pieces) {
        List<HeaderPiece> rest = pieces.stream()
                .filter(piece -> !piece.art.isEmpty()
                        || piece.field != null
                        || !piece.text().matches(SEPARATOR))
                .toList();
        if (pieces.stream().anyMatch(piece -> piece.text().equals("|"))) {
            rest.forEach(
                    piece -> piece.divider = piece.divider.isEmpty() ? looks.colour(element, "color") : piece.divider);
        }
        return pieces.size() == 1 ? pieces : rest;
    }
}
