package io.sitelift.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.sitelift.internal.files.AtomicFiles;
import io.sitelift.internal.project.Project;
import io.sitelift.internal.serve.FolderServer;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** An import among other work: a second import, and the header's migration. */
@Tag("browser")
class ImportAgainTest {
    @TempDir
    static Path folder;

    private static Path site;
    private static FolderServer server;
    private static Project project;

    @BeforeAll
    static void analyse() throws IOException {
        site = folder.resolve("site");
        page("index.html", "<h1>Home</h1><p>We mend nets.</p>");
        page(
                "About_Us.html",
                "<h1>About</h1><p>Since the great storm.</p><h2 id='s2'>Our team</h2><p>Three of us.</p>");
        for (String name : List.of("old", "edited")) {
            page(name + ".html", "<h1>Offer</h1><p>Only this month.</p><img src='" + name + ".svg' alt=''>");
            AtomicFiles.write(
                    site.resolve(name + ".svg"),
                    "<svg xmlns='http://www.w3.org/2000/svg' width='90' height='90' id='" + name + "'/>");
        }
        Path list =
                Files.write(folder.resolve("pages.txt"), List.of("/", "/About_Us.html", "/old.html", "/edited.html"));
        Path root = folder.resolve("project");
        server = FolderServer.start(site, "");
        AwkwardSite.succeed("start-analysis", "--url", server.origin(), "--pages", list, "--yes", "--project", root);
        AwkwardSite.succeed("analyze-page", "--all", "--workers", "1", "--project", root);
        AwkwardSite.succeed("map-to-eds", "--suggest", "--project", root);
        project = Project.open(root, warning -> {});
    }

    @AfterAll
    static void stop() {
        server.close();
    }

    @Test
    void filesThatNoPageNeedsAreListedAndPruneRemovesOnlyTheUnedited() throws IOException {
        Path out = folder.resolve("pruned");
        importInto(out);
        importInto(out, "--sample");
        Files.writeString(out.resolve("edited.html"), "<!-- mine -->", StandardOpenOption.APPEND);
        Files.writeString(out.resolve("mine.html"), "mine");
        String config = Files.readString(project.configFile());
        project.updateConfig(tree -> tree.withArrayProperty("pages")
                .removeIf(page -> page.get("url").asText().matches(".*(old|edited).html")));
        try {
            assertThat(importInto(out).out()).contains("old.html", "--prune");
            assertThat(out.resolve("old.html")).exists();

            importInto(out, "--prune");
        } finally {
            Files.writeString(project.configFile(), config);
        }

        assertThat(AwkwardSite.reportOf(project).leftovers())
                .map(left -> left.file().replaceFirst("-\\w{8}", "") + " " + left.removed())
                .contains("edited.html false", "old.html true");
        assertThat(Sitelift.files(out))
                .map(file -> file.getFileName().toString().replaceFirst("-\\w{8}\\.", "."))
                .contains("index.html", "edited.html", "edited.svg", "mine.html", "sample.html")
                .doesNotContain("old.html");
        assertThat(Sitelift.run("import-content", "--sample", "--prune", "--project", project.root())
                        .status())
                .isEqualTo(2);
    }

    @Test
    void thePagesLoadTheMigratedHeadersNavInEitherOrder() throws IOException {
        HeaderProject repository = HeaderProject.copyOfDemo(folder.resolve("eds"));
        Path drafts = repository.root().resolve("drafts");
        importInto(drafts);
        repository.committed();

        HeaderProject.report(repository.migrate(server.origin(), "--json", "--max-iterations", "0"));

        String headerLast = repository.text("drafts/nav.plain.html");
        assertThat(Jsoup.parse(headerLast).select("[data-row] a").eachAttr("href"))
                .contains("/drafts/about-us", "/drafts/about-us#our-team");
        importInto(drafts);
        assertThat(AwkwardSite.reportOf(project).spared()).isEmpty();
        assertThat(repository.text("drafts/nav.plain.html")).isEqualTo(headerLast);

        importInto(repository.root().resolve("later"));
        assertThat(repository.text("later/nav.plain.html")).isEqualTo(headerLast.replace("/drafts/", "/later/"));

        Files.delete(repository.root().resolve("nav.plain.html"));
        importInto(drafts);
        assertThat(repository.text("drafts/nav.plain.html")).isEqualTo(headerLast);
        assertThat(importInto(repository.root().resolve("other")).err()).contains("look broken", "migrate-header");
    }

    private static Sitelift importInto(Path out, Object... options) {
        return AwkwardSite.succeed(Stream.concat(
                        Stream.of("import-content", "--project", project.root(), "--out", out), Stream.of(options))
                .toArray());
    }

    private static void page(String name, String content) {
        AtomicFiles.write(site.resolve(name), """
                <!doctype html><html lang="en"><title>Nets</title><body style="margin:0;font:18px Arial">
                <header style="display:flex;gap:80px;padding:20px;background:#def"><a href="index.html" style="font-size:30px">Nets</a>
                <nav style="display:flex;gap:30px"><a href="About_Us.html">About</a><a href="About_Us.html#s2">Team</a><a href="https://shop.example/">Shop</a></nav></header>
                <main style="padding:40px">%s</main><footer>© Nets</footer></html>""".formatted(content));
    }
}
