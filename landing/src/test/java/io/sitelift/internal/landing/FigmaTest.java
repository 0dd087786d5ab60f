package io.sitelift.internal.landing;

import static com.github.tomakehurst.wiremock.client.WireMock.absent;
import static com.github.tomakehurst.wiremock.client.WireMock.equalTo;
import static com.github.tomakehurst.wiremock.client.WireMock.get;
import static com.github.tomakehurst.wiremock.client.WireMock.getRequestedFor;
import static com.github.tomakehurst.wiremock.client.WireMock.matching;
import static com.github.tomakehurst.wiremock.client.WireMock.ok;
import static com.github.tomakehurst.wiremock.client.WireMock.okJson;
import static com.github.tomakehurst.wiremock.client.WireMock.status;
import static com.github.tomakehurst.wiremock.client.WireMock.urlPathEqualTo;
import static com.github.tomakehurst.wiremock.core.WireMockConfiguration.wireMockConfig;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.github.tomakehurst.wiremock.client.MappingBuilder;
import com.github.tomakehurst.wiremock.junit5.WireMockExtension;
import io.sitelift.internal.error.SiteliftException;
import io.sitelift.internal.files.AtomicFiles;
import io.sitelift.internal.files.Json;
import io.sitelift.internal.landing.figma.FigmaAddress;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FigmaTest {
    @RegisterExtension
    static final WireMockExtension FIGMA = WireMockExtension.newInstance()
            .options(wireMockConfig().dynamicPort().bindAddress("127.0.0.1"))
            .build();

    private static final String NODES = "/v1/files/KEY/nodes";
    private static final List<String> SECTIONS = List.of("navigation", "hero", "cards", "footer");

    @TempDir
    Path folder;

    @Test
    void looseLayersFallIntoSectionsByTheirBands() {
        Generated page = saved(Designs.desktop());

        assertThat(page.keys()).isEqualTo(SECTIONS);
        assertThat(page.at("/hero/linkText")).isEqualTo("Book a boat");
        assertThat(page.at("/cards/title")).isEqualTo("What we offer");
        assertThat(page.at("/cards/items/2/title")).isEqualTo("Barges");
        assertThat(page.json().toString()).doesNotContain("Secret");
        assertThat(page.report().wordsKeptPercent()).isEqualTo(100);
        assertThat(page.vue()).contains("var(--rds-dark-3)", "3.5rem", "font-weight: 800");
    }

    @Test
    void aWholeFileWithASecondFrameGivesThePhoneLayout() {
        ObjectNode file = Json.MAPPER.createObjectNode();
        file.putObject("document")
                .put("type", "DOCUMENT")
                .withArray("children")
                .addObject()
                .put("type", "CANVAS")
                .withArray("children")
                .add(Designs.phone())
                .add(Designs.desktop());

        assertThat(saved(file).vue()).contains("col-6 col-md-4", "clamp(1.875rem");
    }

    @Test
    void answersAreKeptAndPicturesAreFetchedWithoutTheToken() {
        FIGMA.stubFor(nodes().withHeader("X-Figma-Token", equalTo("t0ken"))
                .willReturn(okJson(Designs.answer(Designs.desktop()).toString())));
        FIGMA.stubFor(get("/v1/files/KEY/images")
                .willReturn(okJson("{\"meta\": {\"images\": {\"boat\": \"" + base() + "/boat\"}}}")));
        FIGMA.stubFor(get("/boat").withHeader("X-Figma-Token", absent()).willReturn(ok().withBody(Designs.picture())));

        linked();
        Generated page = linked();

        assertThat(folder.resolve("public" + page.at("/cards/items/0/image")))
                .hasExtension("png")
                .exists();
        assertThat(FIGMA.getAllServeEvents()).hasSize(3);
    }

    @Test
    void aFrameThatIsTooLargeIsReadInParts() {
        ObjectNode shallow = Designs.desktop();
        ObjectNode[] layers =
                shallow.path("children").valueStream().map(JsonNode::deepCopy).toArray(ObjectNode[]::new);
        shallow.path("children").forEach(layer -> ((ObjectNode) layer).retain("id"));
        FIGMA.stubFor(nodes().willReturn(status(400)));
        FIGMA.stubFor(nodes().withQueryParam("depth", equalTo("1"))
                .willReturn(okJson(Designs.answer(shallow).toString())));
        FIGMA.stubFor(nodes().withQueryParam("ids", matching("9:.*"))
                .willReturn(okJson(Designs.answer(layers).toString())));

        assertThat(linked().keys()).isEqualTo(SECTIONS);
    }

    @ParameterizedTest
    @CsvSource({"403, FIGMA_TOKEN", "404, no such file", "429, another 48 hours"})
    void aRefusalNamesItsCause(int code, String cause) {
        FIGMA.stubFor(
                get(urlPathEqualTo("/v1/images/KEY")).willReturn(status(code).withHeader("Retry-After", "172800")));
        FIGMA.stubFor(nodes().willReturn(status(code).withHeader("Retry-After", "172800")));

        assertThatThrownBy(this::linked)
                .isInstanceOf(SiteliftException.class)
                .hasMessageContaining(cause)
                .hasMessageNotContaining("t0ken");
        FIGMA.verify(1, getRequestedFor(urlPathEqualTo(NODES)));
    }

    @Test
    void aShortWaitIsSatOut() {
        FIGMA.stubFor(nodes().inScenario("quota")
                .whenScenarioStateIs("Started")
                .willSetStateTo("free")
                .willReturn(status(429).withHeader("Retry-After", "0")));
        FIGMA.stubFor(nodes().inScenario("quota")
                .whenScenarioStateIs("free")
                .willReturn(okJson(Designs.answer(Designs.desktop()).toString())));

        assertThat(linked().keys()).isEqualTo(SECTIONS);
    }

    @Test
    void aNullNodeFallsBackOnTheRenderedPicture() {
        FIGMA.stubFor(nodes().willReturn(okJson("{\"nodes\": {\"1:2\": null}}")));
        FIGMA.stubFor(get(urlPathEqualTo("/v1/images/KEY"))
                .willReturn(okJson("{\"images\": {\"1:2\": \"" + base() + "/frame\"}}")));
        FIGMA.stubFor(get("/frame").willReturn(ok().withBody(Designs.picture())));

        Generated page = linked();

        assertThat(page.keys()).isEqualTo(SECTIONS);
        assertThat(page.at("/hero/title")).isEqualTo("Boats by the hour");
        assertThat(page.report().warnings()).anyMatch(warning -> warning.contains("picture of the frame"));
    }

    @Test
    @Tag("browser")
    void aPrototypeIsCapturedInTheBrowser() {
        FIGMA.stubFor(get("/proto/KEY/Yard")
                .willReturn(
                        ok("<body style='margin: 0'><img src='/frame.png'>").withHeader("Content-Type", "text/html")));
        FIGMA.stubFor(get("/frame.png").willReturn(ok().withBody(Designs.picture())));

        assertThat(Generated.from(base() + "/proto/KEY/Yard", folder)
                        .run(request -> request.environment = Map.of("FIGMA_API_URL", base()))
                        .at("/hero/title"))
                .isEqualTo("Boats by the hour");
    }

    @Test
    void aLinkGivesItsBranchAndItsNode() {
        assertThat(FigmaAddress.of("https://www.figma.com/design/MAIN/branch/SIDE/Yard?node-id=I2-8%3B1-3&t=x"))
                .extracting(FigmaAddress::key, FigmaAddress::node)
                .containsExactly("SIDE", "I2:8;1:3");
    }

    private Generated saved(JsonNode json) {
        AtomicFiles.write(folder.resolve("design.json"), json.toString());
        return Generated.from(folder.resolve("design.json"), folder.resolve("out"))
                .run();
    }

    private Generated linked() {
        return Generated.from(base() + "/design/KEY/Yard?node-id=1-2", folder)
                .run(request -> request.environment = Map.of("FIGMA_API_URL", base(), "FIGMA_TOKEN", "t0ken"));
    }

    private static MappingBuilder nodes() {
        return get(urlPathEqualTo(NODES));
    }

    private static String base() {
        return "http://127.0.0.1:" + FIGMA.getPort();
    }
}
