package io.sitelift.internal.detect;

import static org.assertj.core.api.Assertions.assertThat;

import io.sitelift.internal.detect.profile.CmsProfiles;
import io.sitelift.internal.model.Component;
import io.sitelift.internal.page.Node;
import io.sitelift.internal.page.PageTree;
import io.sitelift.internal.taxonomy.Taxonomy;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Each page says what it is about with data-is and data-not, and has its whole result beside it. To write the results
 * anew, run this test with -Drebuild.
 */
@Tag("browser")
class FixturePagesTest {
    static List<String> pages() {
        return FixturePages.names();
    }

    @ParameterizedTest
    @MethodSource("pages")
    void aPageGivesItsExpectedComponents(String name) throws IOException {
        Detected detected = FixturePages.detect(FixturePages.snapshot(name), CmsProfiles.shipped());
        Path expected = FixturePages.FOLDER.resolve(name + ".expected");
        if (System.getProperty("rebuild") != null) {
            Files.write(expected, FixturePages.summary(detected));
        }

        assertThat(FixturePages.summary(detected)).isEqualTo(Files.readAllLines(expected));
    }

    @ParameterizedTest
    @MethodSource("pages")
    void whatAPageIsAboutIsFoundAndItsNearMissesAreNot(String name) {
        PageTree page = new PageTree(FixturePages.snapshot(name));
        List<Component> components =
                FixturePages.detect(page.snapshot(), CmsProfiles.shipped()).components();

        assertThat(page.select("[data-is], [data-not]")).isNotEmpty();
        for (Node marked : page.select("[data-is]")) {
            assertThat(components)
                    .filteredOn(component ->
                            shown(page.select(component.selector())).equals(shown(List.of(marked))))
                    .as(name)
                    .extracting(Component::type)
                    .containsExactly(marked.attribute("data-is"));
        }
        for (Node marked : page.select("[data-not]")) {
            assertThat(components)
                    .filteredOn(component ->
                            !Collections.disjoint(shown(page.select(component.selector())), shown(List.of(marked))))
                    .as(name)
                    .extracting(Component::type)
                    .isNotEmpty()
                    .doesNotContain(marked.attribute("data-not"));
        }
    }

    @ParameterizedTest
    @MethodSource("pages")
    void everythingVisibleIsInOneComponentAndNoBoxesOverlap(String name) {
        PageTree page = new PageTree(FixturePages.snapshot(name));
        List<Component> components =
                FixturePages.detect(page.snapshot(), CmsProfiles.shipped()).components();

        assertThat(components.stream().flatMap(component -> shown(page.select(component.selector())).stream()))
                .containsExactlyInAnyOrderElementsOf(shown(List.of(page.body())));
        List<Component> content =
                components.stream().filter(component -> !component.chrome()).toList();
        for (Component one : content) {
            assertThat(content)
                    .filteredOn(other -> other.rect().intersection(one.rect()).hasArea())
                    .containsExactly(one);
        }
    }

    @Test
    void aPlainCarouselIsNotInDoubt() {
        Detected detected = FixturePages.detect(FixturePages.snapshot("carousel"), CmsProfiles.shipped());

        assertThat(detected.components()).extracting(Component::type).contains("carousel");
        assertThat(detected.findings()).isEmpty();
    }

    @Test
    void everyShippedProfileHasAPage() {
        assertThat(pages())
                .containsAll(CmsProfiles.shipped().all().stream()
                        .map(profile -> "profile-" + profile.id())
                        .toList());
    }

    @Test
    void everyVariantThatIsFoundIsInTheStarterTaxonomy() {
        assertThat(pages().stream()
                        .flatMap(name ->
                                FixturePages.detect(FixturePages.snapshot(name), CmsProfiles.shipped())
                                        .components()
                                        .stream())
                        .filter(component -> component.variant() != null))
                .isNotEmpty()
                .allSatisfy(component -> assertThat(Taxonomy.starter()
                                .type(component.type())
                                .orElseThrow()
                                .variants())
                        .containsKey(component.variant()));
    }

    private static List<Integer> shown(List<Node> roots) {
        return roots.stream()
                .flatMap(root -> root.subtree().stream())
                .filter(node -> (node.isText() || node.isMedia()) && node.shows())
                .map(Node::index)
                .sorted()
                .toList();
    }
}
