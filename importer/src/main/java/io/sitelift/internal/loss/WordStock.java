package io.sitelift.internal.loss;

import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The letters and digits of some documents. Each run of an old page takes its own from them, so that words which the page
 * had twice must be there twice, and a lost paragraph is not pieced together from others.
 */
final class WordStock {
    private static final Pattern WORD = Pattern.compile(
            "[\\p{IsHan}\\p{IsHiragana}\\p{IsKatakana}]|[\\p{L}\\p{M}\\p{N}&&[^\\p{IsHan}\\p{IsHiragana}\\p{IsKatakana}\\ufe0f]]+");

    private final String letters;
    private final BitSet wordEdges = new BitSet();
    private final BitSet taken = new BitSet();
    private final Map<String, Integer> searchedTo = new HashMap<>();

    WordStock(Stream<String> texts) {
        StringBuilder all = new StringBuilder();
        wordEdges.set(0);
        texts.flatMap(WordStock::wordsOf)
                .forEachOrdered(word -> wordEdges.set(all.append(word).length()));
        letters = all.toString();
    }

    static int count(String text) {
        return (int) wordsOf(text).count();
    }

    /** Takes the text where it stands as whole words. */
    boolean takeWords(String text) {
        String wanted = lettersOf(text);
        int at = letters.indexOf(wanted, searchedTo.getOrDefault(wanted, 0));
        while (at >= 0 && !(wordEdges.get(at) && wordEdges.get(at + wanted.length()) && take(at, wanted))) {
            at = letters.indexOf(wanted, at + 1);
        }
        searchedTo.put(wanted, at < 0 ? letters.length() : at + 1);
        return at >= 0;
    }

    /** Takes it from within a word, as where the page had each letter or a price's cents in an element of its own. */
    boolean takeLetters(String text) {
        String wanted = lettersOf(text);
        int at = letters.indexOf(wanted, taken.nextClearBit(0));
        while (at >= 0 && !take(at, wanted)) {
            at = letters.indexOf(wanted, taken.nextClearBit(at + 1));
        }
        return at >= 0;
    }

    boolean has(String text) {
        return letters.contains(lettersOf(text));
    }

    private boolean take(int at, String wanted) {
        boolean free = taken.get(at, at + wanted.length()).isEmpty();
        if (free) {
            taken.set(at, at + wanted.length());
        }
        return free;
    }

    private static String lettersOf(String text) {
        return wordsOf(text).collect(Collectors.joining());
    }

    private static Stream<String> wordsOf(String text) {
        return WORD.matcher(text).results().map(MatchResult::group);
    }
}
