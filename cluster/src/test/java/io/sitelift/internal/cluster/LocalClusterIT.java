package io.sitelift.internal.cluster;

import static org.assertj.core.api.Assertions.assertThat;

import com.github.tomakehurst.wiremock.WireMockServer;
import com.github.tomakehurst.wiremock.client.WireMock;
import com.github.tomakehurst.wiremock.core.WireMockConfiguration;
import io.sitelift.internal.analysis.AnalysisOptions;
import io.sitelift.internal.analysis.SiteAnalysis;
import io.sitelift.internal.files.AtomicFiles;
import io.sitelift.internal.model.Component;
import io.sitelift.internal.project.Project;
import io.sitelift.internal.review.ReviewPages;
import io.sitelift.internal.visit.LazyAccess;
import io.sitelift.internal.visit.VisitOptions;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Submits the packaged job to a cluster of two executors, each a process of its own. Run it with ./check --cluster. */
class LocalClusterIT {
    private static final int PAGES = 12;
    private static final String TOKEN = "only-the-executors-know";
    private static final long SECONDS_APART = 3;

    private final WireMockServer site =
            new WireMockServer(WireMockConfiguration.options().dynamicPort().bindAddress("127.0.0.1"));

    @TempDir
    Path folder;

    @AfterEach
    void stop() {
        site.stop();
    }

    @Test
    void aJobThatLosesAnExecutorEndsAsALocalRunDoes() throws Exception {
        site.start();
        List<String> urls = IntStream.range(0, PAGES).mapToObj(this::serve).toList();
        Project local = project("local", urls, TOKEN);
        try (LazyAccess access = new LazyAccess(local, VisitOptions.DEFAULT)) {
            SiteAnalysis.run(local, local.config().pages(), AnalysisOptions.DEFAULT, access, page -> {});
        }
        ReviewPages.write(local);
        Project shared = project("shared", urls, "${SITE_TOKEN}");
        site.resetRequests();

        try (LocalSpark spark = new LocalSpark(
                folder.resolve("spark"),
                shared.root().toUri().toString(),
                "spark.executorEnv.SITE_TOKEN=" + TOKEN,
                "spark.sitelift.rate=" + 1.0 / SECONDS_APART,
                "spark.sitelift.pagesPerTask=3")) {
            spark.await(() -> visits().size() >= PAGES / 2);
            List<ProcessHandle> executors = spark.executors();
            assertThat(executors)
                    .hasSize(2)
                    .allSatisfy(executor -> assertThat(executor.children().filter(LocalClusterIT::drivesABrowser))
                            .hasSize(1));
            executors.get(0).destroyForcibly();

            assertThat(spark.status()).as(spark.log()).isEqualTo(1);
            assertThat(spark.log()).contains("Lost task", PAGES + " pages:", " 1 failed");
        }

        assertThat(results(shared)).isEqualTo(results(local));
        assertThat(results(shared).keySet())
                .filteredOn(name -> name.endsWith("review.html"))
                .hasSize(PAGES - 1);
        assertThat(shared.page(shared.config().pages().get(0))
                        .components()
                        .orElseThrow()
                        .components())
                .extracting(Component::type)
                .contains("card", "footer");
        // The lost task's finished pages are not visited again, and two executors together keep to the rate.
        List<Long> visits = visits();
        assertThat(visits).hasSizeBetween(PAGES, PAGES + 1);
        for (int i = 5; i < visits.size(); i++) {
            assertThat(visits.get(i) - visits.get(i - 5))
                    .as("six visits of %s", visits)
                    .isGreaterThan(SECONDS_APART * 3300);
        }
    }

    private static boolean drivesABrowser(ProcessHandle process) {
        return process.info().command().orElse("").endsWith("node");
    }

    /** The small print is a footer only by being on every page, which no executor can know alone. */
    private String serve(int number) {
        String card =
                "<div style='flex:1;border:1px solid;padding:20px'><h3>Item</h3><p>Words about it.</p><a href=/x>More</a></div>";
        String page = "<!doctype html><title>Page " + number
                + " | Boats</title><header><nav><a href=/>Home</a> <a href=/a>About</a></nav></header>"
                + "<div><h1>Page " + number + "</h1><div style='display:flex;gap:20px'>" + card.repeat(2 + number % 3)
                + "</div>"
                + "<h2>More on " + number
                + "</h2></div><div style='margin-top:80px'>Registered in England, number 1234.</div>";
        site.stubFor(WireMock.get("/page-" + number)
                .withHeader("X-Token", WireMock.equalTo(TOKEN))
                .willReturn(number == PAGES - 1 ? WireMock.notFound() : WireMock.okForContentType("text/html", page)));
        return "http://127.0.0.1:" + site.port() + "/page-" + number;
    }

    private Project project(String name, List<String> urls, String token) {
        Project project = Project.at(folder.resolve(name), warning -> {});
        AtomicFiles.write(
                project.configFile(),
                "{\"domain\": \"" + urls.get(0) + "\", \"browser\": {\"headers\": {\"X-Token\": \"" + token + "\"}}}");
        project.addPages(urls);
        return project;
    }

    private List<Long> visits() {
        return site.findAll(WireMock.getRequestedFor(WireMock.urlMatching("/page-.*"))).stream()
                .map(request -> request.getLoggedDate().getTime())
                .sorted()
                .toList();
    }

    /** Each result and review whole, and each picture by whether it has content. The records may differ in their names. */
    private static Map<String, String> results(Project project) throws IOException {
        Map<String, String> results = new TreeMap<>();
        Path pages = project.inventoryFolder().resolve("pages");
        try (Stream<Path> files = Files.walk(pages)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                String name = pages.relativize(file).toString();
                if (!name.contains("/record/")) {
                    results.put(
                            name, name.endsWith(".png") ? "drawn: " + (Files.size(file) > 0) : Files.readString(file));
                }
            }
        }
        return results;
    }
}
