package io.sitelift.internal.config;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SlugsTest {
    @ParameterizedTest
    @CsvSource({
        "https://example.com/,home",
        "https://example.com/about/index.html,about",
        "https://example.com/caf%C3%A9/men%C3%BC,cafe-menu",
        "https://example.com/shop.php?id=7,shop-id-7",
        "https://example.com/../../etc,etc",
        "https://example.com/con,con-page"
    })
    void aSlugReadsLikeItsAddress(String url, String slug) {
        assertThat(Slugs.forUrl(url, Set.of())).isEqualTo(slug);
    }

    @Property(tries = 200, seed = "1")
    void slugsAreSafeAndNeverCollide(@ForAll("paths") List<String> paths) {
        Set<String> taken = new HashSet<>();
        for (String path : paths) {
            String slug = Slugs.forUrl("https://example.com/" + path, taken);

            assertThat(Slugs.isSafe(slug)).as(slug).isTrue();
            assertThat(taken.add(slug)).as(slug).isTrue();
        }
    }

    @Property(tries = 200, seed = "2")
    void anyTextGivesASafeFileName(@ForAll String text) {
        assertThat(Slugs.isSafe(Slugs.fileName(text))).isTrue();
    }

    @Provide
    Arbitrary<List<String>> paths() {
        return Arbitraries.of("a", "A", "/", "..", "%", "-", "?", "船", "nul", "x".repeat(90))
                .list()
                .ofMaxSize(4)
                .map(parts -> String.join("", parts))
                .list()
                .ofMaxSize(12);
    }
}
