package io.sitelift.internal.port.style;

import io.sitelift.internal.port.code.Code;
import io.sitelift.internal.port.code.Styles;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** Renames custom properties in a style sheet. */
public final class StyleEdits {
    private StyleEdits() {}

    /** A declaration as the target is to have it, without its semicolon. */
    static String text(Code code, Styles.Declaration declaration, UnaryOperator<String> rename) {
        List<Code.Edit> edits = new ArrayList<>(renames(declaration.marks().stream(), rename));
        edits.addAll(Notation.edits(code, new Styles(List.of(), List.of(declaration))));
        if (declaration.isCustom()) {
            edits.add(new Code.Edit(
                    declaration.start(),
                    declaration.start() + declaration.property().length(),
                    rename.apply(declaration.property())));
        }
        return code.edited(declaration.start(), declaration.end(), edits);
    }

    public static List<Code.Edit> renames(Stream<Styles.Mark> marks, UnaryOperator<String> rename) {
        return marks.filter(
                        mark -> mark.isVariable() && !rename.apply(mark.text()).equals(mark.text()))
                .map(mark -> new Code.Edit(mark.start(), mark.end(), rename.apply(mark.text())))
                .toList();
    }
}
