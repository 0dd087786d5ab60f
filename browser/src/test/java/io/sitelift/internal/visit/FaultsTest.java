package io.sitelift.internal.visit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.github.tomakehurst.wiremock.client.ResponseDefinitionBuilder;
import com.github.tomakehurst.wiremock.client.WireMock;
import com.github.tomakehurst.wiremock.http.Fault;
import com.github.tomakehurst.wiremock.stubbing.Scenario;
import com.github.tomakehurst.wiremock.verification.LoggedRequest;
import io.sitelift.internal.browser.BrowserException;
import io.sitelift.internal.project.Project;
import io.sitelift.internal.record.Seen;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Whatever is not the page that was asked for ends in a coded failure, and the visitor goes on. */
@Tag("browser")
class FaultsTest {
    private static final TestSite SITE = new TestSite();
    private static Project project;
    private static SiteVisitor visitor;

    @BeforeAll
    static void start(@TempDir Path folder) {
        project = SITE.project(folder, "'pages': []");
        visitor = SiteVisitor.open(project, VisitOptions.DEFAULT);
        SITE.page("/fine", "<h1>Fine</h1>");
        SITE.page("/404.html", "<h1>Lost?</h1>");
        SITE.page("/users/login", "<input name=user><input type=password>");
    }

    @AfterAll
    static void stop() {
        visitor.close();
        SITE.close();
    }

    @ParameterizedTest(name = "{0}: {2}")
    @CsvSource(delimiter = '~', quoteCharacter = '`', textBlock = """
            http-error     ~ 404 ~ <h1>A handsome error page</h1>               ~ HTTP 404
            http-error     ~ 500 ~ <h1>Oops</h1>                                ~ HTTP 500
            soft-404       ~ 200 ~ <title>Seite nicht gefunden | Laden</title>x ~ not found
            soft-404       ~ 200 ~ <h1>Oops! That page can’t be found.</h1>     ~ not found
            soft-404       ~ 200 ~ <script>location = '/404.html'</script>      ~ not found
            soft-error     ~ 200 ~ <h1>Error establishing a database connection</h1> ~ again later
            redirect-loop  ~ 200 ~ <script>location.reload()</script>           ~ without end
            empty-page     ~ 200 ~ <div id=app></div><script>fail()</script>    ~ shows nothing
            empty-page     ~ 200 ~ <div style='position:fixed;inset:0;background:#eee'></div> ~ shows nothing
            login-required ~ 200 ~ <meta http-equiv=refresh content='2;url=/users/login'>Wait ~ --auth
            login-required ~ 200 ~ Members only <input><input type=password>    ~ --auth
            login-required ~ 200 ~ <iframe src=/users/login></iframe>           ~ --auth
            login-required ~ 200 ~ <h1>Your session has expired</h1><a href=/users/login>Continue</a> ~ session has ended
            login-required ~ 200 ~ Sorry, you have been signed out. <button>Sign in</button> ~ --auth
            login-required ~ 403 ~ Ihre Sitzung ist abgelaufen. <a href=/>Anmelden</a> ~ --auth
            bot-challenge  ~ 403 ~ <title>Just a moment...</title>Checking      ~ Cloudflare
            bot-challenge  ~ 200 ~ <div id=px-captcha>Press and hold</div>      ~ PerimeterX
            bot-challenge  ~ 200 ~ Are you a human? <div class=h-captcha></div> ~ hCaptcha
            too-tall       ~ 200 ~ <p style=height:5000000px>Tall               ~ 100,000
            too-many-nodes ~ 200 ~ <body><script>document.body.innerHTML = '<i hidden>x</i>'.repeat(80000)</script> ~ 150,000
            too-deep       ~ 200 ~ <body><script>document.body.innerHTML = '<div>'.repeat(450)</script> ~ 400
            too-deep       ~ 200 ~ <body><script>let n = document.body; for (let i = 0; i < 5000; i++) n = n.appendChild(document.createElement('div')); n.append('x'); n.offsetTop</script> ~ 5,00
            too-much-text  ~ 200 ~ <body>x<script>document.body.dataset.a = 'x'.repeat(31e6)</script> ~ 30,000,000
            endless-scroll ~ 200 ~ <p id=p style=height:999px>Feed<script>onscroll = () => p.style.height = scrollY + 1800 + 'px'</script> ~ exclusions
            """)
    void aFaultyPageIsRefusedWithItsCause(String code, int status, String markup, String said) {
        String url = SITE.serve("/faulty", TestSite.html(markup).withStatus(status));

        assertThat(failure(visitor, url, code).message()).contains(said);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<title>How to fix 404 errors</title><h1>When a page is not found</h1>",
                "<h1>Our figures</h1><h2>404</h2>projects",
                "<header><input><input type=password></header><h1>Welcome</h1>",
                "<h1>Help</h1>If your session has expired, <a href=/users/login>log in</a> again.",
                "<h1>Webinar</h1>The session has ended. <a href=/users/login>Log in</a>",
                "<h1>Write to us</h1><input><div class=g-recaptcha></div>",
                "<script>setTimeout(() => location = '/fine', 1500)</script>"
            })
    void aPageThatOnlyResemblesAFaultIsRecorded(String markup) {
        assertThat(see(visitor, SITE.page("/harmless", markup)).text()).isNotBlank();
    }

    @Test
    void whatIsNoPageIsRefused() {
        failure(visitor, SITE.serve("/loop", WireMock.temporaryRedirect("/loop")), "redirect-loop");
        failure(visitor, SITE.serve("/a.json", WireMock.okJson("{}")), "not-html");
        failure(visitor, SITE.serve("/a.pdf", WireMock.okForContentType("application/pdf", "%PDF-1.4")), "not-html");
        failure(visitor, SITE.serve("/a.zip", WireMock.okForContentType("application/zip", "PK")), "not-html");
        failure(visitor, SITE.serve("/nothing", WireMock.noContent()), "not-html");
        failure(visitor, SITE.serve("/gone", WireMock.status(410)), "http-error");
        failure(visitor, "javascript:alert(1)", "bad-url");
    }

    @Test
    void aServerThatHasStoppedIsUnreachable() {
        String url;
        try (TestSite stopped = new TestSite()) {
            url = stopped.url("/");
        }

        assertThat(failure(visitor, url, "unreachable").message()).contains("ERR_CONNECTION_REFUSED");
    }

    @Test
    void aChallengeIsNotRetriedAndItsMessageGivesTheWaysIn() {
        String url =
                SITE.serve("/guarded", TestSite.html("Wait").withStatus(503).withHeader("cf-mitigated", "challenge"));

        assertThat(failure(visitor, url, "bot-challenge").message())
                .contains("Cloudflare", "allow-listed header", "saved login", "--headed", "browser recipe");
        assertThat(SITE.hits("/guarded")).isEqualTo(1);
    }

    @Test
    void aBusyServerIsAskedAgainNoSoonerThanItSaid() {
        String url = recovering(
                "/busy",
                WireMock.status(429).withHeader("Retry-After", "2"),
                TestSite.html("Later").withStatus(503));

        assertThat(see(visitor, url).text()).contains("Recovered");
        List<LoggedRequest> asked = SITE.server.findAll(WireMock.getRequestedFor(WireMock.urlEqualTo("/busy")));
        assertThat(asked).hasSize(3);
        assertThat(asked.get(1).getLoggedDate().getTime()
                        - asked.get(0).getLoggedDate().getTime())
                .isGreaterThanOrEqualTo(2000);
    }

    @Test
    void aDroppedConnectionIsTriedAgain() {
        ResponseDefinitionBuilder reset = WireMock.aResponse().withFault(Fault.CONNECTION_RESET_BY_PEER);
        ResponseDefinitionBuilder empty = WireMock.aResponse().withFault(Fault.EMPTY_RESPONSE);

        assertThat(see(visitor, recovering("/dropped", reset, empty, empty)).text())
                .contains("Recovered");
    }

    @Test
    void aPageThatBreaksOffHalfWayNeverPassesForWhole() throws IOException {
        com.sun.net.httpserver.HttpServer server =
                com.sun.net.httpserver.HttpServer.create(new java.net.InetSocketAddress("127.0.0.1", 0), 0);
        AtomicInteger asked = new AtomicInteger();
        server.createContext("/half", exchange -> {
            byte[] page = ("<!doctype html><p>" + "start ".repeat(500) + "<p>the end").getBytes(StandardCharsets.UTF_8);
            exchange.sendResponseHeaders(200, page.length);
            exchange.getResponseBody().write(page, 0, asked.incrementAndGet() == 1 ? 2000 : page.length);
            exchange.getResponseBody().flush();
            exchange.getResponseBody().close();
        });
        server.start();
        try {
            assertThat(see(visitor, "http://127.0.0.1:" + server.getAddress().getPort() + "/half")
                            .text())
                    .contains("the end");
        } finally {
            server.stop(0);
        }
    }

    @Test
    void aPauseOfADayIsNotSatOutAndSparesTheHostItsOtherPages() {
        String url = SITE.serve("/tomorrow", WireMock.status(429).withHeader("Retry-After", "86400"));
        try (SiteVisitor own = SiteVisitor.open(project, VisitOptions.DEFAULT)) {
            assertThat(failure(own, url, "rate-limited").message()).contains("86400");
            assertThat(failure(own, SITE.page("/spared", "Spared"), "rate-limited")
                            .message())
                    .contains("not asked for this page");
        }

        assertThat(SITE.hits("/tomorrow")).isEqualTo(1);
        assertThat(SITE.hits("/spared")).isZero();
    }

    @Test
    void theTimeoutEndsAnEndlessLoopAndANewBrowserGoesOnDespiteHangingFiles() {
        SITE.serve("/hangs", WireMock.ok().withFixedDelay(120_000));
        try (SiteVisitor hasty =
                SiteVisitor.open(project, new VisitOptions(false, false, Duration.ofSeconds(6), null))) {
            failure(
                    hasty,
                    SITE.page("/spins", "<h1>Spin</h1><script>setTimeout(() => { for (;;); }, 50)</script>"),
                    "timeout");
            Seen seen = see(
                    hasty,
                    SITE.page(
                            "/waits",
                            "<img src=/hangs><script>onload = () => document.body.append('Loaded')</script>"));

            assertThat(seen.text()).contains("Loaded");
            assertThat(seen.warnings()).containsExactly("not-settled");
        }
    }

    @Test
    void aBrowserThatDiesInTheMiddleOfAPageIsReplaced() {
        List<ProcessHandle> others = ProcessHandle.current().descendants().toList();
        AtomicInteger attempts = new AtomicInteger();
        try (SiteVisitor unlucky = SiteVisitor.open(project, VisitOptions.DEFAULT)) {
            String text = unlucky.visit(SITE.url("/fine"), page -> {
                if (attempts.incrementAndGet() == 1) {
                    ProcessHandle.current()
                            .children()
                            .filter(driver -> !others.contains(driver))
                            .flatMap(ProcessHandle::descendants)
                            .toList()
                            .forEach(ProcessHandle::destroyForcibly);
                    page.tab().pause(Duration.ofSeconds(5));
                }
                return page.tab().text("h1");
            });

            assertThat(text).isEqualTo("Fine");
            assertThat(attempts).hasValue(2);
        }
    }

    @Test
    void aTabThatCrashesTwiceFailsItsPageAndNoOther() {
        assertThatThrownBy(() -> visitor.visit(SITE.url("/fine"), page -> {
                    try {
                        page.tab().startLoading("chrome://crash");
                    } catch (BrowserException aborted) {
                        assertThat(aborted.kind()).isNotEqualTo(BrowserException.Kind.TIMED_OUT);
                    }
                    page.tab().pause(Duration.ofSeconds(5));
                    return true;
                }))
                .isInstanceOfSatisfying(
                        PageFailure.class,
                        failure -> assertThat(failure.code()).isEqualTo(FailureCode.BROWSER_CRASHED));
        assertThat(see(visitor, SITE.url("/fine")).text()).contains("Fine");
    }

    @Test
    void linksMadeByScriptAreSeenWithTheFinalAndTheCanonicalAddress() {
        SITE.page(
                "/new",
                "<link rel=canonical href=/own><a href='javascript:x()'>No</a>"
                        + "<script>setTimeout(() => document.body.insertAdjacentHTML('beforeend', '<a href=late>Late</a>'), 800)</script>");

        assertThat(visitor.links(SITE.serve("/old", WireMock.permanentRedirect("/new"))))
                .isEqualTo(new PageLinks(
                        SITE.url("/new"),
                        SITE.url("/own"),
                        "",
                        List.of(new PageLinks.Link(SITE.url("/late"), "Late", PageLinks.Place.ELSEWHERE)),
                        Set.of("a.")));
    }

    private static String recovering(String path, ResponseDefinitionBuilder... faults) {
        for (int i = 0; i <= faults.length; i++) {
            SITE.server.stubFor(WireMock.get(path)
                    .inScenario(path)
                    .whenScenarioStateIs(i == 0 ? Scenario.STARTED : "" + i)
                    .willSetStateTo("" + Math.min(i + 1, faults.length))
                    .willReturn(i < faults.length ? faults[i] : TestSite.html("Recovered")));
        }
        return SITE.url(path);
    }

    private static Seen see(SiteVisitor through, String url) {
        return Seen.at(through, project.config(), url);
    }

    private static PageFailure failure(SiteVisitor through, String url, String code) {
        PageFailure failure =
                org.assertj.core.api.Assertions.catchThrowableOfType(PageFailure.class, () -> see(through, url));
        assertThat(failure).as(url).isNotNull();
        assertThat(failure.code().id()).as(url + ": " + failure.message()).isEqualTo(code);
        return failure;
    }
}
