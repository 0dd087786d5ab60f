package io.sitelift.internal.cli.reports;

import static org.assertj.core.api.Assertions.assertThat;

import io.sitelift.internal.files.AtomicFiles;
import io.sitelift.internal.project.Project;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The guide's examples, which come from the import of recorded pages. */
@Tag("browser")
class GuideExamplesTest {
    private static final String PAGE = """
            <!doctype html><meta charset="utf-8"><title>%1$s</title>
            <style>body { margin: 0 } header, footer, section { padding: 40px } .row { display: flex; gap: 30px } .row > div { flex: 1 }</style>
            <header><nav><a href="/">Yard</a> <ul class="row"><li><a href="/oars.html">Oars</a><li><a href="/sails.html">Sails</a></ul></nav></header>
            <section id="hero" style="background: #036; color: #fff"><h1>%1$s</h1><p>On %1$s</p>%2$s</section>
            <section id="cards" class="row">
              <div><h3>Offer 1</h3><p>Tea | &lt;b&gt;cake&lt;/b&gt;</p><p><a href="https://example.com/book">Book 1</a></p></div>
              <div><h3>Offer 2</h3><p>Tea | &lt;b&gt;cake&lt;/b&gt;</p><p><a href="javascript:go()">Book 2</a></p></div>
            </section>
            <section id="plans" class="row">
              <div><h3>Day</h3><p>£30</p><ul><li>One boat<li>Two oars</ul></div>
              <div><h3>Week</h3><p>£120</p><ul><li>Any boat<li>A locker</ul></div>
            </section>
            <section id="praise"><p style="font-size: 36px">“The rye loaf lasts a whole week.”</p><p>Ida Brook</p></section>
            <footer><p>The yard<br>1 Mill Lane</p></footer>
            """;

    @TempDir
    static Path folder;

    private static Project project;
    private static String guide;

    @BeforeAll
    static void run() throws IOException {
        AtomicFiles.write(
                folder.resolve("site/index.html"),
                PAGE.formatted("Odd", "<ul><li>Much</ul><p><a href='/'>More</a></p>"));
        AtomicFiles.write(folder.resolve("site/oars.html"), PAGE.formatted("Oars", ""));
        AtomicFiles.write(folder.resolve("site/sails.html"), PAGE.formatted("Oars", ""));
        Path root = folder.resolve("project");
        Command.run(root, "run", folder.resolve("site").toString()).succeeded();
        project = Project.open(root, warning -> {});
        Map<String, String> types =
                Map.of("#hero", "hero-section", "#cards", "card", "#plans", "pricing", "#praise", "testimonial");
        project.updateConfig(config -> types.forEach((selector, type) -> config.withObjectProperty("detection")
                .withArrayProperty("rules")
                .addObject()
                .put("selector", selector)
                .put("type", type)));
        Files.delete(project.mappingFile());
        Command.run(root, "run", "--offline").succeeded();
        guide = Files.readString(project.authoringGuide());
    }

    @Test
    void theExampleIsTheTypicalInstanceInTheTableAndInTheMappingsFields() {
        assertThat(guide).contains("| # Oars<br>On Oars |", "Use Heading 1").doesNotContain("# Odd");
        assertThat(project.mappingFile()).content().contains("\"# Oars\"", "\"On Oars\"");
    }

    @Test
    void aTablesTextStaysTextAndAScriptIsNoLink() {
        assertThat(guide)
                .contains(
                        "### Offer 1<br>Tea \\| \\<b\\>cake\\</b\\><br>[Book 1](https://example.com/book) |",
                        "<br>Book 2 |")
                .doesNotContain("javascript:");
    }

    @Test
    void aQuotationSetLargeIsStillTheQuotation() {
        assertThat(guide)
                .contains("| quotation | yes | The rye loaf lasts a whole week. |")
                .containsPattern("\\| quote \\|\n.*\n\\| .?The rye loaf.*\n\\| Ida Brook \\|");
    }

    @Test
    void aGapShowsTheBlockThatItNamesWithItsLists() {
        assertThat(guide).containsPattern("\\| pricing.* \\|\n.*\n.*### Day<br>£30<br>• One boat<br>• Two oars");
    }

    @Test
    void theNavHasItsSectionsAndTheFooterItsWords() {
        assertThat(guide)
                .containsSubsequence("> [Yard](", "---", "> - [Oars](", "> - [Sails](")
                .contains("> The yard 1 Mill Lane");
    }
}
