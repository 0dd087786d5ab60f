package io.sitelift.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.github.tomakehurst.wiremock.WireMockServer;
import com.github.tomakehurst.wiremock.client.ResponseDefinitionBuilder;
import com.github.tomakehurst.wiremock.client.WireMock;
import com.github.tomakehurst.wiremock.core.WireMockConfiguration;
import com.github.tomakehurst.wiremock.http.Fault;
import io.sitelift.internal.files.AtomicFiles;
import io.sitelift.internal.files.JsonFiles;
import io.sitelift.internal.model.PageError;
import io.sitelift.internal.project.Project;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Two hundred pages, a tenth of them faulty. Run it with ./check --soak. */
@Tag("soak")
class SoakTest {
    private static final int PAGES = 200;
    private static final int KILLS = 5;

    private final WireMockServer site = new WireMockServer(WireMockConfiguration.options()
            .dynamicPort()
            .bindAddress("127.0.0.1")
            .disableRequestJournal());

    @TempDir
    Path folder;

    @TempDir
    Path temporary;

    @AfterEach
    void stop() {
        site.stop();
    }

    @Test
    void aRunKilledFiveTimesEndsAsAnUndisturbedOne() throws Exception {
        site.start();
        List<String> urls = IntStream.range(0, PAGES).mapToObj(this::serve).toList();
        Project calm = project("calm", urls);
        Project troubled = project("troubled", urls);
        long seed = Long.getLong("seed", System.nanoTime());
        Random random = new Random(seed);

        assertThat(analyse(calm).waitFor()).isEqualTo(1);
        for (int kill = 0; kill < KILLS; kill++) {
            Process command = analyse(troubled);
            int begun = 1 + kill * PAGES / (KILLS + 1) + random.nextInt(PAGES / (KILLS + 1));
            Sitelift.await(begun + " pages are begun", () -> pagesBegun(troubled) >= begun);
            Thread.sleep(random.nextInt(500));
            List<ProcessHandle> browsers = command.descendants().toList();
            assertThat(command.isAlive()).isTrue();
            command.destroyForcibly().waitFor();
            Sitelift.await("the browsers are gone", () -> browsers.stream().noneMatch(Sitelift::isRunning));
            assertNothingHalfWritten(troubled);
        }
        assertThat(analyse(troubled).waitFor()).isEqualTo(1);

        assertThat(results(troubled)).as("seed " + seed).isEqualTo(results(calm));
        assertThat(results(calm).keySet())
                .filteredOn(name -> name.endsWith("error.json"))
                .hasSize(PAGES / 10);
        assertThat(results(calm)).hasSize(PAGES);
        assertThat(temporary).isEmptyDirectory();
    }

    private String serve(int number) {
        String path = "/" + List.of("news", "boats", "about").get(number % 3) + "/" + number;
        site.stubFor(WireMock.get(path).willReturn(number % 10 == 9 ? fault(number / 10, path) : html(page(number))));
        return "http://127.0.0.1:" + site.port() + path;
    }

    private static String page(int number) {
        String card =
                "<div style='flex:1;border:1px solid;padding:20px'><h3>Item</h3><p>Words about it.</p><a href=/x>More</a></div>";
        return "<!doctype html><title>Page " + number
                + "</title><header><nav><a href=/>Home</a> <a href=/a>About</a></nav></header>"
                + "<main><h1>Page " + number + "</h1><div style='display:flex;gap:20px'>" + card.repeat(2 + number % 3)
                + "</div>"
                + "<p id=late></p></main><footer>Imprint</footer><div style='position:fixed;bottom:0'>Cookies <button>OK</button></div>"
                + "<script>setTimeout(() => late.append('Late words'), 800)</script>";
    }

    private static ResponseDefinitionBuilder fault(int number, String path) {
        if (number == 12) {
            return html("<h1>Spinning</h1><script>for (;;);</script>");
        }
        return List.of(
                        WireMock.notFound(),
                        WireMock.serverError(),
                        WireMock.temporaryRedirect(path),
                        WireMock.okJson("{}"),
                        html("<h1>Page not found</h1>"),
                        WireMock.status(429).withHeader("Retry-After", "600"),
                        WireMock.aResponse().withFault(Fault.CONNECTION_RESET_BY_PEER))
                .get(number % 7);
    }

    private static ResponseDefinitionBuilder html(String markup) {
        return WireMock.okForContentType("text/html", markup);
    }

    private Project project(String name, List<String> urls) {
        Project project = Project.at(folder.resolve(name), warning -> {});
        AtomicFiles.write(project.configFile(), "{\"domain\": \"http://127.0.0.1:" + site.port() + "/\"}");
        project.addPages(urls);
        return project;
    }

    private Process analyse(Project project) throws IOException {
        return Sitelift.start(
                folder.resolve("log"),
                Map.of("TMPDIR", temporary.toString()),
                "analyze-page",
                "--all",
                "--workers",
                2,
                "--timeout",
                20,
                "--project",
                project.root());
    }

    private static int pagesBegun(Project project) {
        return Objects.requireNonNullElse(
                        project.inventoryFolder().resolve("pages").toFile().list(), new String[0])
                .length;
    }

    private static void assertNothingHalfWritten(Project project) throws IOException {
        for (Path file : Sitelift.files(project.root())) {
            if (file.toString().endsWith(".json")) {
                assertThat(JsonFiles.tree(file)).isNotEmpty();
            } else if (file.toString().endsWith(".png")) {
                assertThat(Files.readAllBytes(file)).as("%s", file).endsWith(0xae - 256, 0x42, 0x60, 0x82 - 256);
            }
        }
    }

    /** Each components.json whole, and each error.json by its code. */
    private static Map<String, String> results(Project project) throws IOException {
        Map<String, String> results = new TreeMap<>();
        for (Path file : Sitelift.files(project.root())) {
            String name = project.root().relativize(file).toString();
            if (file.endsWith("components.json")) {
                results.put(name, Files.readString(file));
            } else if (file.endsWith("error.json")) {
                results.put(name, JsonFiles.read(file, PageError.class).code());
            }
        }
        return results;
    }
}
