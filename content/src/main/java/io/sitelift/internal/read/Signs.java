package io.sitelift.internal.read;

import io.sitelift.internal.page.Node;
import io.sitelift.internal.page.Words;
import io.sitelift.internal.snapshot.StyleProperty;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Finds what a visitor reads where the markup has no text: emoji, ticks, and the words and quotes that styles add. */
public final class Signs {
    private static final Pattern STRING = Pattern.compile("\"([^\"\\\\]+)\"");
    private static final Pattern WORDS = Pattern.compile("\\p{Sc}|[\\p{L}\\p{N}]{2}");
    private static final Pattern EMOJI =
            Pattern.compile("[#*\\d]\\ufe0f?\\u20e3|[\\p{So}\\p{Sk}\\p{Cn}\\ufe0f\\u200d]{1,12}|[:;]-?[()DPp]");
    private static final Pattern TICK = Pattern.compile("(?i)[-_](check|checkmark|tick|ok|done)($|[\\s_-])");
    private static final Pattern CROSS =
            Pattern.compile("(?i)[-_](times|xmark|x|cross|close|remove|ban)($|\\s|-circle)");
    private static final Map<String, String> QUOTES =
            Map.of("de", "„“", "cs", "„“", "pl", "„”", "fr", "«»", "it", "«»", "ru", "«»", "ja", "「」");

    private Signs() {}

    /** The words that a pseudo-element shows. An effect that repeats its element's words adds none. */
    public static Optional<String> generatedWords(Node pseudo) {
        Node owner = pseudo.parent();
        if (owner == null
                || !pseudo.isPseudo()
                || !pseudo.visible().hasArea()
                || pseudo.style().iconFont()) {
            return Optional.empty();
        }
        return generated(pseudo)
                .filter(text -> WORDS.matcher(text).find() && !owner.text().contains(text.strip()));
    }

    /** The mark that a browser puts before or after a q element. */
    static String quote(Node quotation, boolean opening) {
        String language = quotation
                .closest(node -> node.has("lang"))
                .map(node -> node.attribute("lang").replaceFirst("-.*", "").toLowerCase(Locale.ROOT))
                .orElse("");
        boolean nested = quotation
                .closest(node -> node.is("q") && !node.equals(quotation))
                .isPresent();
        boolean switchedOff =
                quotation.laidOut() && quotation.children().stream().noneMatch(Node::isPseudo);
        String pair = nested ? "‘’" : QUOTES.getOrDefault(language, "“”");
        return switchedOff ? "" : String.valueOf(pair.charAt(opening ? 0 : 1));
    }

    /** The characters that a small picture stands for. */
    public static Optional<String> emoji(Node image) {
        String alt = image.attribute("alt").strip();
        boolean small = image.box().height() <= image.style().fontSize() * 2;
        return Optional.of(alt)
                .filter(text -> image.is("img") && small && EMOJI.matcher(text).matches());
    }

    /** What an icon says where it is the answer: alone in a table's cell, or in a list that has crosses among its ticks. */
    static Optional<String> answer(Node icon) {
        if (icon.is("input")) {
            boolean box = FormControls.type(icon).matches("checkbox|radio");
            return Optional.of(icon.has("checked") ? "✓" : "✗").filter(sign -> box);
        }
        if ((icon.characters() > 0 && !icon.style().iconFont())
                || (icon.leaves() > 0 && !icon.is("svg") && icon.characters() == 0)) {
            return Optional.empty();
        }
        if (fillsItsCell(icon)) {
            return label(icon).or(() -> tickOrCross(icon)).or(() -> glyph(icon));
        }
        return tickOrCross(icon).filter(sign -> isInListOfAnswers(icon)).map(sign -> sign + " ");
    }

    /** Whether it is all that a table's cell shows. */
    static boolean fillsItsCell(Node icon) {
        return icon.closest(node -> node.is("td") || node.is("th") || node.hasRole("cell"))
                .filter(cell -> cell.characters() - cell.hiddenCharacters() <= icon.characters()
                        && cell.shownLeaves() <= Math.max(1, icon.shownLeaves())
                        && (!cell.equals(icon) || cell.children().stream().noneMatch(Node::isElement)))
                .isPresent();
    }

    private static boolean isInListOfAnswers(Node icon) {
        return icon.closest(Node::isControl).isEmpty()
                && icon.closest(node -> node.is("ul"))
                        .filter(list -> list.holds(other -> other.characters() == 0 && named(CROSS, other)))
                        .isPresent();
    }

    private static Optional<String> label(Node icon) {
        String drawn = icon.is("svg") ? icon.text() : "";
        return Stream.of(icon.attribute("aria-label"), icon.attribute("title"), drawn)
                .map(Words::tidy)
                .filter(text -> !text.isEmpty())
                .findFirst();
    }

    private static Optional<String> tickOrCross(Node icon) {
        return named(TICK, icon) ? Optional.of("✓") : Optional.of("✗").filter(cross -> named(CROSS, icon));
    }

    /** An icon's name is among its classes, or is the word that its font draws. */
    private static boolean named(Pattern name, Node icon) {
        return name.matcher(icon.attribute("class") + " -" + (icon.characters() > 0 ? icon.text() : ""))
                        .find()
                && (icon.is("i") || icon.is("span") || icon.is("svg"));
    }

    private static Optional<String> glyph(Node icon) {
        return icon.children().stream()
                .filter(node -> node.isPseudo() && !node.style().iconFont())
                .flatMap(node -> generated(node).stream())
                .filter(text -> !text.isBlank() && !text.matches("\\p{Co}+"))
                .findFirst();
    }

    private static Optional<String> generated(Node pseudo) {
        Matcher string = STRING.matcher(pseudo.style().get(StyleProperty.CONTENT));
        return string.matches() ? Optional.of(string.group(1)) : Optional.empty();
    }
}
