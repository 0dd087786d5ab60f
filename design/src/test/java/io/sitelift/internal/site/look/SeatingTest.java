package io.sitelift.internal.site.look;

import static org.assertj.core.api.Assertions.assertThat;

import io.sitelift.internal.site.sketch.Duty;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;

class SeatingTest {
    private static final List<Blueprint.Run> CARD = List.of(run("picture"), run("h3"), run("text"), run("button"));

    @Test
    void aMissingPictureLeavesTheRestInPlace() {
        assertThat(Seating.counts(CARD, guests("h3", "text", "button"))).containsExactly(0, 1, 1, 1);
    }

    @Test
    void moreParagraphsAndAListGoWhereTheTextIs() {
        assertThat(Seating.counts(CARD, guests("picture", "h3", "text", "list", "text", "button")))
                .containsExactly(1, 1, 3, 1);
    }

    @Property(tries = 300, seed = "7")
    void whateverAnEditorWritesGetsASeat(@ForAll @Size(max = 12) List<@IntRange(max = 5) Integer> picks) {
        List<String> kinds = List.of("picture", "h3", "text", "button", "list", "h2");
        List<Seating.Guest> guests = guests(picks.stream().map(kinds::get).toArray(String[]::new));

        assertThat(Seating.counts(CARD, guests).stream()
                        .mapToInt(Integer::intValue)
                        .sum())
                .isEqualTo(picks.size());
    }

    private static Blueprint.Run run(String kind) {
        return new Blueprint.Run(List.of(new Blueprint.Slot(kind, Duty.NONE, Map.of())), 0, 1, false, Map.of());
    }

    private static List<Seating.Guest> guests(String... kinds) {
        return Stream.of(kinds).map(kind -> new Seating.Guest(kind, 0)).toList();
    }
}
