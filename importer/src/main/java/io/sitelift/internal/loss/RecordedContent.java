package io.sitelift.internal.loss;

import io.sitelift.internal.compose.PageComposer;
import io.sitelift.internal.config.SiteConfig;
import io.sitelift.internal.model.Component;
import io.sitelift.internal.model.Rect;
import io.sitelift.internal.page.Node;
import io.sitelift.internal.page.Words;
import io.sitelift.internal.prompt.PlainText;
import io.sitelift.internal.read.FormControls;
import io.sitelift.internal.read.Hidden;
import io.sitelift.internal.read.InlineSvg;
import io.sitelift.internal.read.Inlines;
import io.sitelift.internal.read.LinkLists;
import io.sitelift.internal.read.Media;
import io.sitelift.internal.read.Signs;
import io.sitelift.internal.read.SourcePage;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** The words, pictures and links of a page. They are listed from the record directly, so that a fault in detection, reading or composing shows. */
public final class RecordedContent {
    private static final String BODY = "body";
    private static final int LEAST_PICTURE_PX = 32;
    /** Behind words, a picture up to this height is a bullet or a button's face. */
    private static final int TALLEST_TRIM_PX = 60;

    private static final Set<String> FRAMES = Set.of("iframe", "video", "audio", "object", "embed");

    private final SourcePage page;
    private final Causes causes;
    private final Map<String, List<ContentUnit>> units = new HashMap<>();

    /** {@code body} is all that lies outside the header and the footer. */
    public record Regions(List<ContentUnit> body, List<ContentUnit> header, List<ContentUnit> footer) {}

    private RecordedContent(SourcePage page, Causes causes) {
        this.page = page;
        this.causes = causes;
    }

    public static Regions of(SourcePage page, PageComposer composer, SiteConfig config) {
        RecordedContent content = new RecordedContent(page, new Causes(page, composer, config));
        Node body = page.tree().body();
        content.picture(body, true, Causes.at(body, Reason.UNPLACED))
                .ifPresent(content.units.computeIfAbsent(BODY, first -> new ArrayList<>())::add);
        body.children().forEach(node -> content.walk(node, BODY, Causes.at(body, Reason.UNPLACED)));
        return new Regions(content.in(BODY), content.in(Component.HEADER), content.in(Component.FOOTER));
    }

    /** An address counts once, for the place that has the best chance of keeping it. */
    private List<ContentUnit> in(String part) {
        List<ContentUnit> all = units.getOrDefault(part, List.of());
        Map<String, ContentUnit> best = new HashMap<>();
        for (ContentUnit unit : all) {
            best.merge(unit.key(), unit, (first, later) -> rank(later) > rank(first) ? later : first);
        }
        List<ContentUnit> counted = new ArrayList<>();
        for (ContentUnit unit : all) {
            if (unit.kind() == ContentUnit.Kind.WORDS || best.remove(unit.key(), unit)) {
                counted.add(unit);
            }
        }
        return counted;
    }

    private static int rank(ContentUnit unit) {
        return unit.cause().reason().certain() ? 1 : unit.shown() ? 2 : 0;
    }

    private void walk(Node node, String outerPart, ContentUnit.Cause outer) {
        if (SourcePage.isMachinery(node) || page.isFurniture(node) || isUnseenAid(node, outerPart)) {
            return;
        }
        String part = causes.chromeAt(node).orElse(outerPart);
        ContentUnit.Cause cause = causes.within(node, outer);
        List<ContentUnit> into = units.computeIfAbsent(part, first -> new ArrayList<>());
        boolean shown = !cause.reason().hidden();
        words(node)
                .filter(text -> WordStock.count(text) > 0)
                .forEach(text -> into.add(new ContentUnit(ContentUnit.Kind.WORDS, text, "", shown, cause)));
        picture(node, shown, cause).ifPresent(into::add);
        links(node, shown, cause).forEach(into::add);
        if (!node.isMedia()) {
            node.children().forEach(child -> walk(child, part, cause));
        }
    }

    /** Hints for screen readers, a form's messages, and the copy of the menu that phones show. */
    private boolean isUnseenAid(Node node, String part) {
        if (!node.isElement() || node.shows() || node.leaves() == 0 || page.isRuledOut(node)) {
            return false;
        }
        boolean message = !node.holds(FormControls::isControl)
                && FormControls.formOf(node)
                        .filter(form -> form.shows()
                                && form.leaves() * 2 < page.tree().body().leaves())
                        .isPresent();
        return Hidden.isAside(node) || message || (node.is("nav") && part.equals(BODY));
    }

    private Stream<String> words(Node node) {
        if (node.is("select")) {
            return node.subtree().stream().filter(part -> part.is("option")).map(Node::text);
        }
        if (node.is("textarea")) {
            return Stream.of(node.text());
        }
        if (node.is("input") && FormControls.isButton(node)) {
            return Stream.of(node.attribute("value"));
        }
        String own = Words.tidy(node.ownText());
        return own.isEmpty() || Inlines.isIconLetter(node, own) ? Signs.generatedWords(node).stream() : Stream.of(own);
    }

    private Optional<ContentUnit> picture(Node node, boolean shown, ContentUnit.Cause cause) {
        Rect box = node.box();
        boolean large = Math.min(box.width(), box.height()) >= LEAST_PICTURE_PX;
        if (node.is("img")) {
            boolean counts = node.laidOut()
                    ? box.width() >= LEAST_PICTURE_PX && box.height() > 2
                    : !node.attribute("width").matches("\\d|[12]\\d");
            return page.pictures()
                    .ofImage(node, page.tree())
                    .filter(source -> counts && Signs.emoji(node).isEmpty())
                    .map(source -> picture(node, source, shown, cause));
        }
        if (!large
                || node.isText()
                || (node.isPseudo() && !Media.isPictureOfItsOwn(node))
                || !(node.visible().hasArea() || cause.reason().certain())) {
            return Optional.empty();
        }
        if (node.is("canvas")) {
            return Optional.of(new ContentUnit(
                    ContentUnit.Kind.PICTURE,
                    "canvas " + node.index(),
                    "on a canvas",
                    shown,
                    unlessRuledOut(cause, Reason.NO_FILE)));
        }
        if (node.is("svg")) {
            return Media.isOrnament(node) || page.wasReadAsIcon(node)
                    ? Optional.empty()
                    : Optional.of(picture(node, InlineSvg.address(node, page.tree()), shown, cause));
        }
        boolean behind = node.characters() > 0 || node.isMedia();
        if (node.style().backgroundPicture().isEmpty() || (behind && box.height() <= TALLEST_TRIM_PX)) {
            return Optional.empty();
        }
        ContentUnit.Cause own =
                behind && cause.reason() == Reason.UNPLACED ? new ContentUnit.Cause(Reason.STYLING, "", 0) : cause;
        return page.pictures().ofBackground(node, page.tree()).map(source -> picture(node, source, shown, own));
    }

    private static ContentUnit picture(Node node, String source, boolean shown, ContentUnit.Cause cause) {
        String alt = Words.tidy(node.attribute("alt") + " " + node.attribute("aria-label"));
        String written = alt.isEmpty()
                ? "of " + node.box().width() + " × " + node.box().height() + " px that is written into the page"
                : "“" + alt + "”";
        return new ContentUnit(
                ContentUnit.Kind.PICTURE, source, source.startsWith("data:") ? written : source, shown, cause);
    }

    /** A frame or a player counts as a link, which is what it becomes. */
    private List<ContentUnit> links(Node node, boolean shown, ContentUnit.Cause cause) {
        if (node.is("frame")) {
            return List.of(link(
                    page.tree().resolve(node.attribute("src")), true, new ContentUnit.Cause(Reason.FRAMESET, "", 0)));
        }
        if (FRAMES.contains(node.name()) && !node.attribute("type").startsWith("image/")) {
            ContentUnit unknown = new ContentUnit(
                    ContentUnit.Kind.LINK,
                    "frame " + node.index(),
                    "of a frame, a player or a Flash film",
                    shown,
                    unlessRuledOut(cause, Reason.NO_FILE));
            return Media.address(node, page.tree())
                    .map(address -> link(address, shown, cause))
                    .or(() -> Optional.of(unknown).filter(frame -> node.shows()))
                    .stream()
                    .toList();
        }
        List<ContentUnit> links = new ArrayList<>();
        boolean usable = SourcePage.leadsSomewhere(node)
                && (node.leaves() > 0 || node.holds(part -> part.visible().hasArea()));
        for (Node link : usable ? List.of(node) : LinkLists.entries(node, page.tree())) {
            String href = page.target(link);
            if (href == null && shown && !causes.isOpener(link)) {
                String name = Words.tidy(link.text() + " " + link.attribute("aria-label"));
                String named = name.isEmpty() ? "without words" : "“" + PlainText.shortened(name, 50) + "”";
                links.add(new ContentUnit(
                        ContentUnit.Kind.LINK,
                        "script " + name,
                        named,
                        true,
                        unlessRuledOut(cause, Reason.SCRIPT_LINK)));
            } else if (href != null && !staysOnThePage(href)) {
                links.add(link(href, shown, cause));
            }
        }
        return links;
    }

    private boolean staysOnThePage(String href) {
        return href.equals("#") || href.startsWith(page.tree().snapshot().url().replaceFirst("(?s)#.*", "") + "#");
    }

    private static ContentUnit link(String address, boolean shown, ContentUnit.Cause cause) {
        return new ContentUnit(ContentUnit.Kind.LINK, address, address, shown, cause);
    }

    /** A rule that drops the node is the first cause. */
    private static ContentUnit.Cause unlessRuledOut(ContentUnit.Cause cause, Reason own) {
        return cause.reason().certain() ? cause : new ContentUnit.Cause(own, "", 0);
    }
}
