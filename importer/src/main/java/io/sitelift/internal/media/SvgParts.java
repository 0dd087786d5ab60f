package io.sitelift.internal.media;

import io.sitelift.internal.asset.ImageKinds;
import io.sitelift.internal.files.AtomicFiles;
import io.sitelift.internal.url.Url;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.Base64;
import java.util.Deque;
import java.util.List;
import java.util.regex.Pattern;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jsoup.parser.Parser;

/** Puts into a drawing what it takes from other files. As a picture, an SVG may load none. */
final class SvgParts {
    private static final int LIMIT_MEGABYTES = 20;
    private static final Pattern NAMED_PART = Pattern.compile("#([\\w.-]+)");

    private SvgParts() {}

    static byte[] included(byte[] svg, Downloads downloads) throws Downloads.Unavailable {
        Document file = parsed(svg);
        List<Element> references = file.select("use[href^=http], image[href^=http]");
        for (Element reference : references) {
            String address = reference.attr("href");
            byte[] other = AtomicFiles.read(downloads.of(address.replaceFirst("(?s)#.*", ""), LIMIT_MEGABYTES));
            if (reference.nameIs("use")) {
                String id = Url.decoded(Url.of(address).fragment());
                include(id, parsed(other), file.expectFirst("svg"));
                reference.attr("href", "#" + id);
            } else {
                String kind = ImageKinds.of(other)
                        .orElse("png")
                        .replace("svg", "svg+xml")
                        .replace("jpg", "jpeg");
                reference.attr(
                        "href",
                        "data:image/" + kind + ";base64," + Base64.getEncoder().encodeToString(other));
            }
        }
        return references.isEmpty() ? svg : file.outerHtml().getBytes(StandardCharsets.UTF_8);
    }

    /** A symbol comes with the sprite's styles, and with the gradients and shapes that it names in turn. */
    private static void include(String id, Document sprite, Element drawing) throws Downloads.Unavailable {
        if (id.isEmpty() || sprite.getElementById(id) == null) {
            throw new Downloads.Unavailable("the sprite that it is drawn from has no symbol " + id);
        }
        Element definitions = drawing.appendElement("defs");
        sprite.select("style").forEach(style -> definitions.appendChild(style.clone()));
        Deque<String> wanted = new ArrayDeque<>(List.of(id));
        while (!wanted.isEmpty()) {
            Element part = sprite.getElementById(wanted.pop());
            if (part != null && drawing.getElementById(part.id()) == null) {
                definitions.appendChild(part.clone());
                NAMED_PART.matcher(part.outerHtml()).results().forEach(name -> wanted.add(name.group(1)));
            }
        }
    }

    private static Document parsed(byte[] svg) {
        return Jsoup.parse(new String(svg, StandardCharsets.UTF_8), Parser.xmlParser());
    }
}
