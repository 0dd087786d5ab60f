package io.sitelift.internal.port.sample;

import static org.assertj.core.api.Assertions.assertThat;

import io.sitelift.internal.catalogue.Catalogue;
import io.sitelift.internal.port.link.AutoBlocking;
import java.util.List;
import java.util.Optional;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;
import org.jsoup.select.Elements;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MadeUpTest {
    @ParameterizedTest
    @CsvSource({"hero, 1, 1", "cards, 3, 2", "columns, 1, 2", "quote, 2, 1", "form, 2, 1", "table, 3, 3"})
    void aKnownBlockGetsTheRowsAndCellsOfItsLayout(String block, int rows, int cells) {
        Element table = table(block, "h3");

        assertThat(table.className()).isEqualTo(block);
        assertThat(table.children())
                .hasSize(rows)
                .allSatisfy(row -> assertThat(row.children()).hasSize(cells));
    }

    @Test
    void aBlockThatTakesNoTableGetsNone() {
        assertThat(sample("footer", "h3")).isEmpty();
    }

    @Test
    void headingsHaveTheTagThatTheCodeExpects() {
        assertThat(table("cards", "h5").select("h3, h5")).map(Element::tagName).containsExactly("h5", "h5", "h5");
    }

    @Test
    void labelsDifferAndACellsOnlyParagraphHasNoTag() {
        Elements labels = table("tabs", "h3").select("> div > div:first-child");

        assertThat(labels.eachText()).hasSize(3).doesNotHaveDuplicates();
        assertThat(labels.select("p")).isEmpty();
    }

    @Test
    void aPathLinksToItsExampleOrElseToTheSamplePage() {
        assertThat(table("form", "h3").select("a").eachAttr("href"))
                .containsExactly("/forms/contact.json", "/sitelift-sample/page");
    }

    @Test
    void aGuessRepeatsItsLastRow() {
        BlockSample guess = new MadeUp("promo", "h3")
                .from(new Pieces.Shape(
                        2, List.of(List.of(List.of("heading")), List.of(List.of("image"), List.of("text")))));

        assertThat(guess.origin()).isEqualTo(BlockSample.Origin.GUESS);
        assertThat(parsed(guess).select(".promo > div"))
                .map(Element::childrenSize)
                .containsExactly(1, 2, 2);
    }

    @Test
    void aTriggerHasALinkForEachRuleOrElseAPagesOpening() {
        List<String> parts = List.of("/fragments/", ".mp4", "modals");
        BlockSample links = MadeUp.trigger(
                List.of(new AutoBlocking("buildAutoBlocks", 1, "", AutoBlocking.State.ADDED, "", parts, List.of())));

        assertThat(parsed(links).select("a[data-sitelift-trigger]").eachAttr("href"))
                .containsExactly("/fragments/sitelift-sample", "/sitelift-sample/page.mp4", "/modals/sitelift-sample");
        assertThat(parsed(MadeUp.trigger(List.of())).select("h1, picture")).hasSize(2);
    }

    private static Optional<BlockSample> sample(String block, String heading) {
        return new MadeUp(block, heading)
                .from(Catalogue.SHIPPED.block(block).orElseThrow().authoring());
    }

    private static Element table(String block, String heading) {
        return parsed(sample(block, heading).orElseThrow()).child(0);
    }

    private static Element parsed(BlockSample sample) {
        return Jsoup.parseBodyFragment(sample.html()).body();
    }
}
