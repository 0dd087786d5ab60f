package io.sitelift.internal.visit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.github.tomakehurst.wiremock.client.WireMock;
import com.github.tomakehurst.wiremock.core.WireMockConfiguration;
import com.github.tomakehurst.wiremock.verification.LoggedRequest;
import io.sitelift.internal.browser.Chromium;
import io.sitelift.internal.config.SiteConfig;
import io.sitelift.internal.error.SiteliftException;
import io.sitelift.internal.files.AtomicFiles;
import io.sitelift.internal.project.Project;
import io.sitelift.internal.record.Seen;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@Tag("browser")
class GettingInTest {
    private static final String PASSWORD = "s3cret pass&word";
    private static final String FORM = "'usernameSelector': '#u', 'passwordSelector': '#p', 'submitSelector': 'button',"
            + " 'credentials': {'username': 'ed', 'password': '${PASS}'}";
    private static final TestSite SITE =
            new TestSite(WireMockConfiguration.options().dynamicHttpsPort());

    @TempDir
    Path folder;

    @BeforeEach
    void protectTheSite() {
        SITE.server.resetAll();
        SITE.page(
                "/login",
                "<form method=post action=/session><input id=u name=u><input id=p name=p type=password><button>Go</button></form>");
        SITE.page("/session", "Wrong password <input id=p type=password>");
        grant("one");
    }

    @AfterAll
    static void stop() {
        SITE.close();
    }

    @Test
    void allWorkersShareOneLoginWhichIsRenewedWhenItExpiresAndLeavesNoTrace() {
        try (SiteAccess access = access(
                        "'authentication': {'loginUrl': '/login', 'successSelector': '#out', " + FORM + "}",
                        true,
                        PASSWORD);
                SiteVisitor one = access.visitor();
                SiteVisitor other = access.visitor()) {
            assertThat(text(one, "/members")).contains("For members");
            assertThat(text(other, "/members"))
                    .contains("For members", "[hidden]")
                    .doesNotContain(PASSWORD);
            assertThat(SITE.hits("/session")).isEqualTo(1);

            grant("two");

            assertThat(text(one, "/members")).contains("For members");
            assertThat(text(other, "/members")).contains("For members");
            assertThat(SITE.hits("/session")).isEqualTo(2);
        }
    }

    @Test
    void aFormInAnotherHostsFrameMayTakeTwoSteps() {
        SITE.page(
                "/gate",
                "<form action=/search><button>Search</button></form><iframe src=" + SITE.elsewhere("/step1")
                        + "></iframe>");
        SITE.page("/step1", "<form action=/step2><input id=u name=u><button>Next</button></form>");
        SITE.page(
                "/step2",
                "<form method=post action=/check target=_top><input id=p name=p type=password><button>Go</button></form>");
        SITE.server.stubFor(WireMock.post("/check")
                .withFormParam("p", WireMock.equalTo(PASSWORD))
                .willReturn(TestSite.html(
                        "<script>setTimeout(() => location = '" + SITE.url("/back") + "', 500)</script>")));
        SITE.serve("/back", WireMock.temporaryRedirect("/members").withHeader("Set-Cookie", "sid=one"));
        try (SiteAccess access = access("'authentication': {'loginUrl': '/gate', " + FORM + "}", true, PASSWORD);
                SiteVisitor visitor = access.visitor()) {
            assertThat(text(visitor, "/members")).contains("For members");
            SITE.server.verify(1, WireMock.getRequestedFor(WireMock.urlEqualTo("/step2?u=ed")));
            assertThat(SITE.hits("/search")).isZero();
        }
    }

    @Test
    void aWrongPasswordIsTriedOnceAndNeverQuoted() {
        try (SiteAccess access = access("'authentication': {'loginUrl': '/login', " + FORM + "}", true, "mistaken-1");
                SiteVisitor visitor = access.visitor()) {
            assertFails(visitor, "/members", FailureCode.LOGIN_FAILED);
            assertThatThrownBy(() -> text(visitor, "/members"))
                    .hasMessageContaining("credentials")
                    .hasMessageNotContaining("mistaken");
            assertThat(SITE.hits("/session")).isEqualTo(1);
        }
    }

    @Test
    void credentialsAreNotTypedIntoAHostThatNobodyNamed() {
        SITE.serve("/", WireMock.temporaryRedirect(SITE.elsewhere("/login")));
        try (SiteAccess access = access("'authentication': {" + FORM + "}", true, PASSWORD);
                SiteVisitor visitor = access.visitor()) {
            assertFails(visitor, "/members", FailureCode.LOGIN_FAILED);
            assertThat(SITE.hits("/session")).isZero();
        }
    }

    @Test
    void anUnsetVariableIsNamedBeforeAnyBrowserStarts() {
        assertThatThrownBy(() -> access("'browser': {'headers': {'X-Key': '${MISSING}'}}", false, ""))
                .isInstanceOf(SiteliftException.class)
                .hasMessageContaining("export MISSING=");
    }

    @Test
    void aLoginMadeByHandIsKeptForLaterRunsUntilItExpires() {
        SITE.serve("/sso", WireMock.temporaryRedirect(SITE.elsewhere("/provider")));
        // The script stands in for the person.
        SITE.page(
                "/provider",
                "Who are you?<script>setTimeout(() => location = '" + SITE.url("/back") + "', 900)</script>");
        SITE.serve("/back", WireMock.temporaryRedirect("/members").withHeader("Set-Cookie", "sid=one"));
        String config = "'authentication': {'provider': 'sso', 'loginUrl': '/sso'}";
        Project project = SITE.project(folder, config);
        try (SiteAccess access = access(config, true, "");
                Chromium window = Chromium.launch()) {
            new SavedLogin(project).write(new LoginByHand(project.config(), access).await(window));
        }

        try (SiteAccess access = access(config, true, "");
                SiteVisitor visitor = access.visitor()) {
            assertThat(text(visitor, "/members")).contains("For members");
            grant("two");
            assertThatThrownBy(() -> text(visitor, "/members")).hasMessageContaining("expired");
        }
        assertThat(folder.resolve(".sitelift/.gitignore")).hasContent("*");
    }

    @Test
    void theRecipeGoesToTheSiteAndItsSecretsNowhereElse() {
        SITE.server.stubFor(WireMock.get("/staging")
                .withBasicAuth("ed", PASSWORD)
                .withHeader("X-Allow", WireMock.equalTo("token-123"))
                .withHeader("User-Agent", WireMock.equalTo("Audit/1"))
                .withHeader("Accept-Language", WireMock.containing("de-CH"))
                .withCookie("region", WireMock.equalTo("ch"))
                .willReturn(
                        TestSite.html("Staging token-123<img src=" + SITE.elsewhere("/pixel") + "><img src=/hop>")));
        SITE.serve("/hop", WireMock.temporaryRedirect(SITE.elsewhere("/pixel?hopped")));
        try (SiteAccess access = access(
                        "'browser': {'basicAuth': {'username': 'ed', 'password': '${PASS}'}, 'headers': {'X-Allow':"
                                + " 'token-123'}, 'userAgent': 'Audit/1', 'locale': 'de-CH', 'cookies': {'region': 'ch'}}",
                        false,
                        PASSWORD);
                SiteVisitor visitor = access.visitor()) {
            assertThat(text(visitor, "/staging")).contains("Staging [hidden]");
        }
        List<LoggedRequest> foreign = SITE.server.findAll(WireMock.getRequestedFor(WireMock.urlPathEqualTo("/pixel")));
        assertThat(foreign)
                .hasSize(2)
                .allSatisfy(request -> assertThat(request.getAllHeaderKeys())
                        .noneMatch(name -> name.matches("(?i)authorization|x-allow|cookie")));
    }

    @Test
    void withoutSettingsEachBarrierIsNamedAndAStagingCertificateCanBeAccepted() {
        String secure = "https://127.0.0.1:" + SITE.server.httpsPort() + "/open";
        SITE.page("/open", "Open");
        SITE.serve("/basic", WireMock.unauthorized().withHeader("WWW-Authenticate", "Basic realm=x"));
        try (SiteAccess access = access("'pages': []", false, "");
                SiteVisitor visitor = access.visitor()) {
            assertFails(visitor, "/members", FailureCode.LOGIN_REQUIRED);
            assertThatThrownBy(() -> text(visitor, "/basic")).hasMessageContaining("browser.basicAuth");
            assertThatThrownBy(() -> visitor.links(secure)).hasMessageContaining("acceptInvalidCertificates");
        }
        try (SiteAccess access = access("'browser': {'acceptInvalidCertificates': true}", false, "");
                SiteVisitor visitor = access.visitor()) {
            assertThat(visitor.links(secure).url()).isEqualTo(secure);
        }
    }

    @Test
    void requestsGoThroughTheProxyWithItsLogin() {
        org.junit.jupiter.api.Assumptions.assumeFalse(
                launcherForbidsProxies(), "SITELIFT_BROWSER passes --no-proxy-server");
        try (TestSite proxy = new TestSite()) {
            proxy.serve("/behind", WireMock.status(407).withHeader("Proxy-Authenticate", "Basic realm=x"));
            proxy.server.stubFor(WireMock.get("/behind")
                    .withHeader("Proxy-Authorization", WireMock.equalTo("Basic ZWQ6cHctMTIz"))
                    .willReturn(TestSite.html("From the proxy")));
            try (SiteAccess access = access(
                            "'browser': {'proxy': {'server': '" + proxy.url("")
                                    + "', 'username': 'ed', 'password': '${PASS}'}}",
                            false,
                            "pw-123");
                    SiteVisitor visitor = access.visitor()) {
                assertThat(text(visitor, "/behind")).contains("From the proxy");
            }
        }
    }

    private static boolean launcherForbidsProxies() {
        java.io.File launcher = new java.io.File(System.getenv().getOrDefault("SITELIFT_BROWSER", ""));
        return launcher.isFile()
                && launcher.length() < 10_000
                && new String(AtomicFiles.read(launcher.toPath()), StandardCharsets.UTF_8)
                        .contains("--no-proxy-server");
    }

    /** From now on, only this session is valid, and the right password gives it. */
    private static void grant(String session) {
        SITE.serve("/members", WireMock.temporaryRedirect("/login"));
        SITE.server.stubFor(WireMock.get("/members")
                .withCookie("sid", WireMock.equalTo(session))
                .willReturn(TestSite.html(
                        "For members, with " + PASSWORD.replace("&", "&amp;") + " <a id=out href=/out>Out</a>")));
        SITE.server.stubFor(WireMock.post("/session")
                .withFormParam("u", WireMock.equalTo("ed"))
                .withFormParam("p", WireMock.equalTo(PASSWORD))
                .willReturn(WireMock.seeOther("/members").withHeader("Set-Cookie", "sid=" + session)));
    }

    private SiteAccess access(String fields, boolean auth, String password) {
        Project project = SITE.project(folder, fields);
        return new SiteAccess(
                project,
                project.config(),
                new VisitOptions(auth, false, Duration.ofSeconds(60), null),
                Map.of("PASS", password));
    }

    private static String text(SiteVisitor visitor, String path) {
        return Seen.at(visitor, SiteConfig.defaults(), SITE.url(path)).text();
    }

    private static void assertFails(SiteVisitor visitor, String path, FailureCode code) {
        assertThatThrownBy(() -> text(visitor, path))
                .isInstanceOfSatisfying(
                        PageFailure.class, failure -> assertThat(failure.code()).isEqualTo(code));
    }
}
