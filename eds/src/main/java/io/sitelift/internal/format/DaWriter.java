package io.sitelift.internal.format;

import io.sitelift.internal.document.EdsDocument;
import io.sitelift.internal.document.Flow;
import io.sitelift.internal.document.Span;
import io.sitelift.internal.render.Renderer;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jsoup.nodes.Element;

/** Writes a document as da.live stores it. */
public final class DaWriter {
    private final UnaryOperator<String> pictures;

    /** What the template needs. */
    public record View(String main) {}

    /** {@code pictures} gives, for a picture's source, an absolute address that EDS can reach at preview time. */
    public DaWriter(UnaryOperator<String> pictures) {
        this.pictures = pictures;
    }

    public String source(EdsDocument document) {
        Element main = Markup.holder();
        Markup markup = new Markup(null, this::picture);
        for (List<Flow> flows : document.authored()) {
            // A section without any child vanishes at preview, and the header block counts on the nav's three.
            markup.append(flows, main.appendElement("div").appendText(flows.isEmpty() ? " " : ""));
        }
        return Renderer.render("eds-source", new View(Markup.lines(main)));
    }

    private Element picture(Span span) {
        Element picture = new Element("picture");
        picture.appendElement("img").attr("src", pictures.apply(span.source())).attr("alt", span.text());
        return picture;
    }
}
