package io.sitelift.internal.catalogue;

import static org.assertj.core.api.Assertions.assertThat;

import io.sitelift.internal.files.Json;
import io.sitelift.internal.files.Resources;
import java.util.List;
import org.junit.jupiter.api.Test;

class SuggestionsTest {
    /** An option becomes a class, so {@code columns (hero)} would get the hero block's CSS. */
    @Test
    void noOptionHasTheNameOfABlock() {
        List<String> options = Json.parse(Resources.bytes(Catalogue.class, "suggestions.json"), "suggestions.json")
                .findValuesAsText("option");

        assertThat(options)
                .isNotEmpty()
                .flatMap(option -> List.of(option.split(", ")))
                .noneMatch(option -> Catalogue.SHIPPED.block(option).isPresent());
    }
}
