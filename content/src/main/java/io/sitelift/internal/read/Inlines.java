package io.sitelift.internal.read;

import io.sitelift.internal.page.Node;
import io.sitelift.internal.snapshot.StyleProperty;
import java.util.Set;

/** Tells what runs on within a line of text. */
public final class Inlines {
    private static final Set<String> PHRASING = Set.of(
            "a", "span", "b", "strong", "i", "em", "u", "s", "del", "ins", "strike", "sub", "sup", "small", "big",
            "font", "code", "kbd", "tt", "samp", "var", "abbr", "mark", "time", "cite", "q", "label", "bdi", "bdo",
            "wbr", "nobr", "ruby", "rt", "picture", "source", "dfn", "data", "slot", "rb", "map");
    private static final int LONGEST_WORD = 24;

    private Inlines() {}

    static boolean isPhrasing(Node node) {
        return PHRASING.contains(node.name());
    }

    public static boolean isInline(Node node) {
        String display = node.style().get(StyleProperty.DISPLAY);
        // Animations put each word or letter into a box of its own.
        if (node.laidOut()
                && display.equals("inline-block")
                && node.is("div")
                && node.characters() > 0
                && node.characters() <= LONGEST_WORD
                && !node.text().matches(".*\\S{2} \\S{2}.*")) {
            return true;
        }
        return PHRASING.contains(node.name())
                ? !node.laidOut() || display.startsWith("inline") || display.startsWith("ruby")
                : node.laidOut() && display.equals("inline");
    }

    /** Whether the ends of the lines in its source are on show. */
    static boolean keepsBreaks(Node text) {
        String collapse = text.style().get(StyleProperty.WHITE_SPACE_COLLAPSE);
        return collapse.isEmpty()
                ? text.closest(node -> node.is("pre")).isPresent()
                : !collapse.equals("collapse") && text.laidOut();
    }

    /** A letter or a word that an icon font draws as a symbol. */
    public static boolean isIconLetter(Node text, String words) {
        return words.matches("\\p{Co}+")
                || (!words.contains(" ")
                        && (text.style().iconFont()
                                || text.closest(node -> node.attribute("class").matches(".*material-(icons|symbols).*"))
                                        .isPresent()));
    }
}
