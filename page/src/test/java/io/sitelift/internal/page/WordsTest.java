package io.sitelift.internal.page;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.OptionalInt;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WordsTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "$19|true",
                "19,99 €|true",
                "PLN 57|true",
                "1200円|true",
                "49,- kr|true",
                "19 boats|false",
                "4 krakens|false"
            })
    void aPriceIsANumberWithACurrency(String text, boolean price) {
        assertThat(Words.hasPrice(text)).isEqualTo(price);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "98%|true",
                "1,200+|true",
                "$4M|true",
                "24/7|true",
                "+ 69|true",
                "12 years|true",
                "Top 10 boats|false",
                "Boats|false"
            })
    void aFigureIsANumberWithAtMostASignAndAUnit(String text, boolean figure) {
        assertThat(Words.isFigure(text)).isEqualTo(figure);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"01|1", "Step 2|2", "3. Deliver|3", "Schritt 4 - Abholen|4", "2021|", "5 boats|"})
    void anOrdinalIsReadInAnyLanguage(String text, Integer number) {
        assertThat(Words.ordinal(text)).isEqualTo(number == null ? OptionalInt.empty() : OptionalInt.of(number));
    }

    @Property(tries = 300, seed = "3")
    void aShortenedTextIsItsStartAndSplitsNoCharacter(@ForAll("texts") String text) {
        String start = Words.start(Words.tidy(text), 5);

        assertThat(Words.tidy(text)).startsWith(start);
        assertThat(start.codePoints()).hasSizeLessThanOrEqualTo(5).noneMatch(c -> c >= 0xd800 && c <= 0xdfff);
    }

    @Provide
    Arbitrary<String> texts() {
        return Arbitraries.of("a", " ", "\n", "😀", "船", "\u00a0")
                .list()
                .ofMaxSize(12)
                .map(parts -> String.join("", parts));
    }
}
