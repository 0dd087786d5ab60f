package io.sitelift.internal.judge;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class TemplatesTest {
    @Test
    void unlikeLandingPagesAreToldApartByOneBlockAndThenByTwo() {
        List<List<String>> outlines = Stream.of("a e f g", "b h i j", "c k l m", "d n o p", "e q r s", "e d c b")
                .map(blocks -> List.of(("hero-section " + blocks).split(" ")))
                .toList();
        List<List<String>> commoner = outlines.subList(0, 5);

        assertThat(Templates.name(Stream.concat(outlines.stream(), commoner.stream())
                                .toList())
                        .values())
                .containsExactlyInAnyOrder(
                        "landing",
                        "landing-with-b",
                        "landing-with-c",
                        "landing-with-d",
                        "landing-with-e",
                        "landing-with-e-and-d");
    }
}
