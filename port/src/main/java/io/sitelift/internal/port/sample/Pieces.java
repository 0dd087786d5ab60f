package io.sitelift.internal.port.sample;

import io.sitelift.internal.files.Json;
import io.sitelift.internal.files.Resources;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;

/**
 * Made-up content, from pieces.html and samples.json.
 *
 * @param guesses tables to try for a block whose content model is unknown
 * @param standIns what answers for content that a site keeps outside its repository
 */
public record Pieces(List<Shape> guesses, List<StandIn> standIns) {
    public static final Pieces SHIPPED = Json.resource(Pieces.class, "samples.json", Pieces.class);
    static final String PICTURE = "/sitelift-sample/picture.svg";

    private static final Document ALL = Jsoup.parse(Resources.text(Pieces.class, "pieces.html"));

    /** Rows of cells of the names of pieces. The last row is there {@code repeats} times. */
    public record Shape(int repeats, List<List<List<String>>> rows) {}

    /** A resource that answers for the paths that match. */
    public record StandIn(Pattern path, String resource) {
        public byte[] content() {
            return Resources.bytes(Pieces.class, resource);
        }
    }

    public Optional<StandIn> standIn(String path) {
        return standIns.stream()
                .filter(standIn -> standIn.path().matcher(path).matches())
                .findFirst();
    }

    /** A copy of the holder of a piece. */
    public static Element piece(String name) {
        return ALL.getElementsByAttributeValue("data-piece", name).stream()
                .findFirst()
                .map(Element::clone)
                .orElseGet(() -> piece("text"));
    }

    /** Markup without added white space, which blocks would take for text. */
    public static String html(Element element) {
        Document holder = Document.createShell("");
        holder.outputSettings().prettyPrint(false);
        return holder.body().appendChild(element.clone()).html();
    }

    static Element linkTo(String address) {
        Element piece = piece("path");
        piece.select("a").attr("href", address).forEach(link -> link.text(address));
        return piece;
    }
}
