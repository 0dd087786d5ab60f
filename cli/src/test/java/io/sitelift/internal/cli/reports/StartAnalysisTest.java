package io.sitelift.internal.cli.reports;

import static org.assertj.core.api.Assertions.assertThat;

import com.github.tomakehurst.wiremock.WireMockServer;
import com.github.tomakehurst.wiremock.client.WireMock;
import com.github.tomakehurst.wiremock.core.WireMockConfiguration;
import io.sitelift.internal.config.PageEntry;
import io.sitelift.internal.config.SiteConfig;
import io.sitelift.internal.mapping.Mappings;
import io.sitelift.internal.project.Project;
import io.sitelift.internal.taxonomy.Taxonomy;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StartAnalysisTest {
    private static final WireMockServer SITE =
            new WireMockServer(WireMockConfiguration.options().dynamicPort().bindAddress("127.0.0.1"));
    private static String url;

    @TempDir
    Path folder;

    @BeforeAll
    static void start() {
        SITE.start();
        url = "http://127.0.0.1:" + SITE.port() + "/";
        SITE.stubFor(
                WireMock.get("/")
                        .willReturn(
                                WireMock.okForContentType(
                                        "text/html",
                                        "<meta name=generator content='Elementor 3'><div class=elementor data-elementor-type=page><div class='elementor-element elementor-widget' data-widget_type=heading.default>Hi</div></div>")));
    }

    @AfterAll
    static void stop() {
        SITE.stop();
    }

    @Test
    void theAnswersMakeAProjectAndTheCmsIsDetected() {
        Command.answering(
                        String.join(
                                "\n",
                                folder.toString(),
                                "not a url",
                                url,
                                "",
                                "doccheck",
                                "onetrust",
                                "/",
                                "/about.html",
                                ""),
                        null,
                        "start-analysis")
                .succeeded();

        Project project = Project.open(folder, warning -> {});
        SiteConfig config = project.config();
        assertThat(config.sourceCMS()).isEqualTo("elementor");
        assertThat(config.detection().baseSelectors().widget()).contains("elementor");
        assertThat(config.authentication().provider()).isEqualTo("doccheck");
        assertThat(config.cookieConsent().acceptSelector()).isEqualTo("#onetrust-accept-btn-handler");
        assertThat(config.pages()).extracting(PageEntry::slug).containsExactly("home", "about");
        assertThat(folder.resolve("GOAL.md")).content().contains(url + "about.html", "Elementor");
        assertThat(project.taxonomyFile()).hasContent(Taxonomy.starterText());
        assertThat(Mappings.of(project).mappings()).isEmpty();
        assertThat(Mappings.of(project).matchStyles()).containsOnlyKeys("direct", "split", "indirect", "gap");
    }

    @Test
    void itWorksWhileTheSiteDoesNotAnswer() {
        SITE.stubFor(WireMock.get("/down")
                .willReturn(WireMock.aResponse()
                        .withFault(com.github.tomakehurst.wiremock.http.Fault.CONNECTION_RESET_BY_PEER)));

        Command command = Command.run(folder, "start-analysis", "--url", url + "down", "--yes")
                .succeeded();

        assertThat(command.err()).contains("Could not read");
        assertThat(Project.open(folder, warning -> {}).config().pages()).hasSize(1);
    }

    @Test
    void aProjectIsNeverOverwritten() throws IOException {
        Path config = new Results(folder).project.configFile();
        String before = Files.readString(config);

        Command command = Command.run(folder, "start-analysis", "--url", url, "--yes");

        assertThat(command.status()).isEqualTo(2);
        assertThat(command.err()).contains("holds a project already");
        assertThat(config).hasContent(before);
    }

    @Test
    void aBadAddressOrFolderGetsOneLineAndStatusTwo() throws IOException {
        Path file = Files.writeString(folder.resolve("file"), "");

        assertThat(List.of(
                        Command.run(folder, "start-analysis", "--url", "ftp://example.com", "--yes"),
                        Command.run(folder, "start-analysis", "--yes"),
                        Command.run(file.resolve("project"), "start-analysis", "--url", url, "--yes"),
                        Command.run(folder, "status")))
                .allSatisfy(command -> {
                    assertThat(command.status()).isEqualTo(2);
                    assertThat(command.err()).hasLineCount(1);
                });
    }
}
