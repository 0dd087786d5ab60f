package io.sitelift.internal.site.compare;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.sitelift.internal.browser.Chromium;
import io.sitelift.internal.browser.Tab;
import io.sitelift.internal.draw.Bitmap;
import io.sitelift.internal.model.Rect;
import io.sitelift.internal.record.Appearance;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each case is the same page under one more rule. */
@Tag("browser")
class DifferencesTest {
    private static final String PAGE = """
            <!doctype html><style>body { margin: 0; font: 16px/24px sans-serif } p { margin: 0; padding: 24px }
            #band { height: 240px; background: #fd8 } #gap { height: 1500px } .more { display: none } %s</style>
            <p id=top>Contact</p>
            <p id=lead>Five words or more make a run unmistakable</p>
            <div id=band><p id=inner>The band has a line of its own</p></div>
            <p class=more>Words that the old page never had</p>
            <div id=gap></div>
            <p>Down here is the foot of the page</p><p id=foot>Contact</p>""";

    @TempDir
    static Path folder;

    private static Chromium chromium;
    private static SeenPage old;

    @BeforeAll
    static void seeTheOldPage() throws IOException {
        chromium = Chromium.launch();
        old = seen("");
    }

    @AfterAll
    static void closeTheBrowser() {
        chromium.close();
    }

    @Test
    void aPageIsWhollyLikeItself() throws IOException {
        Differences same = under("");

        assertThat(whole(same)).isEqualTo(new LikenessScore(1, 1));
        assertThat(same.misses(List.of())).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "p#inner { color: #fd8 }, FOUND",
        "p#inner { margin-left: 40px }, ACROSS",
        "p#inner { font-weight: 700 }, TYPE",
        "p#inner { color: #c00 }, COLOUR"
    })
    void aChangedRunFailsTheCheckThatNamesItsChange(String rule, TextCheck check) throws IOException {
        assertThat(under(rule).misses(List.of())).singleElement().satisfies(miss -> {
            assertThat(miss.checks()).containsExactly(check);
            assertThat(miss.words()).startsWith("The band");
        });
    }

    @Test
    void aGapCostsOneRunAndNothingBelowIt() throws IOException {
        Differences lower = under("#lead { margin-top: 96px }");

        assertThat(lower.misses(List.of())).singleElement().satisfies(miss -> {
            assertThat(miss.checks()).containsExactly(TextCheck.DOWN);
            assertThat(miss.drop()).isEqualTo(96);
        });
        assertThat(whole(lower).paint()).isEqualTo(1);
    }

    @Test
    void aLostBackgroundCostsPaintOnlyWhereItWas() throws IOException {
        Differences plain = under("#band { background: none }");
        Rect top = new Rect(0, 0, 600, 144);

        assertThat(whole(plain).paint()).isLessThan(0.1);
        assertThat(plain.within(top, top)).isEqualTo(new LikenessScore(1, 1));
    }

    @Test
    void textThatOnlyTheNewPageShowsCountsAgainstIt() throws IOException {
        assertThat(whole(under(".more { display: block }")).text()).isCloseTo(0.8, within(0.05));
    }

    @Test
    void aLostShortRunDoesNotTakeItsTwinFromTheFarEndOfThePage() throws IOException {
        assertThat(under("#top { visibility: hidden }").misses(List.of()))
                .singleElement()
                .satisfies(miss -> {
                    assertThat(miss.checks()).containsExactly(TextCheck.FOUND);
                    assertThat(miss.old().y()).isLessThan(100);
                });
    }

    private static LikenessScore whole(Differences differences) {
        return differences.within(Bitmap.WHOLE, Bitmap.WHOLE);
    }

    private static Differences under(String rule) throws IOException {
        return new Differences(old, seen(rule), RunFinder.Reach.NEARBY);
    }

    private static SeenPage seen(String rule) throws IOException {
        try (Tab tab = chromium.newTab()) {
            tab.resize(600, 800);
            tab.open(Files.writeString(folder.resolve("page.html"), PAGE.formatted(rule)));
            Supplier<byte[]> camera = () -> tab.devTools().picture(new Rect(0, 0, 600, 2200), true);
            return SeenPage.of(
                    Appearance.read(tab.devTools().isolate("{}"), camera.get(), camera, UnaryOperator.identity()));
        }
    }
}
