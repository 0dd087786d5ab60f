package io.sitelift.internal.port.style;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NotationTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "rgba(0, 0, 0, .5) | rgb(0 0 0 / 50%)",
                "rgb(1,2,3) | rgb(1 2 3)",
                "rgb(19 19 19 / 75%) | rgb(19 19 19 / 75%)",
                "hsla(120, 50%, 40%, 0.125) | hsl(120deg 50% 40% / 12.5%)",
                "#ffcc00 | #fc0",
                "#ffcc01 | #ffcc01"
            })
    void aColourIsRespeltWithItsValueKept(String old, String modern) {
        assertThat(Notation.colour(old)).isEqualTo(modern);
    }

    @Test
    void boundsBecomeRanges() {
        assertThat(Notation.condition("@media (min-width:600px) and (max-width: 899px) and (hover: hover)"))
                .isEqualTo("@media (width >= 600px) and (width <= 899px) and (hover: hover)");
    }
}
