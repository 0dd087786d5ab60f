package io.sitelift.internal.browser;

import static com.github.tomakehurst.wiremock.client.WireMock.absent;
import static com.github.tomakehurst.wiremock.client.WireMock.equalTo;
import static com.github.tomakehurst.wiremock.client.WireMock.get;
import static com.github.tomakehurst.wiremock.client.WireMock.getRequestedFor;
import static com.github.tomakehurst.wiremock.client.WireMock.notFound;
import static com.github.tomakehurst.wiremock.client.WireMock.ok;
import static com.github.tomakehurst.wiremock.client.WireMock.okForContentType;
import static com.github.tomakehurst.wiremock.client.WireMock.temporaryRedirect;
import static com.github.tomakehurst.wiremock.client.WireMock.urlEqualTo;
import static com.github.tomakehurst.wiremock.core.WireMockConfiguration.options;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.github.tomakehurst.wiremock.WireMockServer;
import io.sitelift.internal.config.Viewport;
import io.sitelift.internal.model.Rect;
import io.sitelift.internal.snapshot.SnapshotNode;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.Set;
import java.util.regex.Pattern;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@Tag("browser")
class ChromiumTest {
    private static final WireMockServer SITE =
            new WireMockServer(options().dynamicPort().bindAddress("127.0.0.1"));
    private static String origin;
    private static Chromium chromium;

    @BeforeAll
    static void start() {
        SITE.start();
        origin = "http://127.0.0.1:" + SITE.port();
        chromium = Chromium.launch(
                new BrowserSettings(
                        Viewport.DEFAULT,
                        false,
                        null,
                        null,
                        null,
                        false,
                        Map.of("X-Key", "k1"),
                        Set.of(origin),
                        notice -> {}),
                null);
    }

    @AfterAll
    static void stop() {
        chromium.close();
        SITE.stop();
    }

    @Test
    void aFileCanBeOpenedAndUsedAndItsErrorsAreSeen(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(
                folder.resolve("a b.html"),
                "<button onclick=\"this.textContent='done';console.error('oops')\">go</button><img src=gone.png>");
        try (Tab tab = chromium.newTab()) {
            tab.open(file);
            tab.click("button");

            assertThat(tab.text("button")).isEqualTo("done");
            assertThat(tab.errors()).contains("oops").anyMatch(error -> error.contains("gone.png"));
        }
    }

    @Test
    void fetchFollowsRedirectsAndGivesTheExactBytes() {
        byte[] bytes = new byte[3_000_000];
        new Random(1).nextBytes(bytes);
        SITE.stubFor(get("/old").willReturn(temporaryRedirect("/file.gz")));
        SITE.stubFor(get("/file.gz").withHeader("X-Key", equalTo("k1")).willReturn(ok().withBody(bytes)));
        SITE.stubFor(get("/robots.txt").willReturn(okForContentType("text/plain", "Disallow: /é")));
        SITE.stubFor(get("/gone").willReturn(notFound()));
        try (Tab tab = chromium.newTab()) {
            Fetched whole = tab.fetch(origin + "/old", bytes.length);
            Fetched part = tab.fetch(origin + "/file.gz", 100);

            assertThat(whole.url()).isEqualTo(origin + "/file.gz");
            assertThat(whole.body()).isEqualTo(bytes);
            assertThat(whole.truncated()).isFalse();
            assertThat(part.body()).hasSize(100);
            assertThat(part.truncated()).isTrue();
            assertThat(tab.fetch(origin + "/robots.txt", 100).body())
                    .asString(StandardCharsets.UTF_8)
                    .isEqualTo("Disallow: /é");
            assertThat(tab.fetch(origin + "/gone", 100).status()).isEqualTo(404);
        }
    }

    @Test
    void headersDoNotFollowARedirectToAnotherOrigin() {
        String other = "http://localhost:" + SITE.port();
        SITE.stubFor(get("/away").willReturn(temporaryRedirect(other + "/there")));
        SITE.stubFor(get("/there").willReturn(okForContentType("text/html", "<img src=/pixel>")));
        try (Tab tab = chromium.newTab()) {
            tab.open(origin + "/away");
        }

        SITE.verify(1, getRequestedFor(urlEqualTo("/away")).withHeader("X-Key", equalTo("k1")));
        SITE.verify(1, getRequestedFor(urlEqualTo("/there")).withHeader("X-Key", absent()));
        SITE.verify(1, getRequestedFor(urlEqualTo("/pixel")).withHeader("X-Key", absent()));
    }

    @Test
    void aSnapshotHoldsPseudoElementsHiddenNodesAndShadowTreesInOrder() {
        SITE.stubFor(get("/tree").willReturn(okForContentType("text/html", """
                <style>body{margin:0} p{margin:0;height:30px} p::before{content:'a'} p::after{content:'z'}</style>
                <p>text</p><b hidden>closed</b><x-y><template shadowrootmode=open><u>in</u><slot></slot></template><i>out</i></x-y>\
                <details><summary>q</summary><em>a</em></details><select><option>one</select><input type=password value=p>""")));
        try (Tab tab = chromium.newTab()) {
            tab.open(origin + "/tree");
            List<SnapshotNode> nodes =
                    tab.devTools().snapshot(Viewport.DEFAULT, 900, text -> text).nodes();

            assertThat(nodes.stream()
                            .map(node ->
                                    (node.shadow() ? "~" : "") + Objects.requireNonNullElse(node.text(), node.name())))
                    .containsExactly(
                            "html",
                            "head",
                            "style",
                            "\n",
                            "body",
                            "p",
                            "::before",
                            "text",
                            "::after",
                            "b",
                            "closed",
                            "x-y",
                            "~u",
                            "~in",
                            "~slot",
                            "i",
                            "out",
                            "details",
                            "summary",
                            "q",
                            "em",
                            "a",
                            "select",
                            "option",
                            "one",
                            "input");
            assertThat(nodes.get(5).box()).isEqualTo(new Rect(0, 0, 1440, 30));
            assertThat(nodes.get(9).box()).isNull();
            assertThat(nodes.get(nodes.size() - 1).attributes()).containsOnlyKeys("type");
        }
    }

    @Test
    void aCallIntoAnEndlessLoopEndsAtTheLimitAndLeavesNoProcess() {
        List<ProcessHandle> before = ProcessHandle.current().children().toList();
        try (Chromium doomed = Chromium.launch()) {
            Tab tab = doomed.newTab();

            assertThatThrownBy(() -> doomed.within(Duration.ofMillis(500), () -> tab.evaluate("for (;;) {}")))
                    .isInstanceOfSatisfying(
                            BrowserException.class,
                            e -> assertThat(e.kind()).isEqualTo(BrowserException.Kind.TIMED_OUT));
            assertThat(doomed.isRunning()).isFalse();
        }
        assertThat(ProcessHandle.current().children()).isSubsetOf(before);
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void everyFeatureThatPlaywrightTurnsOffStaysOff() throws IOException {
        List<String> lists = new ArrayList<>();
        for (ProcessHandle process : ProcessHandle.current()
                .children()
                .flatMap(ProcessHandle::children)
                .toList()) {
            Pattern.compile("--disable-features=([\\w,]+)")
                    .matcher(Files.readString(Path.of("/proc/" + process.pid() + "/cmdline")))
                    .results()
                    .forEach(found -> lists.add(found.group(1)));
        }

        assertThat(lists)
                .hasSizeGreaterThan(1)
                .allSatisfy(list ->
                        assertThat(lists.get(lists.size() - 1).split(",")).contains(list.split(",")));
    }
}
