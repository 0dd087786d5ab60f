package io.sitelift.internal.judge;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.sitelift.internal.error.SiteliftException;
import io.sitelift.internal.files.AtomicFiles;
import io.sitelift.internal.model.Component;
import io.sitelift.internal.model.Finding;
import io.sitelift.internal.model.Part;
import io.sitelift.internal.model.Warning;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@Tag("browser")
class CorrectionsTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"card", "tabs", "accordion", "columns", "carousel", "form"})
    void aRuleWithAComponentsOwnSelectorRenamesJustThatComponent(String type) {
        JudgedSite site = new JudgedSite(folder, type).judge();
        List<String> expected = new ArrayList<>(site.types(type));
        expected.set(expected.indexOf(type), "promo");
        Component before = site.first(type, type);

        site.configure("{'detection': {'rules': [{'selector': '" + before.selector()
                        + "', 'type': 'promo', 'variant': 'wide'}]}}")
                .judge();

        assertThat(site.types(type)).isEqualTo(expected);
        assertThat(site.first(type, "promo").variant()).isEqualTo("wide");
        assertThat(site.first(type, "promo").text()).isEqualTo(before.text());
    }

    @Test
    void aRuleForOnePageLeavesTheOthersAlone() {
        JudgedSite site = new JudgedSite(folder, "embed", "embed_2")
                .configure(
                        "{'detection': {'rules': [{'selector': '[data-is=embed]', 'type': 'ignore', 'page': 'embed_2'}]}}")
                .judge();

        assertThat(site.types("embed")).contains("embed");
        assertThat(site.types("embed_2")).doesNotContain("embed");
    }

    @Test
    void aRuleOutranksTheComponentAroundItsElement() {
        JudgedSite site = new JudgedSite(folder, "hero-with-form")
                .configure("{'detection': {'rules': [{'selector': 'form', 'type': 'search'}]}}")
                .judge();

        assertThat(site.types("hero-with-form")).contains("search");
    }

    @Test
    void aRuleCanNameTheFooter() {
        JudgedSite site = new JudgedSite(folder, "banner")
                .configure("{'detection': {'rules': [{'selector': '.photo, footer', 'type': 'footer'}]}}")
                .judge();

        assertThat(site.first("banner", "footer").text()).startsWith("Winter storage");
        assertThat(site.page("banner").picture().height()).isLessThan(1200);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{'technical': {'componentSelectors': {'promo': '.grid'}}}",
                "{'detection': {'widgetMap': {'grid': 'promo'}}}",
                "{'detection': {'baseSelectors': {'widget': '[data-is]'}, 'widgetMap': {'gallery': 'promo'}}}"
            })
    void aHintInTheConfigTakesEffect(String config) {
        assertThat(new JudgedSite(folder, "gallery").configure(config).judge().types("gallery"))
                .contains("promo")
                .doesNotContain("gallery");
    }

    @Test
    void theTaxonomyCanAddATypeAndAVariant() {
        JudgedSite site = new JudgedSite(folder, "banner");
        AtomicFiles.write(site.project.taxonomyFile(), """
                {"types": {"story": {"selector": "[data-not]"}, "banner": {"variants": {"winter": {"selector": ".photo"}}}}}""");

        assertThat(site.judge().page("banner").components())
                .extracting(component -> component.type() + "/" + component.variant())
                .containsSubsequence("banner/plain", "story/null", "banner/winter");
    }

    @Test
    void aProjectCanBringItsOwnProfile() {
        JudgedSite site = new JudgedSite(folder, "card");
        AtomicFiles.write(site.project.profilesFolder().resolve("yard.json"), """
                {"id": "yard", "name": "Yard", "recognise": ".grid", "baseSelectors": {"widget": "[data-is]"},
                 "widgetName": [{"attribute": "data-is"}], "widgetMap": {"card": "promo"}}""");

        assertThat(site.judge().first("card", "promo").widgetType()).isEqualTo("card");
    }

    @Test
    void theConfigCanNameParts() {
        JudgedSite site = new JudgedSite(folder, "pricing")
                .configure("{'detection': {'anatomy': {'pricing': {'price': '.big'}}}}")
                .judge();

        assertThat(site.first("pricing", "pricing").anatomy())
                .filteredOn(part -> part.type().equals("price"))
                .extracting(Part::text)
                .containsExactly("10 €", "25 €", "40 €");
    }

    @Test
    void anExclusionIsInNoComponent() {
        assertThat(new JudgedSite(folder, "gallery")
                        .configure("{'exclusions': ['.grid']}")
                        .judge()
                        .types("gallery"))
                .doesNotContain("gallery");
    }

    @Test
    void anInvalidSelectorIsNamedWithItsFileAndField() {
        JudgedSite site =
                new JudgedSite(folder).configure("{'detection': {'rules': [{'selector': 'div[', 'type': 'card'}]}}");

        assertThatThrownBy(site::judge)
                .isInstanceOf(SiteliftException.class)
                .hasMessageContaining("site-config.json: detection.rules[0].selector");
    }

    @Test
    void onlyASelectorThatMatchesOnNoPageIsWarnedOf() {
        JudgedSite site = new JudgedSite(folder, "gallery", "form")
                .configure("{'exclusions': ['form', '.absent']}")
                .judge();

        assertThat(site.warnings).singleElement().asString().contains("exclusions[1]", ".absent");
        assertThat(site.page("form").warnings()).extracting(Warning::code).containsExactly("selector-unmatched");
    }

    @Test
    void contentWithoutATypeAndABoxOverMostOfThePageAreFindings() {
        JudgedSite site = new JudgedSite(folder, "aids", "video")
                .configure("{'detection': {'rules': [{'selector': 'body', 'type': 'banner', 'page': 'video'}]}}")
                .judge();

        assertThat(site.page("aids").findings()).extracting(Finding::code).containsExactly("uncovered-content");
        assertThat(site.page("video").findings()).extracting(Finding::code).contains("oversized-component");
    }
}
