package io.sitelift.internal.read;

import io.sitelift.internal.document.Flow;
import io.sitelift.internal.page.Node;
import io.sitelift.internal.snapshot.StyleProperty;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Reads program code and other preformatted text, however the page makes its lines. */
final class Listings {
    private static final Pattern MONOSPACE = Pattern.compile("(?i)mono|courier|consolas|menlo");
    private static final Pattern GUTTER_NAME = Pattern.compile("(?i)line-?n(o|um)|gutter|(^|[\\s-])lnt?($|\\s)");

    private Listings() {}

    /** A listing cannot hold a link, so one that has links is read as lines of text. */
    static boolean isListing(Node node) {
        boolean preformatted = node.is("pre")
                || isNumberedTable(node)
                || (node.laidOut()
                        && node.style().is(StyleProperty.WHITE_SPACE_COLLAPSE, "preserve")
                        && !Inlines.isInline(node)
                        && isMonospace(node)
                        && !node.holds(Node::isHeading));
        return preformatted && node.characters() > 0 && !node.holds(part -> part.isLink() && !isNumber(part));
    }

    static Passage of(Node listing, SourcePage page) {
        StringBuilder text = new StringBuilder();
        append(listing, page, text);
        String lines = text.toString().stripTrailing().replaceFirst("^\\s*\n", "");
        return new Passage(new Flow.Code(lines), Passage.TEXT, listing, listing.box());
    }

    /** The column of numbers beside a listing, or the number before one of its lines. */
    static boolean isLineNumbers(Node node) {
        Node parent = node.parent();
        if (parent == null || !node.isElement() || !startsItsParent(node, parent)) {
            return false;
        }
        if (GUTTER_NAME.matcher(node.attribute("class")).find()) {
            return node.text().matches("[\\d ]+") && parent.holds(Listings::isMonospace);
        }
        return parent.filledChildren().size() == 2
                && parent.filledChildren().get(1).holds(part -> part.is("pre"))
                && countsUp(List.of(node.text().split(" ")));
    }

    private static boolean startsItsParent(Node node, Node parent) {
        for (Node sibling : parent.children()) {
            if (sibling.characters() > 0) {
                return sibling.equals(node) && parent.characters() > node.characters();
            }
        }
        return false;
    }

    /** A row for each line: its number, which styles may draw, and its code. */
    private static boolean isNumberedTable(Node node) {
        if (!node.is("table")) {
            return false;
        }
        List<List<Node>> rows = Tables.rows(node);
        boolean ofLines = rows.stream()
                .allMatch(row -> row.size() == 2
                        && isMonospace(row.get(1))
                        && row.get(1).style().is(StyleProperty.WHITE_SPACE_COLLAPSE, "preserve"));
        return ofLines
                && countsUp(rows.stream()
                        .map(row -> row.get(0).text() + row.get(0).attribute("data-line-number"))
                        .toList());
    }

    private static boolean countsUp(List<String> numbers) {
        if (numbers.size() < 2 || !numbers.get(0).matches("\\d{1,6}")) {
            return false;
        }
        int first = Integer.parseInt(numbers.get(0));
        return IntStream.range(0, numbers.size()).allMatch(i -> numbers.get(i).equals(String.valueOf(first + i)));
    }

    private static void append(Node node, SourcePage page, StringBuilder text) {
        boolean ownLine = node.isElement() && node.laidOut() && !Inlines.isInline(node) && !node.is("td");
        if (node.is("br")) {
            text.append('\n');
        } else if (node.isText()) {
            text.append(isBetweenRows(node) ? "" : node.ownText());
        } else if (!page.isFurniture(node) && !node.is("button") && !isNumberCell(node)) {
            endLine(ownLine, text);
            int start = text.length();
            node.children().forEach(child -> append(child, page, text));
            if (ownLine && text.length() == start && node.box().hasArea()) {
                text.append('\n');
            }
            endLine(ownLine, text);
        }
    }

    private static boolean isBetweenRows(Node text) {
        Node parent = text.parent();
        return parent != null && parent.name().matches("table|tbody|tr");
    }

    private static boolean isNumberCell(Node node) {
        Node row = node.parent();
        return node.is("td")
                && isNumber(node)
                && row != null
                && row.filledChildren().indexOf(node) == 0;
    }

    private static void endLine(boolean due, StringBuilder text) {
        if (due && !text.isEmpty() && text.charAt(text.length() - 1) != '\n') {
            text.append('\n');
        }
    }

    private static boolean isNumber(Node node) {
        return node.text().matches("\\d*");
    }

    private static boolean isMonospace(Node node) {
        return MONOSPACE.matcher(node.style().get(StyleProperty.FONT_FAMILY)).find();
    }
}
