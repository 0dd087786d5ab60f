package io.sitelift.internal.render;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.parser.Parser;
import org.commonmark.renderer.html.HtmlRenderer;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;
import org.jsoup.select.Elements;
import org.junit.jupiter.api.Test;

class MarkdownTest {
    @Provide
    Arbitrary<String> texts() {
        return Arbitraries.of(
                        "<",
                        ">",
                        "<b>",
                        "<img src=x>",
                        "|",
                        "\\",
                        "*",
                        "_",
                        "`",
                        "[",
                        "]",
                        "(",
                        ")",
                        "](",
                        "javascript:x",
                        "!",
                        "#",
                        "&amp;",
                        "-",
                        "1.",
                        " ",
                        "\n",
                        "word",
                        "ü",
                        ":",
                        "~~",
                        "https://example.com/")
                .list()
                .ofMaxSize(12)
                .map(parts -> String.join("", parts));
    }

    @Property(tries = 500, seed = "1")
    void escapedTextStaysTheSameTextInOneCell(@ForAll("texts") String text) {
        Elements cells = row(Markdown.escape(text));

        assertThat(cells.get(0).children()).isEmpty();
        assertThat(cells.get(0).text()).isEqualTo(text.replaceAll("\\s+", " ").strip());
        assertThat(cells.get(1).text()).isEqualTo("end");
    }

    @Property(tries = 1000, seed = "2")
    void aPersonsMarkdownGivesNoHtmlAndOnlyWebLinks(@ForAll("texts") String text) {
        Elements cells = row(Markdown.inline(text));

        assertThat(cells.get(0).select("b, img[src=x], a[href^=javascript]")).isEmpty();
        assertThat(cells.get(1).text()).isEqualTo("end");
    }

    @Property(tries = 300, seed = "3")
    void anAddressCannotBreakOutOfItsLink(@ForAll("texts") String rest) {
        Element cell = row(Markdown.link("Go", "https://example.com/" + rest)).get(0);

        assertThat(cell.text()).isEqualTo("Go");
        assertThat(cell.select("a").attr("href")).startsWith("https://example.com/");
    }

    @Test
    void aScriptAddressGivesOnlyItsWords() {
        assertThat(Markdown.link("Go", "javascript:alert(1)")).isEqualTo("Go");
    }

    private static Elements row(String cell) {
        List<org.commonmark.Extension> tables = List.of(TablesExtension.create());
        String html = HtmlRenderer.builder()
                .extensions(tables)
                .build()
                .render(Parser.builder()
                        .extensions(tables)
                        .build()
                        .parse("| a | b |\n|---|---|\n| " + cell + " | end |"));
        return Jsoup.parse(html).select("td");
    }
}
