package io.sitelift.internal.detect.layout;

import io.sitelift.internal.model.Rect;
import io.sitelift.internal.page.Node;
import java.util.List;

/** Tells an element's content from the pictures that lie behind it or ornament it. */
final class Backdrops {
    private static final int TALLEST_STRIP_PX = 320;

    private Backdrops() {}

    /** The parts of an element as one block, with pictures behind the others as its surface. */
    static Block join(List<Block> parts, Node element) {
        List<Block> worded = parts.stream().filter(part -> !isWordless(part)).toList();
        if (worded.isEmpty() || worded.size() == parts.size()) {
            return Block.of(parts);
        }
        Rect words = worded.stream()
                .flatMap(part -> part.atoms().stream())
                .map(Atom::rect)
                .reduce(Rect.NONE, Rect::union);
        List<Block> behind = parts.stream()
                .filter(part -> isWordless(part) && liesBehind(part, words))
                .toList();
        List<Block> ornaments = parts.stream()
                .filter(part -> isWordless(part) && !behind.contains(part) && isOrnament(part, element, words))
                .toList();
        Block block = Block.of(parts.stream()
                .filter(part -> !behind.contains(part) && !ornaments.contains(part))
                .toList());
        for (Block layer : behind) {
            block.paint(layer.content().has(Atom.Kind.FRAME) ? Surface.VIDEO : Surface.PICTURE, layer.rect());
            block.decorate(layer.roots());
        }
        ornaments.forEach(ornament -> block.decorate(ornament.roots()));
        return block;
    }

    private static boolean isWordless(Block part) {
        return part.atoms().stream().allMatch(atom -> atom.isGraphic() || atom.is(Atom.Kind.FRAME))
                && !part.surface().pictured();
    }

    private static boolean liesBehind(Block part, Rect words) {
        // Controls lie over a map or a player without making it a background.
        boolean player = part.content().has(atom -> atom.is(Atom.Kind.FRAME) && !playsUnasked(atom));
        return !player && part.content().has(atom -> !atom.is(Atom.Kind.ICON) && words.shareIn(atom.rect()) >= 0.75);
    }

    private static boolean playsUnasked(Atom frame) {
        Node node = frame.node();
        return node.is("video")
                ? node.has("autoplay") || node.has("loop") || node.has("muted")
                : frame.source()
                        .filter(address -> address.matches(".*(autoplay=1|background=1|controls=0).*"))
                        .isPresent();
    }

    /** A shape that is pinned to a wide band, such as a wave along its edge or dots in a corner. */
    private static boolean isOrnament(Block part, Node element, Rect words) {
        Rect band = element.box();
        Rect shape = part.rect();
        if (!takesNoRoom(part)
                || band.width() < 700
                || band.height() < 150
                || part.content().has(Atom.Kind.FRAME)
                || part.content().has(Atom::linked)) {
            return false;
        }
        boolean strip =
                shape.width() >= band.width() * 0.9 && shape.height() <= Math.min(band.height() / 2, TALLEST_STRIP_PX);
        boolean small =
                shape.area() <= band.area() / 10 && !part.content().has(Atom::isPhotoFile) && band.height() >= 300;
        return strip || small || shape.shareIn(words) >= 0.6;
    }

    /** A slide or a picture is often pinned within a box that keeps its place in the flow, and is then content. */
    private static boolean takesNoRoom(Block part) {
        boolean pinned = false;
        for (Node wrapper : part.wrappers()) {
            if (wrapper.laidOut()) {
                pinned = wrapper.style().outOfFlow() || (pinned && part.rect().shareIn(wrapper.box()) < 0.5);
            }
        }
        return pinned;
    }
}
