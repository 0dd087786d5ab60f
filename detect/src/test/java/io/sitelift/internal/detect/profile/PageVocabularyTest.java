package io.sitelift.internal.detect.profile;

import static org.assertj.core.api.Assertions.assertThat;

import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PageVocabularyTest {
    private static final Document PAGE = Jsoup.parse("""
            <meta name="generator" content="Boat 2"><div id="Top" class="Row md:wide"><p class="big-hero" title="a, b">Oars</p>
            <svg viewBox="0 0 1 1"></svg><x-slides data-on></x-slides></div>""");
    private static final PageVocabulary VOCABULARY = new PageVocabulary(PAGE);

    @ParameterizedTest
    @ValueSource(
            strings = {
                ".row > [class*=HERO]",
                "#Top, .absent",
                "p:not(.absent, aside)",
                ":is(aside, p)",
                "div:has(> p, > aside)",
                "[title='a, b']",
                "[title=a, b]",
                ".md\\:wide",
                "meta[name=generator][content^=boat]",
                "[viewBox]",
                "x-slides[data-on]",
                "[class~=(?i)(^|[\\s_-])hero$], aside",
                "p[lang!=de]",
                "[^data-]",
                "div *",
                "*|p",
                "p + svg"
            })
    void aNarrowedSelectorFindsWhatTheWholeOneDoes(String selector) {
        assertThat(PAGE.select(VOCABULARY.narrowed(selector).orElseThrow()))
                .isNotEmpty()
                .isEqualTo(PAGE.select(selector));
    }

    @Test
    void anAlternativeWithANameThatThePageLacksIsLeftOut() {
        assertThat(VOCABULARY.narrowed(".slider,.row p,aside,[class*=logo]")).contains(".row p");
        assertThat(VOCABULARY.narrowed("#bottom, meta[content^=Car], .row > [data-off]"))
                .isEmpty();
    }
}
