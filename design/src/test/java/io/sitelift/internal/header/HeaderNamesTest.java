package io.sitelift.internal.header;

import static org.assertj.core.api.Assertions.assertThat;

import io.sitelift.internal.header.design.FontStacks;
import io.sitelift.internal.header.write.IconNames;
import io.sitelift.internal.header.write.NavDocument;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class HeaderNamesTest {
    private static final String PAGE = "https://www.example.com/en/";

    @Property(tries = 300, seed = "7")
    void anyWordsGiveAnIconNameThatEdsRecognises(
            @ForAll String words, @ForAll @IntRange(min = 1, max = 99) int attempt) {
        assertThat(IconNames.of(words, attempt))
                .matches("nav(-[a-z]+)+(-\\d+)?")
                .hasSizeLessThan(41);
    }

    @Property(tries = 300, seed = "7")
    void noFontNameLeavesItsQuotes(@ForAll String stack) {
        assertThat(FontStacks.css(stack).split(", ")).allMatch(name -> name.matches("[a-z-]+|\"[^\"\\\\;{}<\\n]+\""));
    }

    @Property(tries = 300, seed = "7")
    void aPathOfTheSiteNeverNamesAnotherHost(@ForAll @IntRange(min = 1, max = 4) int slashes, @ForAll String rest) {
        assertThat(NavDocument.address("https://example.com" + "/".repeat(slashes) + rest, PAGE))
                .startsWith("/")
                .doesNotStartWith("//");
    }

    @Test
    void onlyTheSitesOwnAddressesLoseTheirHost() {
        assertThat(NavDocument.address("http://example.com/a.php?b=1#c", PAGE)).isEqualTo("/a.php?b=1#c");
        assertThat(NavDocument.address("https://shop.example.com/a", PAGE)).isEqualTo("https://shop.example.com/a");
        assertThat(NavDocument.address("mailto:me@example.com", PAGE)).isEqualTo("mailto:me@example.com");
    }
}
