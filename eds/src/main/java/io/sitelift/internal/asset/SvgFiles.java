package io.sitelift.internal.asset;

import io.sitelift.internal.document.Image;
import io.sitelift.internal.model.Rect;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jsoup.parser.Parser;

/** Makes an SVG fit for EDS, which refuses one with scripts and shows one without a size at the page's full width. */
public final class SvgFiles {
    public static final int LIMIT_BYTES = 40_000;

    private static final String DECLARATION = "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n";

    private static final int USUAL_WIDTH_PX = 300;
    private static final int USUAL_HEIGHT_PX = 150;
    private static final Pattern PIXELS = Pattern.compile("(\\d{1,5}(?:\\.\\d+)?)(px|pt)?");

    private SvgFiles() {}

    /** Without scripts, and with a size: its own, else {@code shown}. A file that needs neither change stays as it is. */
    public static Optional<Image> cleaned(byte[] bytes, Rect shown) {
        return cleaned(bytes, shown, true);
    }

    /** Without scripts, and as free to fill a frame or a window as it was. */
    public static Optional<byte[]> unsized(byte[] bytes) {
        return cleaned(bytes, Rect.NONE, false).map(Image::bytes);
    }

    /** Whether EDS takes the file as it is. */
    public static boolean isAcceptable(byte[] bytes) {
        return bytes.length <= LIMIT_BYTES
                && unsized(bytes).filter(same -> Arrays.equals(same, bytes)).isPresent();
    }

    private static Optional<Image> cleaned(byte[] bytes, Rect shown, boolean sized) {
        Document file = Jsoup.parse(new String(bytes, StandardCharsets.UTF_8), Parser.xmlParser());
        Element root = file.selectFirst("svg");
        if (root == null) {
            return Optional.empty();
        }
        String before = file.outerHtml();
        for (Element element : file.getAllElements()) {
            if (element.normalName().matches("(.*:)?(script|iframe|embed|object)")) {
                element.remove();
            }
            element.attributes().asList().stream()
                    .filter(attribute -> attribute.getKey().matches("(?i)on.*")
                            || attribute.getValue().replaceAll("\\s", "").matches("(?is).*javascript:.*"))
                    .forEach(attribute -> element.removeAttr(attribute.getKey()));
        }
        Rect size = new Rect(0, 0, pixels(root.attr("width")), pixels(root.attr("height")));
        if (sized && !size.hasArea()) {
            size = sizeFor(root.attr("viewBox").strip().split("[\\s,]+"), shown);
            root.attr("width", String.valueOf(size.width())).attr("height", String.valueOf(size.height()));
        }
        // The entities that a doctype declares do not survive parsing, so such a file changes only to lose its scripts.
        String after = file.outerHtml();
        boolean keep = after.equals(before)
                || (before.contains("<!ENTITY") && !before.matches("(?is).*(script|\\son\\w+\\s*=).*"));
        return Optional.of(new Image(
                opened(keep ? bytes : after.getBytes(StandardCharsets.UTF_8)), "svg", size.width(), size.height()));
    }

    /** EDS knows an SVG only by an XML declaration, or by the tag and a space, as its very first bytes. */
    private static byte[] opened(byte[] bytes) {
        String text = new String(bytes, StandardCharsets.ISO_8859_1).replaceFirst("^(\u00ef\u00bb\u00bf)?\\s*", "");
        String opening = text.startsWith("<?xml ") || text.startsWith("<svg ") ? "" : DECLARATION;
        return (opening + text.replaceFirst("^<\\?xml[\\t\\r\\n][^>]*>", "")).getBytes(StandardCharsets.ISO_8859_1);
    }

    private static Rect sizeFor(String[] viewBox, Rect shown) {
        Rect drawn = viewBox.length == 4 ? new Rect(0, 0, pixels(viewBox[2]), pixels(viewBox[3])) : Rect.NONE;
        if (!drawn.hasArea()) {
            return shown.hasArea() ? shown : new Rect(0, 0, USUAL_WIDTH_PX, USUAL_HEIGHT_PX);
        }
        return shown.hasArea()
                ? new Rect(0, 0, shown.width(), Math.max(1, shown.width() * drawn.height() / drawn.width()))
                : drawn;
    }

    private static int pixels(String length) {
        Matcher number = PIXELS.matcher(length.strip());
        return number.matches() ? (int) Math.ceil(Double.parseDouble(number.group(1))) : 0;
    }
}
