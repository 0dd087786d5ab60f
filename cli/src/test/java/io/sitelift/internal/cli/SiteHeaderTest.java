package io.sitelift.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.sitelift.internal.browser.Chromium;
import io.sitelift.internal.browser.Tab;
import io.sitelift.internal.files.AtomicFiles;
import io.sitelift.internal.header.run.SiteHeader;
import io.sitelift.internal.header.source.Pngs;
import io.sitelift.internal.importing.ContentImport;
import io.sitelift.internal.importing.Format;
import io.sitelift.internal.importing.ImportOptions;
import io.sitelift.internal.preview.EdsPage;
import io.sitelift.internal.project.Project;
import io.sitelift.internal.serve.FolderServer;
import io.sitelift.internal.survey.Survey;
import io.sitelift.internal.visit.VisitOptions;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The header as migrate-site takes it: made without writing, with its nav written by the import. */
@Tag("browser")
class SiteHeaderTest {
    private static final String LOUD_STYLES = """
        body { margin: 0; text-align: center; word-spacing: 9px; }
        :root { --nav-height: %dpx; }
        a:any-link { color: red; border-bottom: 5px solid; font-size: 40px; }
        li, ul, p { margin: 30px; padding: 9px; line-height: 3; }
        img { margin: 20px; border-radius: 50%%; }
        main { position: relative; z-index: 5; }
        """;

    @TempDir
    static Path folder;

    private static Path repository;
    private static SiteHeader.Request request;
    private static SiteHeader header;

    @BeforeAll
    static void migrate() throws IOException {
        repository = HeaderProject.copyOfDemo(folder.resolve("eds")).root();
        AtomicFiles.write(
                folder.resolve("old/index.html"), AtomicFiles.read(HeaderProject.PAGES.resolve("summit.html")));
        AtomicFiles.write(
                folder.resolve("old/photo.png"), Pngs.write(new BufferedImage(320, 140, BufferedImage.TYPE_INT_RGB)));
        Sitelift run = Sitelift.run("run", folder.resolve("old"), "--project", folder.resolve("project"));
        assertThat(run.status()).as(run.err()).isZero();
        Project project = Project.open(folder.resolve("project"), warning -> {});
        request = new SiteHeader.Request(
                project, VisitOptions.DEFAULT, project.config().pages().get(0).url(), null, repository, Map.of());
        header = SiteHeader.of(request, step -> {});
        assertThat(new HeaderProject(repository).changes()).isEmpty();

        header.files().forEach((path, bytes) -> AtomicFiles.write(repository.resolve(path), bytes));
        AtomicFiles.write(repository.resolve("styles/styles.css"), LOUD_STYLES.formatted(header.desktopHeight()));
        ContentImport.run(
                Survey.of(project),
                new ImportOptions(
                        repository.resolve("drafts"),
                        List.of(Format.HTML),
                        false,
                        false,
                        false,
                        false,
                        null,
                        VisitOptions.DEFAULT,
                        header.nav()));
    }

    @Test
    void aSecondRunGivesTheSameBytesWhateverTheRepositoryHoldsByThen() {
        SiteHeader again = SiteHeader.of(request, step -> {});

        assertThat(again.files()).usingRecursiveComparison().isEqualTo(header.files());
        assertThat(again.nav().document()).isEqualTo(header.nav().document());
    }

    @Test
    void takesItsHeightUnderAnyStylesAndShowsThePageThroughOnlyWhereAsked() {
        assertThat(List.of(header.desktopHeight(), header.phoneHeight())).containsExactly(110, 64);
        assertThat(repository.resolve("nav.plain.html")).doesNotExist();
        try (FolderServer server = FolderServer.start(repository, "");
                Chromium chromium = Chromium.launch()) {
            Tab tab = EdsPage.open(chromium, server.origin() + "/drafts/", Duration.ofSeconds(20))
                    .tab();
            tab.waitFor("header .nav-row");
            String grounds =
                    "[...document.querySelectorAll('.nav-row')].map((row) => getComputedStyle(row).backgroundColor)";

            assertThat(tab.evaluate("['header', '.nav-root'].map((one) => document.querySelector(one).offsetHeight)"))
                    .isEqualTo(List.of(110, 110));
            assertThat(tab.evaluate(grounds)).isEqualTo(List.of("rgb(0, 0, 0)", "rgb(32, 64, 96)"));
            tab.evaluate("document.body.classList.add('header-overlay')");
            assertThat(tab.evaluate(grounds)).isEqualTo(List.of("rgb(0, 0, 0)", "rgba(0, 0, 0, 0)"));
        }
    }
}
