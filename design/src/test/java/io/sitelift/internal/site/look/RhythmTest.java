package io.sitelift.internal.site.look;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;

class RhythmTest {
    @Property(tries = 500, seed = "7")
    void everyRowGetsTheItemThatItWas(@ForAll @Size(min = 1, max = 9) List<@IntRange(max = 3) Integer> rows) {
        Rhythm rhythm = Rhythm.of(rows);

        assertThat(IntStream.range(0, rows.size()).mapToObj(row -> rhythm.itemAt(row, rows.size())))
                .containsExactlyElementsOf(rows);
        assertThat(rows).contains(rhythm.itemAt(rows.size(), rows.size() + 2));
    }

    @Test
    void rowsThatAlternateGoOnAlternating() {
        assertThat(Rhythm.of(List.of(0, 1, 0, 1)).itemAt(5, 7)).isEqualTo(1);
    }

    @Test
    void aHighlightedRowIsNotRepeated() {
        assertThat(Rhythm.of(List.of(0, 1, 0, 0)).itemAt(5, 7)).isZero();
    }
}
