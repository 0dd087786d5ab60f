package io.sitelift.internal.visit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.github.tomakehurst.wiremock.client.WireMock;
import io.sitelift.internal.browser.Chromium;
import io.sitelift.internal.project.Project;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The user name reaches its field, whatever that is called and whichever other fields the page has. */
@Tag("browser")
class LoginFieldsTest {
    private static final TestSite SITE = new TestSite();
    private static final String PASSWORD = "<input type=password name=p><button>Go</button>";
    private static Chromium chromium;

    @TempDir
    Path folder;

    @BeforeAll
    static void start() {
        chromium = Chromium.launch();
    }

    @AfterAll
    static void stop() {
        chromium.close();
        SITE.close();
    }

    @BeforeEach
    void acceptAnyone() {
        SITE.server.resetAll();
        SITE.page("/session", "Welcome");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '~', textBlock = """
            <input name=email>                                                        ~ email=ed&p=secret-1
            <input id=username name=u>                                                ~ u=ed&p=secret-1
            <input type=checkbox name=keep_user><input name=k17>                      ~ k17=ed&p=secret-1
            <input name=user><input name=branch>                                      ~ user=ed&branch=&p=secret-1
            <p><input type=email name=news></p><div><p><input name=k17></p>           ~ news=&k17=ed&p=secret-1
            <p>The password alone                                                     ~ p=secret-1
            """)
    void theNameIsSentInItsField(String fields, String sent) {
        SITE.page(
                "/login",
                "<form><input name=q></form><form method=post action=/session>" + fields + PASSWORD + "</form>");

        logIn("");

        SITE.server.verify(
                1, WireMock.postRequestedFor(WireMock.urlEqualTo("/session")).withRequestBody(WireMock.equalTo(sent)));
    }

    @Test
    void aSelectorThatMatchesNothingIsBlamedAndNothingIsSent() {
        SITE.page("/login", "<form method=post action=/session><input name=u>" + PASSWORD + "</form>");

        assertThatThrownBy(() -> logIn("'usernameSelector': '#name', "))
                .hasMessageContaining("usernameSelector \"#name\"")
                .hasMessageNotContaining("credentials");
        assertThat(SITE.hits("/session")).isZero();
    }

    private void logIn(String fields) {
        Project project = SITE.project(
                folder,
                "'authentication': {" + fields
                        + "'loginUrl': '/login', 'credentials': {'username': 'ed', 'password': 'secret-1'}}");
        try (SiteAccess access = SiteAccess.open(project, VisitOptions.DEFAULT)) {
            new FormLogin(project.config(), new Secrets(Map.of())).logIn(chromium, access);
        }
    }
}
