package io.sitelift.internal.detect;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import io.sitelift.internal.detect.profile.CmsProfiles;
import io.sitelift.internal.model.Part;
import java.util.List;
import java.util.Objects;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@Tag("browser")
class AnatomyTest {
    @Test
    void eachCardIsFollowedByItsFieldsInOrder() {
        List<Part> parts = anatomy("card", "card");

        assertThat(parts.subList(0, 5))
                .extracting(Part::type)
                .containsExactly("item", "image", "heading", "text", "item");
        assertThat(parts)
                .filteredOn(part -> part.type().equals("heading"))
                .extracting(Part::text)
                .containsExactly("Kayaks", "Dinghies", "Barges", "Canoes");
        assertThat(parts.get(1).src()).matches("http://.*/photo.svg\\?0");
    }

    @ParameterizedTest
    @ValueSource(strings = {"tabs", "accordion"})
    void aClosedPanelBelongsToItsTitleAndHasNoBox(String type) {
        List<Part> third = anatomy(type, type).stream()
                .filter(part -> Objects.equals(part.item(), 3))
                .toList();

        assertThat(third).extracting(Part::type).containsExactly("item", "heading", "text");
        assertThat(third.get(1).text()).isEqualTo("Barges");
        assertThat(third.get(2).text()).startsWith("Room for a whole family");
        assertThat(third.get(2).rect().hasArea()).isFalse();
    }

    @Test
    void slidesInTheWingsAreItemsAndTheirCopiesAreNot() {
        assertThat(anatomy("carousel", "carousel"))
                .filteredOn(part -> part.type().equals("image"))
                .extracting(part -> part.src().replaceFirst(".*\\?", ""))
                .containsExactly("0", "1", "2");
    }

    @Test
    void aHeroHasItsBackdropAndItsButtonLeadsSomewhere() {
        List<Part> parts = anatomy("hero-backdrop", "hero-section");

        assertThat(parts).extracting(Part::type).containsExactly("image", "heading", "text", "button");
        assertThat(parts.get(3).href()).endsWith("/book");
    }

    @Test
    void aPlansFeaturesAreOneList() {
        assertThat(anatomy("pricing", "pricing"))
                .filteredOn(part -> part.type().equals("list"))
                .extracting(Part::text)
                .hasSize(3)
                .containsOnly("Life jackets\nA map\nA dry bag");
    }

    @Test
    void aFieldBearsItsLabel() {
        assertThat(anatomy("form", "form"))
                .filteredOn(part -> part.type().equals("field"))
                .extracting(Part::text)
                .containsExactly("Name", "Message");
    }

    @Test
    void linksThatOnlyMarginsPartAreEachAPart() {
        assertThat(anatomy("footer-in-two-parts", "header"))
                .extracting(Part::text, part -> part.href().replaceFirst(".*/", "/"))
                .containsExactly(tuple("Boats", "/boats"), tuple("Yard", "/yard"), tuple("Visit", "/visit"));
    }

    private static List<Part> anatomy(String page, String type) {
        return FixturePages.detect(FixturePages.snapshot(page), CmsProfiles.shipped()).components().stream()
                .filter(component -> component.type().equals(type))
                .findFirst()
                .orElseThrow()
                .anatomy();
    }
}
