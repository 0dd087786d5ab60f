package io.sitelift.internal.detect.type;

import io.sitelift.internal.detect.layout.Atom;
import io.sitelift.internal.detect.layout.PageMeasures;
import io.sitelift.internal.model.Component;
import java.util.List;

/** Names an atom that belongs to no larger component. */
public final class DefaultContent {
    private static final int DIAGRAM_PARTS = 3;

    private DefaultContent() {}

    public static Verdict name(Atom atom, PageMeasures stage) {
        return switch (atom.kind()) {
            case TEXT ->
                stage.isHeading(atom)
                        ? Verdict.sure(
                                Types.HEADING, atom.inHeading() ? "a heading element" : "a short line in large type")
                        : Verdict.sure(Types.TEXT, "running text");
            case BUTTON -> Verdict.sure(Types.BUTTON, "a link or control drawn as a button");
            case PICTURE ->
                isDiagram(atom)
                        ? Verdict.sure(Types.INFOGRAPHIC, "a drawing with labels, or one made by script")
                        : Verdict.sure(Types.IMAGE, "a picture on its own");
            case ICON -> Verdict.sure(Types.IMAGE, "an icon on its own");
            case RULE -> Verdict.sure(Types.DIVIDER, "a rule");
            case FIELD -> unknown("a field with no form or button");
            case FRAME -> unknown("a frame too small for a player or a page");
            case METER -> unknown("a progress bar with no label");
        };
    }

    public static boolean isVideo(Atom frame) {
        return Frames.isPlayer(frame);
    }

    private static Verdict unknown(String fact) {
        return new Verdict(Component.UNKNOWN, null, 0, List.of(fact), null);
    }

    private static boolean isDiagram(Atom atom) {
        return atom.isLargePicture()
                && (atom.node().is("canvas")
                        || atom.node().subtree().stream()
                                        .filter(node -> node.is("text"))
                                        .count()
                                >= DIAGRAM_PARTS);
    }
}
