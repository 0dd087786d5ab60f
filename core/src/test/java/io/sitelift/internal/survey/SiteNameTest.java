package io.sitelift.internal.survey;

import static org.assertj.core.api.Assertions.assertThat;

import io.sitelift.internal.files.Json;
import io.sitelift.internal.model.Component;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SiteNameTest {
    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            Start;          ;              © Mill Lane Bakery. Home;                              Mill Lane Bakery
            Start;          ;              Copyright © 2019-2024 by Reed & Co All rights reserved; Reed & Co
            Start;          ;              (c) Reed Boats 2020 | Privacy;                         Reed Boats
            Start;          ;              © St. Anne Pvt. Ltd. Terms;                            St. Anne Pvt. Ltd
            Home | Reed;    ;              © 2020, Reed Boats Ltd;                                Reed
            Home - Reed;    Reed logo;     © Some Theme Shop;                                     Reed
            Start;          Reed Boats logo; © 2020 All rights reserved;                          Reed Boats
            Home;           Home;          Call us;
            Start;          logo-2.png;    ;
            """)
    void theNameIsWhatTheTitleTheLogoAndTheSmallPrintAgreeOn(String title, String logo, String footer, String name) {
        List<Component> chrome = List.of(with("header", "image", logo), with("footer", "text", footer));

        assertThat(SiteName.shown(title, chrome).orElse(null)).isEqualTo(name);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            Reed Boats — By hand | Leeds; Leeds;      reedboats.example;       Reed Boats
            Home - Mill-Lane;             ;           milllane.localhost:8080; Mill-Lane
            Welcome to Reed Boats;        Reed Boats; shop.reedboats.example;  Reed Boats
            Site map | Reed;              Reed;       site.localhost;
            """)
    void aPartOfTheTitleThatSpellsTheHostOutranksWhatTheTitlesShare(
            String title, String shared, String host, String name) {
        assertThat(SiteName.spellingHost(title, shared, host).orElse(null)).isEqualTo(name);
    }

    @Test
    void theHolderIsFoundWhateverSurroundsIt() {
        List<String> before = List.of("© ", "Copyright ", "2019", "–", " ", "(c) 2020, ");
        List<String> after = List.of(". ", " | Terms", ", Leeds", " 2024", " All Rights Reserved", " - Shop");
        Random random = new Random(5);
        for (int i = 0; i < 300; i++) {
            String text = "© " + some(before, random) + " Reed Boats" + some(after, random);

            assertThat(SiteName.holder(text)).as(text).contains("Reed Boats");
        }
    }

    private static String some(List<String> pieces, Random random) {
        return random.ints(random.nextInt(4), 0, pieces.size())
                .mapToObj(pieces::get)
                .collect(Collectors.joining());
    }

    private static Component with(String type, String part, String text) {
        return Json.MAPPER.convertValue(
                Map.of("type", type, "anatomy", List.of(Map.of("type", part, "text", text == null ? "" : text))),
                Component.class);
    }
}
