package io.sitelift.internal.colour;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.offset;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ColourTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "#1aF | #11aaff | 1",
                "#10203080 | #102030 | 0.502",
                "rgba(1, 2, 3, 0.5) | #010203 | 0.5",
                "rgb(100% 0 300 / 25%) | #ff00ff | 0.25",
                "oklch(0.62796 0.25768 29.234) | #ff0000 | 1",
                "oklab(0.86644 -0.23389 0.1795 / 0.5) | #00ff00 | 0.5",
                "oklch(0 0 none) | #000000 | 1",
                "lab(29.568 68.287 -112.03) | #0000ff | 1",
                "lch(54.291 106.84 40.858) | #ff0000 | 1",
                "color(srgb 0.2 0.4 0.6) | #336699 | 1"
            })
    void everyNotationThatABrowserComputesIsRead(String css, String hex, double alpha) {
        assertThat(Colour.of(css).hex()).isEqualTo(hex);
        assertThat(Colour.of(css).alpha()).isCloseTo(alpha, offset(0.001));
    }

    @Test
    void blackOnWhiteHasTheHighestContrast() {
        assertThat(Colour.of(0).contrastWith(Colour.of(0xffffff))).isCloseTo(21, offset(0.001));
    }

    @Property(seed = "1", tries = 300)
    void aColourSurvivesBeingWritten(@ForAll int pixel) {
        assertThat(Colour.of(Colour.of(pixel).hex())).isEqualTo(Colour.of(pixel));
    }

    @Property(seed = "1", tries = 500)
    void otherArgumentsGiveNoColourAndNoError(
            @ForAll @Chars({'1', '.', ' ', ',', '/', '%', 'e', '-'}) String arguments) {
        assertThat(Colour.parse("color(" + arguments + ")")).isEmpty();
        assertThat(Colour.parse("lch(" + arguments + ")").map(Colour::alpha).orElse(1.0))
                .isBetween(0.0, 1.0);
    }
}
