package io.sitelift.internal.port.style;

import io.sitelift.internal.port.code.Code;
import io.sitelift.internal.port.code.Styles;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** Renames custom properties in a style sheet. */
public final class StyleEdits {
    private StyleEdits() {}

    public static List<Code.Edit> renames(Stream<Styles.Mark> marks, UnaryOperator<String> rename) {
        return marks.filter(
                        mark -> mark.isVariable() && !rename.apply(mark.text()).equals(mark.text()))
                .map(mark -> new Code.Edit(mark.start(), mark.end(), rename.apply(mark.text())))
                .toList();
    }
}
