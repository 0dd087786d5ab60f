package io.sitelift.internal.format;

import io.sitelift.internal.document.Cell;
import io.sitelift.internal.document.EdsNames;
import io.sitelift.internal.document.Flow;
import io.sitelift.internal.document.HeadingIds;
import io.sitelift.internal.document.Span;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.TextNode;
import org.jspecify.annotations.Nullable;

/** Builds the elements that both HTML forms of a document share. One instance serves one document. */
final class Markup {
    private final @Nullable HeadingIds ids;
    private final Function<Span, Element> pictures;

    /** With {@code ids} it writes what EDS delivers, and without them what an author's source holds. */
    Markup(@Nullable HeadingIds ids, Function<Span, Element> pictures) {
        this.ids = ids;
        this.pictures = pictures;
    }

    void append(List<Flow> flows, Element parent) {
        flows.forEach(flow -> append(flow, parent));
    }

    private void append(Flow flow, Element parent) {
        if (flow instanceof Flow.Paragraph paragraph) {
            line(paragraph.spans(), parent.appendElement("p"));
        } else if (flow instanceof Flow.Heading heading) {
            Element element = parent.appendElement("h" + heading.level());
            String id = ids == null ? "" : ids.next(heading);
            line(heading.spans(), id.isEmpty() ? element : element.id(id));
        } else if (flow instanceof Flow.Quote quote) {
            line(quote.spans(), parent.appendElement("blockquote").appendElement("p"));
        } else if (flow instanceof Flow.Code code) {
            parent.appendElement("pre").appendElement("code").appendText(code.text());
        } else if (flow instanceof Flow.Bullets bullets) {
            list(bullets, parent);
        } else if (flow instanceof Flow.Grid grid) {
            table(grid, parent.appendElement("table"));
        } else if (flow instanceof Flow.EdsBlock block) {
            Element element = parent.appendElement("div").attr("class", String.join(" ", block.classes()));
            for (List<Cell> cells : block.rows()) {
                Element row = element.appendElement("div");
                cells.forEach(cell -> cell(cell, row.appendElement("div")));
            }
        }
    }

    private void cell(Cell cell, Element element) {
        if (ids != null && cell.content().size() == 1 && cell.content().get(0) instanceof Flow.Paragraph only) {
            line(only.spans(), element);
        } else {
            append(cell.content(), element);
        }
    }

    private void table(Flow.Grid grid, Element table) {
        Element head = grid.headed() ? table.appendElement("thead") : null;
        Element body = table.appendElement("tbody");
        for (List<Cell> cells : grid.rows()) {
            Element row = (head == null ? body : head).appendElement("tr");
            for (Cell cell : cells) {
                Element element = row.appendElement(head == null ? "td" : "th");
                if (cell.columns() > 1) {
                    element.attr("colspan", String.valueOf(cell.columns()));
                }
                if (cell.rows() > 1) {
                    element.attr("rowspan", String.valueOf(cell.rows()));
                }
                cell(cell, element);
            }
            head = null;
        }
    }

    private void list(Flow.Bullets bullets, Element parent) {
        Deque<Element> entries = new ArrayDeque<>();
        for (Flow.Bullet bullet : bullets.entries()) {
            Element sibling = null;
            while (entries.size() > bullet.depth()) {
                sibling = entries.pop();
            }
            String tag = bullet.numbered() ? "ol" : "ul";
            Element list = sibling == null ? null : sibling.parent();
            if (list == null || !list.nameIs(tag)) {
                list = (entries.isEmpty() ? parent : entries.element()).appendElement(tag);
                if (entries.isEmpty() && bullet.numbered() && bullets.start() != 1) {
                    list.attr("start", String.valueOf(bullets.start()));
                }
            }
            entries.push(list.appendElement("li"));
            line(bullet.spans(), entries.element());
        }
    }

    /** Emphasis that covers a whole link goes around it, which is how EDS knows a button. */
    private void line(List<Span> spans, Element parent) {
        for (List<Span> run : ids == null ? Span.byLinkAndKind(spans) : Span.byLink(spans)) {
            String href = run.get(0).href();
            Set<Span.Mark> shared = EnumSet.noneOf(Span.Mark.class);
            Element holder = parent;
            if (href != null) {
                Stream.of(Span.Mark.BOLD, Span.Mark.ITALIC)
                        .filter(mark ->
                                run.stream().allMatch(span -> span.marks().contains(mark)))
                        .forEach(shared::add);
                holder = marked(shared, parent).appendElement("a").attr("href", href);
            }
            for (Span span : run) {
                Set<Span.Mark> own = new HashSet<>(span.marks());
                own.removeAll(shared);
                span(span, marked(own, holder));
            }
        }
    }

    private void span(Span span, Element parent) {
        switch (span.kind()) {
            case TEXT -> parent.appendText(ids == null ? EdsNames.literal(span.text()) : span.text());
            case BREAK -> parent.appendElement("br");
            case PICTURE -> parent.appendChild(pictures.apply(span));
            case ICON -> {
                if (ids == null) {
                    parent.appendText(":" + span.text() + ":");
                } else {
                    parent.appendElement("span").attr("class", "icon icon-" + span.text());
                }
            }
        }
    }

    private static Element marked(Set<Span.Mark> marks, Element parent) {
        Element inner = parent;
        for (Span.Mark mark : Span.Mark.values()) {
            inner = marks.contains(mark) ? inner.appendElement(mark.tag()) : inner;
        }
        return inner;
    }

    /** An element's content with a line for each section, block, row and paragraph, and no other change of spacing. */
    static String lines(Element holder) {
        for (Element element : holder.select("div, p, h1, h2, h3, h4, h5, h6, ul, ol, li, tr, pre, blockquote")) {
            if (!element.equals(holder)) {
                element.before(new TextNode("\n"
                        + "  "
                                .repeat(element.parents().size()
                                        - holder.parents().size()
                                        - 1)));
            }
        }
        return holder.html().strip() + "\n";
    }

    /** An empty element that prints as it is built. */
    static Element holder() {
        Document document = Document.createShell("");
        document.outputSettings().prettyPrint(false);
        return document.body();
    }
}
