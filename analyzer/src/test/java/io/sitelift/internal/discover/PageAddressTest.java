package io.sitelift.internal.discover;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PageAddressTest {
    @Provide
    Arbitrary<String> paths() {
        return Arbitraries.of("a", "news", "caf%C3%A9", "x.y", "2020", "A_b")
                .list()
                .ofMinSize(1)
                .ofMaxSize(4)
                .map(names -> "/" + String.join("/", names));
    }

    @Property(tries = 100, seed = "1")
    void everySpellingOfAnAddressHasOneKey(@ForAll("paths") String path) {
        assertThat(Stream.of(
                                "https://example.com" + path + "?a=1&b=2",
                                "http://WWW.Example.com:80" + path + "/?b=2&utm_medium=x&a=1#top",
                                "https://example.com/z/.." + path.replace("%C3%A9", "é") + "/index.html?a=1&b=2",
                                "https://example.com" + path + ";jsessionid=9F?a=1&b=2&fbclid=7")
                        .map(url -> address(url).key())
                        .distinct())
                .hasSize(1);
    }

    @Property(tries = 200, seed = "2")
    void differentPathsHaveDifferentKeys(@ForAll("paths") String one, @ForAll("paths") String other) {
        assertThat(address("https://example.com" + one)
                        .key()
                        .equals(address("https://example.com" + other).key()))
                .isEqualTo(one.equals(other));
    }

    @Property(tries = 300, seed = "3")
    void cleaningAnAddressTwiceChangesNothingMore(@ForAll String rest) {
        PageAddress.of("https://example.com/" + rest + "x")
                .ifPresent(once -> assertThat(address(once.url() + "#").key()).isEqualTo(once.key()));
    }

    @ParameterizedTest
    @CsvSource({
        "/blog/*,/blog/a/b,true",
        "/blog/*,/blog,true",
        "/blog/*,/en/blog/a,false",
        "/news,/news/a,true",
        "/news,/newsletter,false",
        "*.php,/a/b.php?c=1,true",
        "tag,/blog/tag/a,true",
        "^/(en|de)/,/de/a,true",
        "https://example.com/en/,/en/a,true"
    })
    void aFilterTakesPathsWildcardsAndRegularExpressions(String pattern, String path, boolean matches) {
        assertThat(new PathFilter(List.of(pattern)).matches(address("https://example.com" + path)))
                .isEqualTo(matches);
    }

    @Test
    void aBrokenFilterIsRefusedAtOnce() {
        assertThatThrownBy(() -> new DiscoveryOptions(5, List.of("^/(a"), List.of(), false))
                .hasMessageContaining("is not a valid pattern");
    }

    @Test
    void pagesNumberedByAnIdAreNoTrapThoughTheyShareATitle() {
        Traps traps = new Traps();
        PageAddress page = address("https://example.com/index.php?id=2");
        traps.note(page, address("https://example.com/index.php?id=1"));

        assertThat(traps.isSuspect(page)).isFalse();
    }

    @ParameterizedTest
    @CsvSource({"true,false", "false,true"})
    void aLongListIsFollowedOnlyWhileItLeadsToNewPages(boolean ledOn, boolean givenUp) {
        Traps traps = new Traps();
        PageAddress page = address("https://example.com/blog/page/1");
        for (int n = 2; n < 30; n++) {
            PageAddress next = address("https://example.com/blog/page/" + n);
            traps.visited(page, "Blog, page " + n, ledOn);
            traps.note(next, page);
            page = next;
        }

        assertThat(traps.isGivenUp(page)).isEqualTo(givenUp);
    }

    private static PageAddress address(String url) {
        return PageAddress.of(url).orElseThrow();
    }
}
