package io.sitelift.internal.read;

import io.sitelift.internal.page.Node;
import io.sitelift.internal.page.PageTree;
import io.sitelift.internal.snapshot.StyleProperty;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jsoup.parser.Parser;

/** Turns a drawing that is written into a page into a file of its own. */
public final class InlineSvg {
    /** The record has tag names in lower case, which a file does not forgive. */
    private static final Map<String, String> CASED = Stream.of(
                    "linearGradient",
                    "radialGradient",
                    "clipPath",
                    "textPath",
                    "foreignObject",
                    "feGaussianBlur",
                    "feOffset",
                    "feBlend",
                    "feFlood",
                    "feColorMatrix",
                    "feComposite",
                    "feMerge",
                    "feMergeNode",
                    "feMorphology",
                    "feDropShadow")
            .collect(Collectors.toMap(name -> name.toLowerCase(Locale.ROOT), name -> name));

    private static final List<StyleProperty> PAINT =
            List.of(StyleProperty.FILL, StyleProperty.STROKE, StyleProperty.STROKE_WIDTH);

    private InlineSvg() {}

    /** As a data address, in the colours that the page's styles gave it as far as the record knows them. */
    public static String address(Node svg, PageTree tree) {
        Document file = Jsoup.parse("", Parser.xmlParser());
        Element root = copy(svg, file);
        for (Node use : svg.subtree()) {
            String href = use.attribute("href") + use.attribute("xlink:href");
            if (use.is("use") && href.startsWith("#")) {
                tree.withId(href.substring(1))
                        .filter(symbol -> !svg.contains(symbol))
                        .ifPresent(symbol -> copy(symbol, root.appendElement("defs")));
            }
        }
        for (Element reference : root.select("use, image")) {
            String href = reference.attr("href") + reference.attr("xlink:href");
            if (!href.isEmpty() && !href.matches("(?s)(#|data:).*")) {
                reference.removeAttr("xlink:href").attr("href", tree.resolve(href));
            }
        }
        root.attr("xmlns", "http://www.w3.org/2000/svg").attr("xmlns:xlink", "http://www.w3.org/1999/xlink");
        Stream.of("class", "style", "id").forEach(root::removeAttr);
        root.attr("color", svg.style().get(StyleProperty.COLOR));
        if (!root.hasAttr("fill")) {
            root.attr("fill", "currentColor");
        }
        if (svg.box().hasArea()) {
            root.attr("width", String.valueOf(svg.box().width()))
                    .attr("height", String.valueOf(svg.box().height()));
        }
        return "data:image/svg+xml;base64,"
                + Base64.getEncoder().encodeToString(file.outerHtml().getBytes(StandardCharsets.UTF_8));
    }

    private static Element copy(Node node, Element parent) {
        Element element = parent.appendElement(CASED.getOrDefault(node.name(), node.name()));
        Element twin = node.element();
        if (twin != null) {
            twin.attributes().forEach(attribute -> {
                if (attribute.getKey().matches("(?!data-|aria-)(xlink:)?[A-Za-z][\\w-]*")) {
                    element.attr(cased(attribute.getKey()), attribute.getValue());
                }
            });
        }
        paint(node, element);
        for (Node child : node.children()) {
            if (child.isText()) {
                element.appendText(child.ownText());
            } else if (child.name().matches("[a-z]+")) {
                copy(child, element);
            }
        }
        return element;
    }

    /** The page's style sheets stay behind, so what they did goes into attributes. */
    private static void paint(Node node, Element element) {
        Node parent = node.parent();
        // What a symbol or a definition leaves open, it inherits from wherever it is used.
        boolean inherits = parent != null && !node.is("svg");
        for (StyleProperty property : node.laidOut() ? PAINT : List.<StyleProperty>of()) {
            String value = node.style().get(property).replace("\"", "");
            boolean same = inherits
                    && Objects.requireNonNull(parent)
                            .style()
                            .is(property, node.style().get(property));
            if (!value.isEmpty() && (!same || element.hasAttr(property.cssName()))) {
                element.attr(property.cssName(), value);
            }
        }
    }

    private static String cased(String attribute) {
        return Stream.of(
                        "viewBox",
                        "preserveAspectRatio",
                        "gradientUnits",
                        "gradientTransform",
                        "patternUnits",
                        "patternContentUnits",
                        "patternTransform",
                        "clipPathUnits",
                        "maskUnits",
                        "filterUnits",
                        "stdDeviation",
                        "pathLength")
                .filter(attribute::equalsIgnoreCase)
                .findFirst()
                .orElse(attribute);
    }
}
