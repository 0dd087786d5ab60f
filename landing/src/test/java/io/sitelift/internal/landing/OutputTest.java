package io.sitelift.internal.landing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.sitelift.internal.files.AtomicFiles;
import io.sitelift.internal.landing.design.DesignSystem;
import io.sitelift.internal.landing.plan.PagePlanner;
import io.sitelift.internal.landing.plan.Planned;
import io.sitelift.internal.landing.spec.Notes;
import io.sitelift.internal.landing.spec.PageSpec;
import io.sitelift.internal.landing.spec.SpecReader;
import io.sitelift.internal.landing.vue.StaticChecks;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OutputTest {
    private static final String SPEC =
            "# T\n## Hero\n- title: Welcome aboard\n- subtitle: Come in\n- fullWidth: true\n## Banner\n- title: Later\n- background: #202020";

    @TempDir
    Path folder;

    @Test
    void thePageMapsPlainFieldsToPropsAndHoldsNoContent() {
        Generated page = Generated.spec(folder, SPEC);

        assertThat(page.vue())
                .contains(
                        "<script setup>",
                        ":text=\"content.hero.subtitle\"",
                        ":show-text=",
                        ":full-width=\"content.hero.fullWidth\"",
                        "var(--rds-dark-3)")
                .containsOnlyOnce("title-level=\"h1\"")
                .doesNotContain("Welcome", "<h1", " style=")
                .doesNotContainPattern("#\\p{XDigit}{3,6}\\b");
        assertThat(page.at("/hero/subtitle")).isEqualTo("Come in");
    }

    @Test
    void aPageWithoutAHeroStillHasOneMainHeading() {
        assertThat(Generated.spec(folder, "## About\n- body: B").vue()).containsOnlyOnce("<h1");
    }

    @Test
    void whatCouldRunAsScriptIsKeptOut() {
        Generated page = Generated.spec(
                folder,
                "## About \"><script>\n- link: java\tscript:alert(1)\n- innerHTML: <img>\n- v-html: x\n- onClick: y");

        assertThat(page.vue())
                .containsOnlyOnce("<script")
                .doesNotContainIgnoringCase("html")
                .doesNotContain("click");
        assertThat(page.at("/about/link")).isEqualTo("#");
        assertThat(page.text(page.report().report())).doesNotContain("><script>");
    }

    @Test
    void aPictureBesideTheSpecIsSavedUnderPublicWithoutItsScripts() {
        AtomicFiles.write(
                folder.resolve("art/boat.svg"),
                "<svg xmlns='http://www.w3.org/2000/svg' width='9' height='9' onload='x()'/>");

        Generated page = Generated.spec(folder, "## About\n- image: art/boat.svg");

        assertThat(page.text("public" + page.at("/about/image")))
                .contains("<svg")
                .doesNotContain("onload");
        assertThat(page.at("/about/imageAlt")).isEqualTo("About");
    }

    @Test
    void anEditedFileStopsTheWholeRunUnlessForced() {
        Generated first = Generated.spec(folder, SPEC);
        AtomicFiles.write(first.out().resolve("pages/page.vue"), "mine");

        assertThatThrownBy(() -> Generated.spec(folder, "## About"))
                .hasMessageContainingAll("pages/page.vue", "--force");
        assertThat(first.vue()).isEqualTo("mine");
        assertThat(first.json().has("hero")).isTrue();
        assertThat(Generated.from(folder.resolve("page.md"), first.out())
                        .run(request -> request.force = true)
                        .vue())
                .contains("content.about");
    }

    @Test
    void theSavedSpecCanBeEditedAndGeneratedFrom() {
        Generated first = Generated.spec(folder, SPEC);
        String edited = first.text("specs/page.md").replace("Come in", "Step in") + "<!-- mine -->";
        AtomicFiles.write(first.out().resolve("specs/page.md"), edited);

        Generated second = Generated.from(first.out().resolve("specs/page.md"), first.out())
                .run();

        assertThat(second.at("/hero/subtitle")).isEqualTo("Step in");
        assertThat(second.text("specs/page.md")).isEqualTo(edited);
    }

    @Test
    void anotherCatalogueReplacesTheComponents() {
        AtomicFiles.write(folder.resolve("kit.json"), """
{"fallback": "KitBox", "kinds": {"hero": "KitStage"},
 "components": {"KitBox": {"slot": "default"}, "KitStage": {"look": "hero", "props": {"title": "headline"}}}}""");

        Generated page = Generated.from("-", folder).run(request -> {
            request.input = SPEC + "\n## FAQ\n- items:\n  - question: Q\n    answer: A";
            request.catalog = folder.resolve("kit.json");
        });

        assertThat(page.vue())
                .contains("<KitStage", ":headline=", "<KitBox", "item.answer")
                .doesNotContain("Apollo", "rds");
        assertThat(page.report().faults()).isEmpty();
    }

    @Test
    void installedPackagesAreCheckedForComponentsAndProps() {
        AtomicFiles.write(
                folder.resolve("out/node_modules/@rds-vue-ui/hero-standard-apollo/HeroStandardApollo.vue"),
                "<script setup>defineProps({ title: String, text: String, titleLevel: String })</script>");

        assertThat(Generated.spec(folder, SPEC + "\n## About").report().warnings())
                .satisfiesExactly(
                        warning -> assertThat(warning).contains("no prop \"fullWidth\""),
                        warning -> assertThat(warning).startsWith("SectionApollo is not installed"),
                        warning -> assertThat(warning).contains("nuxt.config.ts"));
    }

    @Test
    void theStaticChecksNoticeAMissingSectionAndAnUnusedKey() {
        PageSpec spec = SpecReader.read(SPEC, "spec", "", new Notes());
        List<Planned> sections = PagePlanner.plan(spec, DesignSystem.shipped(), new Notes());
        String vue = Generated.spec(folder, SPEC)
                .vue()
                .replace("id=\"banner\"", "")
                .replace("content.hero.fullWidth", "true");

        assertThat(StaticChecks.faults(vue, PagePlanner.content(spec, sections, new Notes()), sections))
                .containsExactly("The section banner is not in the template.", "The page does not use hero.fullWidth.");
    }

    @Test
    void noComponentOfTheCatalogueLosesAPlainField() {
        String fields = Stream.of(
                        "title",
                        "subtitle",
                        "body",
                        "backgroundImage",
                        "image",
                        "link",
                        "quote",
                        "author",
                        "role",
                        "label",
                        "value",
                        "question",
                        "answer")
                .map(field -> "- " + field + ": x\n")
                .collect(Collectors.joining());
        String spec = DesignSystem.shipped().components().keySet().stream()
                .map(name -> "## S\n- component: " + name + "\n" + fields + "- items:\n" + fields.indent(2))
                .collect(Collectors.joining());

        assertThat(Generated.spec(folder, spec).report().faults()).isEmpty();
    }
}
