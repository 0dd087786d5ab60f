package io.sitelift.internal.site.style;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;

class CssValuesTest {
    @Test
    void coloursAndNumbersAreWrittenAsAPersonWould() {
        assertThat(CssValues.written("rgb(255, 255, 255) 0px 1.33333px rgba(0, 0, 0, 0.5)"))
                .isEqualTo("#fff 0 1.33px rgb(0 0 0 / 50%)");
    }

    @Test
    void aZeroKeepsItsUnitWithinACalculation() {
        assertThat(CssValues.written("calc(50% + 0px)")).isEqualTo("calc(50% + 0px)");
    }

    @Test
    void textIsCutShortOnlyWhereTheOldPageCutIt() {
        assertThat(tidied("hidden").get("white-space")).isEqualTo("nowrap");
        assertThat(tidied("visible").has("white-space")).isFalse();
    }

    @Property(tries = 300, seed = "7")
    void noTextLeavesItsQuotes(@ForAll String text) {
        String quoted = CssValues.quoted(text);

        assertThat(quoted.substring(1, quoted.length() - 1)).doesNotContain("\"", "\\", "\n");
        assertThat(CssValues.written(quoted)).isEqualTo(quoted);
        assertThat(CssValues.split(quoted + ", f(a, b)")).containsExactly(quoted, "f(a, b)");
    }

    @Property(tries = 200, seed = "7")
    void fewerSidesStillSayAllFour(@ForAll @Size(4) List<@IntRange(max = 2) Integer> sides) {
        List<String> four = sides.stream().map(String::valueOf).toList();
        String[] few = CssValues.sides(four).split(" ");
        String right = few[few.length > 1 ? 1 : 0];

        assertThat(List.of(few[0], right, few[few.length > 2 ? 2 : 0], few.length > 3 ? few[3] : right))
                .isEqualTo(four);
    }

    private static Css tidied(String overflow) {
        Map<String, String> computed = Map.of(
                "text-overflow",
                "ellipsis",
                "text-wrap-mode",
                "nowrap",
                "overflow-x",
                overflow,
                "font-family",
                "serif");
        return CssValues.tidied(List.copyOf(computed.keySet()), computed::get);
    }
}
