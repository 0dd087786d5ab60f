package io.sitelift.internal.detect.group;

import io.sitelift.internal.detect.hint.PageHints;
import io.sitelift.internal.detect.layout.Atom;
import io.sitelift.internal.detect.layout.Block;
import io.sitelift.internal.detect.layout.Likeness;
import io.sitelift.internal.detect.type.Types;
import io.sitelift.internal.model.Rect;
import io.sitelift.internal.page.Node;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** Finds sliders: like elements of which only some are on show. */
public record Slides(PageHints hints) {
    private static final int TALLEST_PX = 1300;

    /** The slider that this block is the window of. */
    public Optional<Group> of(Block block) {
        for (Node track : block.wrappers()) {
            List<Node> slides = slidesOf(track);
            if (slides.size() >= 2 && moves(slides, track)) {
                List<Group.Item> items = distinct(slides).stream()
                        .map(slide -> new Group.Item(List.of(slide)))
                        .toList();
                return Optional.of(
                        new Group(Group.Mechanism.SLIDES, List.of(block), onShow(block, track, slides), items));
            }
        }
        return Optional.empty();
    }

    /** A block for each slide on show, where the window has several side by side. */
    private static List<Block> onShow(Block window, Node track, List<Node> slides) {
        if (!track.equals(window.wrappers().get(0))
                || slides.stream().filter(Node::shows).count() <= 1) {
            return List.of(window);
        }
        List<Block> shown = new ArrayList<>();
        for (Block part : window.children()) {
            Node start = part.atoms().get(0).node();
            if (slides.stream().anyMatch(slide -> slide.contains(start))) {
                shown.add(part);
            }
        }
        return shown;
    }

    /** Arrows, dots, counters and thumbnails. */
    public static boolean isControls(Block block, Rect window) {
        return block.content().length() <= 40 && block.atoms().stream().allMatch(atom -> isControl(atom, window));
    }

    private static boolean isControl(Atom atom, Rect window) {
        boolean thumbnail = atom.is(Atom.Kind.PICTURE) && atom.rect().height() <= window.height() / 3;
        boolean label = !atom.text().isEmpty() && atom.length() <= 12 && !atom.inHeading();
        return atom.is(Atom.Kind.ICON)
                || thumbnail
                || (label && !leadsAway(atom.href().orElse("")));
    }

    private static boolean leadsAway(String href) {
        return href.length() > 1 && !href.startsWith("#") && !href.startsWith("javascript");
    }

    private static List<Node> slidesOf(Node track) {
        List<Node> filled = track.filledChildren();
        Optional<Node> model = filled.stream()
                .filter(Node::shows)
                .max(Comparator.comparingLong(node -> node.visible().area()));
        List<Node> like = model.map(shown -> filled.stream()
                        .filter(other -> Likeness.sameMarkup(shown, other) || fitsSeat(other, shown))
                        .toList())
                .orElse(List.of());
        return filled.stream().filter(Node::shows).allMatch(like::contains) ? like : List.of();
    }

    /** A row of arrows or dots is as wide as the slides too, but has neither their height nor their words. */
    private static boolean fitsSeat(Node other, Node shown) {
        return shown.sameTag(other)
                && shown.box().hasArea()
                && Likeness.ratio(shown.box().width(), other.box().width()) > 0.98
                && (other.box().height() * 3 >= shown.box().height() || other.characters() * 4 >= shown.characters());
    }

    private boolean moves(List<Node> slides, Node track) {
        List<Node> shown = slides.stream().filter(Node::shows).toList();
        List<Node> hidden = slides.stream().filter(slide -> !slide.shows()).toList();
        Rect seat = shown.get(0).box();
        if (seat.width() < 60
                || seat.height() > TALLEST_PX
                || track.is("body")
                // A button that rolls its label on hover has a copy of it in the wings.
                || (seat.height() < 100
                        && seat.width() < 500
                        && distinct(slides).size() < 2)
                || shown.get(0).style().fixed()
                || seat.height() < 24) {
            return false;
        }
        boolean inWings = hidden.stream()
                .anyMatch(slide -> slide.box().hasArea()
                        && !slide.style().fixed()
                        && (slides.size() > 2 || Likeness.ratio(slide.box().width(), seat.width()) > 0.8)
                        && Math.abs(slide.box().centreY() - seat.centreY()) < seat.height() / 2
                        && Likeness.ratio(slide.box().height(), seat.height()) > 0.4
                        && slide.box().shareIn(seat) < 0.5);
        boolean piled = shown.size() > 1
                && shown.stream()
                        .allMatch(slide -> slide.box().shareIn(seat) > 0.9
                                && seat.shareIn(slide.box()) > 0.9
                                && (slide.characters() > 0) == (shown.get(0).characters() > 0));
        boolean takesTurns = (shown.size() == 1 || piled)
                && distinct(slides).size() >= 2
                && seat.width() >= 280
                && seat.height() >= 80;
        boolean declared = track.closest(node ->
                        hints.on(node).stream().anyMatch(hint -> hint.type().equals(Types.CAROUSEL)))
                .filter(node -> node.leaves() <= track.leaves() * 2 + 8)
                .isPresent();
        // Two elements of which one is hidden are as often a desktop and a mobile version.
        boolean sure = declared
                || (distinct(slides).size() >= 3)
                || hidden.stream()
                        .anyMatch(slide ->
                                slide.characters() > 0 && slide.box().shareIn(seat) > 0.8 && seat.width() > 500);
        // The next slide may peep in at the edge.
        boolean peeps = shown.stream()
                .anyMatch(slide -> slide.visible().width() * 2 < slide.box().width());
        return inWings || (takesTurns && sure) || (declared && (peeps || !hidden.isEmpty()));
    }

    /** Loops are made by copying slides. */
    private List<Node> distinct(List<Node> slides) {
        Map<String, Node> byContent = new LinkedHashMap<>();
        List<Node> originals =
                slides.stream().filter(slide -> !hints.clones().contains(slide)).toList();
        if (originals.size() < slides.size()) {
            return originals;
        }
        for (Node slide : slides) {
            String pictures = slide.subtree().stream().map(Slides::pictureOf).collect(Collectors.joining());
            byContent.merge(
                    slide.characters() > 0 ? slide.text() : pictures,
                    slide,
                    (first, copy) -> !first.shows() && copy.shows() ? copy : first);
        }
        return byContent.values().stream()
                .sorted(Comparator.comparingInt(Node::index))
                .toList();
    }

    /** What tells this node's picture from another's, whether it has loaded or not. */
    private static String pictureOf(Node node) {
        String named = node.attribute("src") + node.attribute("data-src") + node.attribute("d");
        String style = node.attribute("style");
        if (style.contains("url(")) {
            return named + node.style().backgroundPicture().orElse(style);
        }
        return node.laidOut() ? named + node.style().backgroundPicture().orElse("") : named;
    }
}
