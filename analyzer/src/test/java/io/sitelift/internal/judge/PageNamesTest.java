package io.sitelift.internal.judge;

import static org.assertj.core.api.Assertions.assertThat;

import io.sitelift.internal.snapshot.SnapshotNode;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PageNamesTest {
    private static final PageNames NAMES = PageNames.of(List.of(new SnapshotNode(
            -1,
            "div",
            null,
            Map.of("id", "top", "class", " Teaser\tw-1/2 größe", "data-id", "4f2a", "title", "a, b [c]"),
            null,
            -1,
            null,
            false,
            false)));

    @ParameterizedTest
    @ValueSource(
            strings = {
                "*",
                "DIV",
                "div#top.teaser",
                ".gone, .teaser",
                "[data-id]",
                "[data-id=\"4F2A\"]",
                "[data-id^=4]",
                "div:not(.gone)",
                "div:not([gone], :has(.gone))",
                ":is(.gone, .teaser)",
                ".w-1\\/2",
                ".größe",
                "[title='a, b [c]']",
                "div:nth-child(2n+1)",
                "[gone!=x]",
                "div:contains(gone)"
            })
    void aSelectorThatCouldMatchIsNeverRuledOut(String selector) {
        assertThat(NAMES.mayMatch(selector)).isTrue();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "table",
                "#gone",
                "div > .gone:nth-of-type(2)",
                ".gone, #top .lost",
                "[data-id='77']",
                "a[href$='.pdf']"
            })
    void aSelectorThatNeedsAMissingNameIsRuledOut(String selector) {
        assertThat(NAMES.mayMatch(selector)).isFalse();
    }
}
