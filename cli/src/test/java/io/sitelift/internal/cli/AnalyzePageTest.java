package io.sitelift.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.github.tomakehurst.wiremock.WireMockServer;
import com.github.tomakehurst.wiremock.client.WireMock;
import com.github.tomakehurst.wiremock.core.WireMockConfiguration;
import io.sitelift.internal.config.PageEntry;
import io.sitelift.internal.files.AtomicFiles;
import io.sitelift.internal.files.JsonFiles;
import io.sitelift.internal.model.PageError;
import io.sitelift.internal.project.PageFolder;
import io.sitelift.internal.project.Project;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@Tag("browser")
class AnalyzePageTest {
    private static final WireMockServer SITE =
            new WireMockServer(WireMockConfiguration.options().dynamicPort().bindAddress("127.0.0.1"));

    @TempDir
    Path folder;

    private Project project;

    @BeforeEach
    void makeProject() {
        SITE.start();
        SITE.resetAll();
        SITE.stubFor(WireMock.get(WireMock.urlMatching("/page.*"))
                .willReturn(WireMock.okForContentType("text/html", "<h1>A page</h1><p>Text")));
        project = Project.at(folder.resolve("project"), warning -> {});
        AtomicFiles.write(project.configFile(), "{\"domain\": \"" + url("/") + "\"}");
        project.addPages(List.of(url("/page-one"), url("/page-two")));
    }

    @AfterAll
    static void stop() {
        SITE.stop();
    }

    @Test
    void aFailedPageKeepsItsEarlierResultAsStaleAndOnlyItIsVisitedAgain() throws IOException {
        assertThat(analyse("--all").status()).isZero();
        PageFolder one = page("page-one");
        String good = Files.readString(one.componentsFile());
        SITE.stubFor(WireMock.get("/page-one").willReturn(WireMock.serverError()));

        Sitelift failed = analyse("--all", "--force");

        assertThat(failed.status()).isEqualTo(1);
        assertThat(failed.out()).contains("1 recorded", "1 failed");
        assertThat(one.error().orElseThrow())
                .extracting(PageError::url, PageError::code)
                .containsExactly(url("/page-one"), "http-error");
        assertThat(JsonFiles.tree(one.errorFile()).get("stale").asBoolean()).isTrue();
        assertThat(one.componentsFile()).hasContent(good);
        assertThat(analyse("--all", "--offline").status()).isEqualTo(1);

        SITE.stubFor(WireMock.get("/page-one").willReturn(WireMock.okForContentType("text/html", "<h1>Back</h1>")));
        assertThat(analyse("--all").out()).contains("1 recorded", "0 failed");
        assertThat(one.errorFile()).doesNotExist();

        project.updateConfig(tree -> tree.putObject("viewport").put("width", 800));
        assertThat(analyse("--all", "--offline").out()).contains("0 recorded", "0 failed");
        assertThat(analyse("page-two").out()).contains("1 recorded");
        assertThat(page("page-two").components().orElseThrow().picture().width())
                .isEqualTo(800);
    }

    @Test
    void anAddressIsListedUnderTheGivenSlugAndTemplate() {
        analyse(url("/page-new"), "--slug", "fresh", "--template", "landing", "--offline");

        assertThat(project.config().pages()).last().isEqualTo(new PageEntry("fresh", url("/page-new"), "landing"));
    }

    @Test
    void badNamesChangeNothing() throws IOException {
        String before = Files.readString(project.configFile());

        assertThat(analyse(url("/page-new"), "page-on").err()).contains("Did you mean: page-one");
        assertThat(List.of(
                        analyse("page-on"),
                        analyse(url("/x"), "--slug", "../../out"),
                        analyse(url("/x"), "--slug", "page-one"),
                        analyse("file:///x.html"),
                        analyse(),
                        analyse("--all", "--timeout", "0"),
                        analyse("--all", "--nonsense")))
                .allMatch(refused -> refused.status() == 2 && !refused.err().contains("\tat "));
        assertThat(project.configFile()).hasContent(before);
    }

    @Test
    void shardsShareThePagesBetweenThem() {
        project.addPages(IntStream.range(0, 30).mapToObj(n -> url("/page" + n)).toList());

        List<String> taken = Stream.of("1/3", "2/3", "3/3")
                .flatMap(shard ->
                        analyse("--all", "--offline", "--shard", shard).err().lines())
                .map(line -> line.split(" ")[1])
                .toList();

        assertThat(taken)
                .containsExactlyInAnyOrderElementsOf(
                        project.config().pages().stream().map(PageEntry::slug).toList());
    }

    @Test
    void aTypedPasswordKeepsTheConfigOutOfGit() {
        analyse("--all", "--offline");
        assertThat(project.root().resolve(".gitignore")).doesNotExist();
        project.updateConfig(tree ->
                tree.putObject("authentication").putObject("credentials").put("password", "typed-in"));

        assertThat(analyse("--all", "--offline").err()).contains(".gitignore").doesNotContain("typed-in");
        assertThat(project.root().resolve(".gitignore")).content().contains("1-site-inventory/site-config.json");
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void aFullDiskEndsTheCommandClearlyAndItResumesWithoutAnotherVisit() throws IOException {
        PageFolder one = page("page-one");
        Files.createSymbolicLink(
                Files.createDirectories(one.path()).resolve(".components.json.partial"), Path.of("/dev/full"));

        Sitelift full = analyse("page-one");

        assertThat(full.status()).isEqualTo(2);
        assertThat(full.err()).contains("free space");
        assertThat(one.componentsFile()).doesNotExist();
        assertThat(analyse("page-one").out()).contains("0 recorded", "0 failed");
        assertThat(one.components()).isPresent();
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    @EnabledOnOs(OS.LINUX)
    void aStoppedCommandLeavesNothingBehindAndResumes(boolean killed, @TempDir Path temporary) throws Exception {
        SITE.stubFor(WireMock.get("/page-two").willReturn(WireMock.ok().withFixedDelay(100_000)));
        Process command = Sitelift.start(
                folder.resolve("log"),
                Map.of("TMPDIR", temporary.toString()),
                "analyze-page",
                "--all",
                "--force",
                "--project",
                project.root());
        Sitelift.await(
                "the first page is done",
                () -> !SITE.findAll(WireMock.getRequestedFor(WireMock.urlEqualTo("/page-two")))
                        .isEmpty());
        List<ProcessHandle> browser = command.descendants().toList();
        Sitelift second = analyse("--all");

        if (killed) {
            command.destroyForcibly();
        } else {
            command.destroy();
        }
        command.waitFor();
        Sitelift.await("the browser is gone", () -> browser.stream().noneMatch(Sitelift::isRunning));
        Sitelift.await("its files are gone", () -> temporary.toFile().list().length == 0);

        assertThat(second.status()).isEqualTo(2);
        assertThat(second.err()).contains("Another Sitelift command");
        assertThat(page("page-two").errorFile()).doesNotExist();
        SITE.stubFor(WireMock.get("/page-two").willReturn(WireMock.okForContentType("text/html", "<h1>At last</h1>")));
        assertThat(analyse("--all", "--force").out()).contains("1 recorded, 1 taken", "0 failed");
    }

    @Test
    void aBrowserThatIsNotThereEndsWithStatusThree() throws Exception {
        Process command = Sitelift.start(
                folder.resolve("log"),
                Map.of("SITELIFT_BROWSER", folder.resolve("none").toString()),
                "analyze-page",
                "--all",
                "--project",
                project.root());

        assertThat(command.waitFor()).isEqualTo(3);
        assertThat(folder.resolve("log")).content().contains("SITELIFT_BROWSER").hasLineCount(1);
    }

    private Sitelift analyse(Object... arguments) {
        return Sitelift.run(Stream.concat(Stream.of("analyze-page", "--project", project.root()), Stream.of(arguments))
                .toArray());
    }

    private PageFolder page(String slug) {
        return project.page(new PageEntry(slug, "any", null));
    }

    private static String url(String path) {
        return "http://127.0.0.1:" + SITE.port() + path;
    }
}
