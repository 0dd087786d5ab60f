package io.sitelift.internal.read;

import io.sitelift.internal.document.Flow;
import io.sitelift.internal.document.Span;
import io.sitelift.internal.document.VideoAddresses;
import io.sitelift.internal.files.Fields;
import io.sitelift.internal.page.Node;
import io.sitelift.internal.page.PageTree;
import io.sitelift.internal.page.Words;
import io.sitelift.internal.snapshot.StyleProperty;
import io.sitelift.internal.url.Url;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads pictures, players and frames. */
public final class Media {
    /** Up to this height a picture stays in its line of text. */
    public static final int IN_LINE_PX = 40;

    private static final int ICON_PX = 112;
    private static final int ORNAMENT_PX = 28;
    private static final int LEAST_BACKDROP_PX = 60;
    private static final int SPREAD_PX = 1000;

    private final SourcePage page;

    Media(SourcePage page) {
        this.page = page;
    }

    /** Empty for what is no content, such as a drawn arrow, and for what has no file. */
    Optional<Passage> of(Node node, @Nullable String href) {
        PageTree tree = page.tree();
        return switch (node.name()) {
            case "img" ->
                node.laidOut() && node.box().hasArea() && fits(node, 2)
                        ? Optional.empty()
                        : page.pictures()
                                .ofImage(node, tree)
                                .map(source -> picture(node, source, node.attribute("alt"), href));
            case "svg" ->
                isOrnament(node) && !Signs.fillsItsCell(node)
                        ? Optional.empty()
                        : Optional.of(picture(node, InlineSvg.address(node, tree), drawingName(node), href));
            case "canvas" ->
                lost(
                        node,
                        "A drawing that a script paints on a canvas has no file. Export it as a picture, or build a block for it.");
            case "progress", "meter" ->
                Optional.of(Passage.of(Passage.TEXT, node, Span.text(node.attribute("value"))))
                        .filter(Passage::isWorded);
            default ->
                node.attribute("type").startsWith("image/")
                        ? page.pictures()
                                .remember(List.of(node.attribute("data"), node.attribute("src")), node.box(), tree)
                                .map(source -> picture(node, source, node.attribute("title"), href))
                        : frame(node);
        };
    }

    /** An element's background: a picture in its own right where nothing lies over it. */
    Optional<Passage> background(Node node, @Nullable String href) {
        Node parent = node.parent();
        boolean behindParent = parent != null
                && parent.characters() > 0
                && node.laidOut()
                && node.style().outOfFlow()
                && parent.box().shareIn(node.box()) > 0.7;
        boolean behind = node.characters() > 0 || node.leaves() > 1 || node.holds(Node::isMedia) || behindParent;
        int least = behind ? LEAST_BACKDROP_PX : ORNAMENT_PX;
        boolean small =
                node.laidOut() && (node.box().width() <= least || node.box().height() <= least);
        if (small
                || node.is("body")
                || (node.isPseudo() && !behindParent && !isPictureOfItsOwn(node))
                || (behind && node.is("li") && node.box().height() < ICON_PX)) {
            return Optional.empty();
        }
        String alt =
                behind ? "" : node.attribute("aria-label") + (node.has("aria-label") ? "" : node.attribute("title"));
        return page.pictures()
                .ofBackground(node, page.tree())
                .map(source -> behind
                        ? picture(node, source, alt, null).as(Passage.BACKDROP)
                        : picture(node, source, alt, href));
    }

    /** Whether a pseudo-element is large, and has a place of its own in the flow. */
    public static boolean isPictureOfItsOwn(Node pseudo) {
        return !pseudo.style().outOfFlow()
                && Math.min(pseudo.box().width(), pseudo.box().height()) > ICON_PX;
    }

    /** Whether it is small, and runs on with the text around it. */
    static boolean standsInLine(Passage picture) {
        return picture.is(Passage.ICON)
                && picture.rect().hasArea()
                && picture.rect().height() <= IN_LINE_PX
                && picture.node().style().get(StyleProperty.DISPLAY).startsWith("inline");
    }

    /** Whether a picture or a film is the one before it again, as a blur or a mask is. A row of stars differs in place alone. */
    static boolean isLayerOf(Passage before, Passage next) {
        if (!next.is(Passage.IMAGE, Passage.BACKDROP, Passage.VIDEO)
                || !sourceOf(before).equals(sourceOf(next))) {
            return false;
        }
        if (before.rect().hasArea() && next.rect().hasArea()) {
            return Math.max(before.rect().shareIn(next.rect()), next.rect().shareIn(before.rect())) > 0.5;
        }
        return !before.node().attribute("class").equals(next.node().attribute("class"));
    }

    private static List<String> sourceOf(Passage passage) {
        return passage.flow()
                .allSpans()
                .map(span -> span.source() + " " + span.href())
                .toList();
    }

    /** The value of a progress bar that no words near it give. */
    static Optional<Passage> progress(Node node) {
        String value = node.attribute("aria-valuenow");
        if (!node.hasRole("progressbar") || node.characters() > 0 || !value.matches("[\\d.]+")) {
            return Optional.empty();
        }
        return node.closest(above -> above.characters() > 0)
                .filter(above -> !above.text().contains(value))
                .map(above -> Passage.of(Passage.TEXT, node, Span.text(value + "%")));
    }

    /** Says so where a font draws an icon that is large enough to be missed. */
    void noteGlyph(Node node) {
        if (node.visible().hasArea()
                && !page.keepsLook()
                && node.style().fontSize() > ORNAMENT_PX
                && (node.style().iconFont()
                        || node.style().get(StyleProperty.CONTENT).matches("\"\\p{Co}+\""))) {
            page.note(
                    "icon-font",
                    "Icons that a font draws have no files. Put SVGs into the repository's icons folder, and type :name: where they belong.");
        }
    }

    private Passage picture(Node node, String source, String alt, @Nullable String href) {
        Node parent = node.parent();
        if (href == null
                && parent != null
                && node.laidOut()
                && node.style().outOfFlow()
                && node.isMedia()
                && node.box().area() * 2 < parent.box().area()) {
            page.note(
                    "decoration",
                    "Pictures that floated over the old layout now stand in the text. Delete those that only adorned it.");
        }
        boolean icon = node.box().hasArea() && fits(node, ICON_PX);
        // A picture that is spread behind a band's text, and says nothing of its own.
        boolean spread = node.is("img")
                && !Words.tidy(alt).contains(" ")
                && node.box().width() >= SPREAD_PX
                && node.closest(above -> above.characters() > 0)
                        .filter(above -> above.box().shareIn(node.box()) > 0.5
                                && above.holds(text -> text.isText()
                                        && text.shows()
                                        && text.box().shareIn(node.box()) > 0.9))
                        .isPresent();
        return Passage.of(
                icon ? Passage.ICON : spread && href == null ? Passage.BACKDROP : Passage.IMAGE,
                node,
                Span.picture(source, Words.tidy(alt)).linkedTo("#".equals(href) ? null : href));
    }

    public static boolean isOrnament(Node svg) {
        if (!svg.laidOut()) {
            String width = svg.attribute("width").replace("px", "");
            return !width.matches("\\d{2,5}") || Integer.parseInt(width) <= ORNAMENT_PX;
        }
        // A wave between two bands is stretched to fit, and no picture is.
        return fits(svg, ORNAMENT_PX) || svg.attribute("preserveAspectRatio").equals("none");
    }

    private static String drawingName(Node svg) {
        return svg.has("aria-label")
                ? svg.attribute("aria-label")
                : svg.children().stream()
                        .filter(node -> node.is("title"))
                        .map(Node::text)
                        .findFirst()
                        .orElse("");
    }

    private static boolean fits(Node node, int side) {
        return node.box().width() <= side && node.box().height() <= side;
    }

    /** What a frame or a player shows, as the address that people paste. */
    public static Optional<String> address(Node node, PageTree tree) {
        return Stream.concat(
                        node.subtree().stream()
                                .filter(part -> !part.is("track"))
                                .flatMap(part -> Stream.of("src", "data-src", "data-lazy-src", "data")
                                        .map(part::attribute)),
                        Stream.of(Fields.text(node.source())))
                .filter(address -> !address.isBlank())
                .map(tree::resolve)
                // No browser plays Flash.
                .filter(address ->
                        Url.of(address).isWeb() && !Url.of(address).extension().equals("swf"))
                .findFirst()
                .map(VideoAddresses::pasted);
    }

    private Optional<Passage> frame(Node node) {
        Optional<String> found = address(node, page.tree());
        if (found.isEmpty()) {
            return lost(
                    node,
                    "A frame or player has no address of its own, so it could not be carried over. Add it by hand.");
        }
        String address = found.get();
        List<Span> spans = new ArrayList<>();
        page.pictures()
                .remember(List.of(node.attribute("poster")), node.box(), page.tree())
                .ifPresent(poster -> spans.addAll(List.of(Span.picture(poster, ""), Span.BREAK)));
        spans.add(Span.link(address, address));
        String role = node.is("audio")
                ? Passage.LINK
                : node.is("video") || VideoAddresses.isOfAService(address) ? Passage.VIDEO : Passage.EMBED;
        return Optional.of(new Passage(new Flow.Paragraph(spans), role, node, node.box()));
    }

    /** The tally of losses names those that are on show. */
    private Optional<Passage> lost(Node node, String message) {
        if (!node.shows()) {
            page.note("not-carried", message);
        }
        return Optional.empty();
    }
}
