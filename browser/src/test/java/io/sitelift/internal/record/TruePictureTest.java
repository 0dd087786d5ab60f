package io.sitelift.internal.record;

import static org.assertj.core.api.Assertions.assertThat;

import com.github.tomakehurst.wiremock.client.WireMock;
import io.sitelift.internal.project.Project;
import io.sitelift.internal.snapshot.SnapshotNode;
import io.sitelift.internal.visit.SiteVisitor;
import io.sitelift.internal.visit.TestSite;
import io.sitelift.internal.visit.VisitOptions;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Records the pages in the folder "awkward". Each states its own verdict: nothing red may be in its picture, the centre
 * of each data-green element must be green, and data-text, data-height and data-top must be what the snapshot has.
 */
@Tag("browser")
class TruePictureTest {
    private static final Path PAGES = Path.of("src/test/resources/awkward");
    private static final String GREEN =
            "<svg xmlns='http://www.w3.org/2000/svg' width='200' height='200'><path d='M0 0h200v200H0z' fill='#0f0'/></svg>";
    private static final TestSite SITE = new TestSite();

    private static Project project;
    private static SiteVisitor visitor;

    @BeforeAll
    static void start(@TempDir Path folder) throws IOException {
        for (String name : pages()) {
            SITE.page(
                    "/" + name,
                    "<link rel=stylesheet href=/base.css>"
                            + Files.readString(PAGES.resolve(name)).replace("ELSEWHERE", SITE.elsewhere("")));
        }
        SITE.serve("/base.css", WireMock.okForContentType("text/css", Files.readString(PAGES.resolve("base.css"))));
        SITE.serve(
                "/squares.ttf",
                WireMock.ok()
                        .withBody(Files.readAllBytes(PAGES.resolve("squares.ttf")))
                        .withFixedDelay(500));
        SITE.serve(
                "/green.svg", WireMock.okForContentType("image/svg+xml", GREEN).withFixedDelay(200));
        SITE.serve("/data", WireMock.ok("from the server").withFixedDelay(300));
        SITE.serve(
                "/events",
                WireMock.okForContentType("text/event-stream", "data: x\n\n".repeat(300))
                        .withChunkedDribbleDelay(300, 120_000));

        SITE.page("/green-frame", "<body style='background:#0f0'>");
        SITE.page(
                "/consent-frame",
                "<body style='background:red'>We use cookies <button id=yes onclick=\"parent.postMessage('yes','*')\">Weiter</button>");
        project = SITE.project(folder, "'exclusions': ['.excluded'], 'cookieConsent': {'acceptSelector': '#yes'}");
        visitor = SiteVisitor.open(project, VisitOptions.DEFAULT);
    }

    @AfterAll
    static void stop() {
        visitor.close();
        SITE.close();
    }

    static List<String> pages() throws IOException {
        try (Stream<Path> files = Files.list(PAGES)) {
            return files.map(file -> file.getFileName().toString())
                    .filter(name -> name.endsWith(".html"))
                    .sorted()
                    .toList();
        }
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("pages")
    void anAwkwardPageComesOutAsAVisitorSeesIt(String name) {
        Seen seen = see(SITE.url("/" + name));

        assertThat(seen.firstRed()).as(name).isEmpty();
        assertThat(seen.having("data-green"))
                .as(name)
                .isNotEmpty()
                .allSatisfy(node -> assertThat(seen.colourAtCentre(node)).isEqualTo("00ff00"));
        assertStated(seen, "data-text", seen::textOf);
        assertStated(seen, "data-height", node -> String.valueOf(node.box().height()));
        assertStated(seen, "data-top", node -> String.valueOf(node.box().y()));
        assertThat(seen.recording().warnings()).as(name).isEmpty();
        assertThat(seen.picture().getHeight())
                .isEqualTo(seen.recording().snapshot().height());
    }

    @Test
    void aBannerThatRemovedItselfKeepsItsPlaceInTheRecordAndNoChangeOfOursShows() {
        Seen seen = see(SITE.url("/consent-in-japanese.html"));

        assertThat(seen.having("id"))
                .extracting(node -> node.attributes().get("id"))
                .containsExactly("x1", "x2", "map");
        assertThat(seen.having("id").get(0).box()).isNull();
        assertThat(seen.having("id").get(0).attributes()).containsOnlyKeys("id", "class");
    }

    @Test
    void eachPageMeetsAFirstTimeVisitor() {
        String url = SITE.page(
                "/returning",
                "<p id=p></p><script>p.append('first: ' + !(document.cookie || localStorage.a || sessionStorage.a));"
                        + "document.cookie = 'a=1'; localStorage.a = sessionStorage.a = 1</script>");

        assertThat(List.of(see(url).text(), see(url).text())).allMatch(text -> text.contains("first: true"));
    }

    @Test
    void aStrictContentSecurityPolicyDoesNotStopThePreparation() {
        SITE.serve(
                "/late.js",
                WireMock.okForContentType(
                        "text/javascript",
                        "setTimeout(() => document.querySelector('.box').classList.add('green'), 900)"));
        Seen seen = see(
                SITE.serve(
                        "/strict",
                        TestSite.html("<link rel=stylesheet href=/base.css><div class=box data-green>Text</div>"
                                        + "<div class='veil'></div><script src=/late.js></script>")
                                .withHeader(
                                        "Content-Security-Policy",
                                        "default-src 'none'; style-src 'self'; script-src 'self'; require-trusted-types-for 'script'")));

        assertThat(seen.firstRed()).isEmpty();
        assertThat(seen.colourAtCentre(seen.having("data-green").get(0))).isEqualTo("00ff00");
    }

    @ParameterizedTest
    @CsvSource({"windows-1252, Größe für 5 €", "Shift_JIS, 会社概要", "KOI8-R, О компании"})
    void aLegacyEncodingIsRead(String charset, String text) throws IOException {
        byte[] markup = ("<meta http-equiv=Content-Type content='text/html; charset=" + charset + "'><title>" + text
                        + "</title><p>" + text)
                .getBytes(charset);
        Seen seen = see(SITE.serve(
                "/" + charset,
                WireMock.ok().withHeader("Content-Type", "text/html").withBody(markup)));

        assertThat(seen.recording().snapshot().title()).isEqualTo(text);
        assertThat(seen.text()).contains(text);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            not-settled       | <p id=p>Ticker</p><script>setInterval(() => p.textContent = Math.random(), 10)</script>
            not-settled       | <nav>Menu</nav><main>Loading…</main>
            missing-resources | <link rel=stylesheet href=/gone.css><p>Bare
            cut-off           | <frameset cols=200,*><frame src=/green-frame><frame src=/green-frame></frameset>
            covered           | <img src=/green.svg><div role=dialog style=position:fixed;inset:0>Are you over 18?</div>
            redirected        | <script>location.replace('/')</script>
            """)
    void aPictureThatMayNotBeWholeComesWithAWarning(String code, String markup) {
        SITE.page("/", "<h1>Home</h1>");

        assertThat(see(SITE.page("/warned-" + code, markup)).warnings()).containsExactly(code);
    }

    private static Seen see(String url) {
        return Seen.at(visitor, project.config(), url);
    }

    private static void assertStated(Seen seen, String attribute, Function<SnapshotNode, String> found) {
        for (SnapshotNode node : seen.having(attribute)) {
            assertThat(found.apply(node))
                    .as("%s of %s", attribute, node)
                    .isEqualTo(node.attributes().get(attribute));
        }
    }
}
