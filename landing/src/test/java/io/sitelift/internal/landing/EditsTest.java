package io.sitelift.internal.landing;

import static org.assertj.core.api.Assertions.assertThat;

import io.sitelift.internal.error.ExitStatus;
import io.sitelift.internal.landing.edit.Edits;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class EditsTest {
    private static final String SPEC = """
# Acme Boats
## Navigation
## Hero
- title: Acme sails and rows
- linkText: Book
- link: /Acme
## Services
- items:
  - title: Hire
## FAQ
## Footer
""";

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
Replace "Acme" with "Zed" | /hero/title | Zed sails and rows
Replace "Acme" with "Zed" | /hero/link | /Acme
replace Acme Boats with Zed Yard. | /meta/title | Zed Yard
change 'sails and rows' to '$1 and remove' | /hero/title | Acme $1 and remove
Replace all mentions of Acme with Zed | /hero/title | Zed sails and rows
        Change the company name from Acme to Zed | /hero/title | Zed sails and rows
        change the headline to "French" | /hero/title | French
        change the headline to "Ahoy" | /hero/title | Ahoy
Set the primary color to #123 | /meta/primaryColor | #112233
Use maroon and gold as the brand colours | /meta/secondaryColor | #ffd700
change the button text to "Apply now" | /hero/linkText | Apply now
change the "Book" button to Reserve, linking to /reserve | /hero/link | /reserve
make the hero button link to https://example.com/a | /hero/link | https://example.com/a
change the CTA from "Book" to "Go" | /hero/linkText | Go
""")
    void aSentenceChangesTheContent(String edit, String pointer, String expected) {
        Generated page = Generated.spec(folder, SPEC, edit);

        assertThat(page.report().edits()).singleElement().matches(Edits.Outcome::applied);
        assertThat(page.at(pointer)).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
remove the FAQ section | navigation hero services footer
Add a testimonials section | navigation hero services faq testimonials footer
add statistics after the hero | navigation hero stats services faq footer
move the FAQ above the cards | navigation hero faq services footer
Move the FAQ right after the hero | navigation hero faq services footer
        Swap the services and the FAQ | navigation hero faq services footer
        Get rid of the FAQ | navigation hero services footer
        move the hero to the end | navigation services faq hero footer
remove the footer and move services to the top | navigation services hero faq
""")
    void aSentenceChangesTheSections(String edit, String keys) {
        assertThat(Generated.spec(folder, SPEC, edit).keys()).containsExactly(keys.split(" "));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
Make the hero a video hero | <HeroVideoApollo
Use a video hero instead of the image hero | <HeroVideoApollo
        replace the hero image with a video | <HeroVideoApollo
show the services in four columns | col-md-3
change the cards from 3 to 2 columns | col-md-6
""")
    void aSentenceChangesTheKindOrTheColumns(String edit, String markup) {
        assertThat(Generated.spec(folder, SPEC, edit).vue()).contains(markup);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Make the tone more playful",
                "change the tone to formal",
                "remove the pricing section",
                "replace \"Nobody\" with \"X\"",
                "make the button red",
                "show the services in 5 columns",
                "add more energy",
                "Change the subtitle to French",
                "Change the hero title to uppercase",
                "Change the hero button to outline style",
                ""
            })
    void whatCannotBeDoneIsListedAndFailsTheRun(String edit) {
        String before = Generated.spec(folder, SPEC).json().toString();

        Generated page = Generated.spec(folder, SPEC, edit);

        assertThat(page.report().edits()).singleElement().matches(outcome -> !outcome.applied());
        assertThat(page.report().status()).isEqualTo(ExitStatus.SOME_FAILED);
        assertThat(page.json()).hasToString(before);
    }
}
