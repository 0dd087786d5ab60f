package io.sitelift.internal.landing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.sitelift.internal.files.AtomicFiles;
import io.sitelift.internal.landing.spec.Notes;
import io.sitelift.internal.landing.spec.PageSection;
import io.sitelift.internal.landing.spec.PageSpec;
import io.sitelift.internal.landing.spec.SpecReader;
import io.sitelift.internal.landing.spec.SpecWriter;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.From;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SpecTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({
        "Main Banner, banner, HeroStandardApollo",
        "About Us, about, SectionApollo",
        "Our Courses, courses, CardImageArticle",
        "Customer Testimonials, testimonials, SectionTestimonialFalcon",
        "FAQs, faq, OverlapAccordionAtlas",
        "Key Numbers, numbers, SectionStatApollo",
        "Photos, photos, CarouselImageApollo",
        "Video, video, VideoApollo",
        "Contact us, contact, FormApollo",
        "Navbar, navbar, NavbarStandard",
        "Footer, footer, FooterStandard",
        "The Opening Hours, openingHours, SectionApollo",
        "Our Platform Section, platform, SectionApollo",
        "2024 results, 2024Results, SectionApollo",
        "Meta, meta2, SectionApollo",
        "Über uns, überUns, SectionApollo"
    })
    void aHeadingGivesTheKeyAndTheComponent(String heading, String key, String component) {
        Generated page = Generated.spec(folder, "# T\n## " + heading + "\n- body: Words");

        assertThat(page.keys()).containsExactly(key);
        assertThat(page.components()).containsExactly(component);
        assertThat(page.report().faults()).isEmpty();
    }

    @Test
    void contentDecidesWhereTheHeadingSaysNothingAndARepeatedKeyGetsANumber() {
        Generated page = Generated.spec(folder, """
## Boats
- items:
  - title: Kayak
    image: /k.png
## Help
- items:
  - question: Why?
    answer: Because.
## Quotes
- items:
  - quote: One
  - quote: Two
## Gallery
## Gallery
""");

        assertThat(page.components())
                .startsWith("CardImageArticle", "OverlapAccordionAtlas", "CarouselTestimonialApollo");
        assertThat(page.keys()).endsWith("gallery", "gallery2");
        assertThat(page.at("/meta/title")).isEqualTo("page");
    }

    @ParameterizedTest
    @CsvSource({
        "1-column grid, col-12",
        "2-column grid, col-md-6",
        "'', col-md-4",
        "4 columns, col-md-3",
        "6-column grid, col-md-2",
        "5-column grid, col-md-4"
    })
    void theLayoutGivesTheColumnClass(String layout, String column) {
        assertThat(Generated.spec(folder, "## Services\n- layout: " + layout + "\n- items:\n  - title: A")
                        .vue())
                .contains("class=\"" + column + " ");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "- items:\n  - title: A: 1\n    link: https://a.example/\n  - title: \"B\"\n    link: /b",
                "- items:\n- title: A: 1\n- link: https://a.example/\n- title: 'B'\n- link: /b",
                "- items:\n- title: A: 1\nlink: https://a.example/\n- title: “B”\nlink: /b",
                "* Items:\n\t* Title: A: 1\n\t\t* Link: https://a.example/\n\t* Title: B\n\t\t* Link: /b"
            })
    void aListIsReadHoweverItIsIndented(String list) {
        PageSection section = SpecReader.read("## S\n" + list + "\n- layout: 2", "spec", "T", new Notes())
                .sections()
                .get(0);

        assertThat(section.fields().toString())
                .isEqualTo(
                        "{\"items\":[{\"title\":\"A: 1\",\"link\":\"https://a.example/\"},{\"title\":\"B\",\"link\":\"/b\"}],\"layout\":2}");
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16", "UTF-16LE", "windows-1252"})
    void anyUsualEncodingAndLineEndIsRead(String charset) {
        AtomicFiles.write(
                folder.resolve("p.md"), "# Café\r\n## About\r\n- body: Crème\r\n".getBytes(Charset.forName(charset)));

        assertThat(Generated.from(folder.resolve("p.md"), folder.resolve("out"))
                        .run()
                        .at("/about/body"))
                .isEqualTo("Crème");
    }

    @Test
    void faultsAreWarningsThatGiveTheLine() {
        Generated page = Generated.spec(
                folder, "# T\n## Hero\n- subtitle: S\n## Odd\n- component: hero-standart-apollo\n## FAQ\n- items:");

        assertThat(page.keys()).containsExactly("hero", "faq");
        assertThat(page.at("/hero/title")).isEqualTo("[TODO: title]");
        assertThat(page.report().warnings())
                .satisfiesExactly(
                        warning -> assertThat(warning).startsWith("Line 2").contains("lacks \"title\""),
                        warning ->
                                assertThat(warning).startsWith("Line 4").contains("Did you mean hero-standard-apollo"),
                        warning -> assertThat(warning).startsWith("Line 6").contains("no items"));
    }

    @Test
    void aSpecWithoutSectionsIsRefused() {
        assertThatThrownBy(() -> Generated.spec(folder, "# Only a title")).hasMessageContaining("has no sections");
        assertThat(folder.resolve("out")).doesNotExist();
    }

    @Test
    void standardInputIsNamedAfterItsTitle() {
        assertThat(Generated.from("-", folder)
                        .run(request -> request.input = "# Boat Hire!\n## About")
                        .report()
                        .files())
                .contains("pages/boat-hire.vue");
    }

    @Property(tries = 300, seed = "8")
    void aSavedSpecReadsBackAsTheSamePage(
            @ForAll("values") String text, @ForAll @Size(max = 3) List<@From("values") String> labels) {
        PageSpec page = PageSpec.titled("T");
        PageSection section = PageSection.of("S", "text");
        section.fields().put("body", text).put("someProp", text);
        labels.forEach(label -> section.fields()
                .withArray("groups")
                .addObject()
                .put("title", label)
                .withArray("items")
                .addObject()
                .put("label", label)
                .put("link", text));
        page.sections().add(section);

        assertThat(SpecReader.read(SpecWriter.write(page), "spec", "", new Notes())
                        .sections())
                .singleElement()
                .extracting(PageSection::fields)
                .isEqualTo(section.fields());
    }

    @Provide
    Arbitrary<String> values() {
        return Arbitraries.of(
                        "\"", "'", ":", " ", "\n", "- ", "#", "|", "a", "7", "true", "[x](y)", "<!--", "-->", "\\", "“",
                        "”", "\u00a0", "\t", "[]", "**")
                .list()
                .ofMaxSize(5)
                .map(parts -> String.join("", parts));
    }

    @Test
    void anEntryWithAColonAmongPlainEntriesIsAnItemOfItsOwn() {
        Generated page = Generated.spec(folder, "# T\n## Services\n- items:\n  - Repair\n  - Hire: by the day\n");

        assertThat(page.at("/services/items/1/title")).isEqualTo("Hire");
        assertThat(page.at("/services/items/1/body")).isEqualTo("by the day");
    }
}
