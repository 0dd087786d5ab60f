package io.sitelift.internal.landing;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.sitelift.internal.files.AtomicFiles;
import io.sitelift.internal.landing.design.DesignSystem;
import io.sitelift.internal.landing.plan.PagePlanner;
import io.sitelift.internal.landing.spec.Notes;
import io.sitelift.internal.landing.spec.PageSection;
import io.sitelift.internal.landing.spec.PageSpec;
import io.sitelift.internal.landing.spec.SpecReader;
import io.sitelift.internal.landing.validate.Inspection;
import io.sitelift.internal.serve.FolderServer;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The first run installs Nuxt. */
@Tag("browser")
class NuxtTest {
    @TempDir
    Path folder;

    @Test
    void pagesFromAllFourReadersBuildAndShowEachSectionsText() throws IOException {
        Path out = folder.resolve("site");
        AtomicFiles.write(
                folder.resolve("design.json"), Designs.answer(Designs.desktop()).toString());
        AtomicFiles.write(folder.resolve("drawing.png"), Designs.picture());
        List<Generated> pages = new ArrayList<>();
        for (Object source : List.of(
                "src/test/resources/every-kind.md", folder.resolve("design.json"), folder.resolve("drawing.png"))) {
            pages.add(Generated.from(source, out).run());
        }
        Generated live;
        try (FolderServer server = FolderServer.start(Path.of("src/test/resources/live"), "")) {
            live = Generated.from(server.origin() + "/", out).run(request -> {
                request.starter = true;
                request.validate = true;
            });
        }
        pages.add(live);

        assertThat(live.keys()).containsExactly("navigation", "hero", "cards", "faq", "form", "footer");
        assertThat(Jsoup.parse(out.resolve(".output/public/" + live.report().name() + "/index.html"))
                        .select("select[name=boat][required] option")
                        .eachText())
                .containsExactly("Kayak", "Barge");
        assertThat(live.report().faults()).isEmpty();
        assertThat(live.report().warnings()).anyMatch(warning -> warning.contains("tabs is interactive"));
        assertThat(out.resolve("public" + live.at("/cards/items/0/image"))).exists();
        assertThat(live.report().comparisons())
                .hasSize(2)
                .allSatisfy(pair ->
                        assertThat(out.resolve("reports/" + pair.source())).exists());
        for (Generated page : pages) {
            Document built =
                    Jsoup.parse(out.resolve(".output/public/" + page.report().name() + "/index.html"));
            assertThat(built.title()).isEqualTo(page.at("/meta/title"));
            assertThat(built.select("h1")).hasSize(1);
            assertThat(built.select("img:not([alt])")).isEmpty();
            for (String key : page.keys()) {
                List<String> wording = new PageSection(
                                key, 0, (ObjectNode) page.json().get(key))
                        .wording().stream().flatMap(String::lines).toList();
                assertThat(built.getElementById(DesignSystem.kebabCase(key)).text())
                        .as(page.report().name() + " " + key)
                        .contains(wording);
            }
        }
        assertFaultsAreFound(out.resolve(".output/public"));
    }

    private void assertFaultsAreFound(Path built) {
        AtomicFiles.write(
                built.resolve("bad/index.html"),
                "<body style='margin: 0'><div id='about'><p style='width: 500px'>About</p></div><div id='faq'><!----></div>");
        PageSpec spec = SpecReader.read("## About\n- body: Lost words\n## FAQ", "spec", "T", new Notes());

        assertThat(Inspection.of(
                        built,
                        "bad",
                        PagePlanner.plan(spec, DesignSystem.shipped(), new Notes()),
                        width -> folder.resolve(width + ".png")))
                .satisfiesExactly(
                        fault -> assertThat(fault).contains("does not show \"Lost words\""),
                        fault -> assertThat(fault).contains("faq is missing"),
                        fault -> assertThat(fault).contains("375 px by 125 px"));
    }
}
