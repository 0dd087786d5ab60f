package io.sitelift.internal.site.report;

import io.sitelift.internal.prompt.PlainText;
import io.sitelift.internal.site.compare.Miss;
import io.sitelift.internal.site.compare.TextCheck;
import io.sitelift.internal.site.look.Look;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Says what differs, and what to do about it. */
record DifferenceWords(String what, String todo) {
    /** Other type wraps otherwise, and what wraps otherwise moves what follows. So the earlier is the likelier cause. */
    private static final List<TextCheck> CAUSES =
            List.of(TextCheck.FOUND, TextCheck.TYPE, TextCheck.COLOUR, TextCheck.ACROSS, TextCheck.DOWN);

    static TextCheck cause(Miss miss) {
        return CAUSES.stream().filter(miss.checks()::contains).findFirst().orElseThrow();
    }

    /** {@code miss} is null for a difference in paint. {@code others} counts the texts that have the same fault. */
    static DifferenceWords of(WorstDifferences.Part part, @Nullable Miss miss, int others) {
        String rules = rulesOf(part);
        if (miss == null) {
            return new DifferenceWords(
                    "Its pictures, backgrounds or frames differ.",
                    "See whether the import report names a picture as missing. If not, correct the backgrounds and the pictures' sizes in "
                            + rules + ".");
        }
        String text = "“" + miss.words() + "” ";
        String more = others == 0 ? "." : ". The same goes for " + PlainText.count(others, "other text") + ".";
        return switch (cause(miss)) {
            case FOUND ->
                new DifferenceWords(
                        text + "does not show" + more,
                        "If the document lacks it, add it there. If the document has it, see what hides or covers it in "
                                + rules + ".");
            case TYPE ->
                new DifferenceWords(
                        text + "has another size, weight or font" + more,
                        "See under Fonts whether its font is linked or missing. If not, correct font-size and font-weight in "
                                + rules + ".");
            case COLOUR ->
                new DifferenceWords(
                        text + "has another colour, or another ground" + more,
                        "Correct color and background in " + rules + ".");
            case ACROSS ->
                new DifferenceWords(
                        text + sideways(miss) + more,
                        "Correct the widths, the columns or text-align in " + rules + ".");
            case DOWN ->
                new DifferenceWords(
                        text + "lies " + Math.abs(miss.drop()) + " px too " + (miss.drop() > 0 ? "low" : "high") + more,
                        "Correct the margin, padding or height above it in " + rules + ".");
        };
    }

    private static String sideways(Miss miss) {
        int offset = miss.fresh().x() - miss.old().x();
        return Math.abs(offset) <= Math.abs(miss.fresh().height() - miss.old().height())
                ? "breaks into lines differently"
                : "lies " + Math.abs(offset) + " px too far " + (offset > 0 ? "right" : "left");
    }

    private static String rulesOf(WorstDifferences.Part part) {
        boolean global = part.block().equals(Look.SECTION) || part.block().equals("footer");
        String file = global ? "styles/styles.css" : "blocks/" + part.block() + "/" + part.block() + ".css";
        if (part.variant().isEmpty()) {
            return global ? "the footer's section styles in " + file : file;
        }
        return "the rules for ." + part.block() + "." + part.variant() + " in " + file;
    }
}
