package io.sitelift.internal.detect.type;

import io.sitelift.internal.detect.group.Group;
import io.sitelift.internal.detect.layout.Block;
import io.sitelift.internal.model.Rect;
import io.sitelift.internal.page.Node;
import java.util.List;
import java.util.stream.Stream;

/**
 * A named piece of the page.
 *
 * @param extras nodes that belong to it without being in its blocks, such as the backdrop of its band
 */
public record Found(Verdict verdict, Group group, List<Node> extras) {
    public Found(Verdict verdict, Group group) {
        this(verdict, group, List.of());
    }

    public String type() {
        return verdict.type();
    }

    public boolean is(String type) {
        return type().equals(type);
    }

    public boolean minor() {
        return Types.isMinor(type());
    }

    public Rect rect() {
        return group.blocks().stream().map(Block::rect).reduce(Rect.NONE, Rect::union);
    }

    public int atoms() {
        return group.blocks().stream().mapToInt(block -> block.atoms().size()).sum();
    }

    /** Whether it stands by itself, so that a box around it makes no banner or columns of it. */
    public boolean solid() {
        return !minor() && !is(Types.BANNER) && !is(Types.COLUMNS);
    }

    public Found with(List<Node> more) {
        return more.isEmpty()
                ? this
                : new Found(
                        verdict,
                        group,
                        Stream.concat(extras.stream(), more.stream()).toList());
    }
}
