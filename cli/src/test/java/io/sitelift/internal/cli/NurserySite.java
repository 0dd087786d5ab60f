package io.sitelift.internal.cli;

import static com.github.tomakehurst.wiremock.client.WireMock.any;
import static com.github.tomakehurst.wiremock.client.WireMock.anyUrl;
import static com.github.tomakehurst.wiremock.client.WireMock.containing;
import static com.github.tomakehurst.wiremock.client.WireMock.equalTo;
import static com.github.tomakehurst.wiremock.client.WireMock.get;
import static com.github.tomakehurst.wiremock.client.WireMock.ok;
import static com.github.tomakehurst.wiremock.client.WireMock.okForContentType;
import static com.github.tomakehurst.wiremock.client.WireMock.post;
import static com.github.tomakehurst.wiremock.client.WireMock.seeOther;
import static com.github.tomakehurst.wiremock.core.WireMockConfiguration.options;
import static org.assertj.core.api.Assertions.assertThat;

import com.github.tomakehurst.wiremock.WireMockServer;
import io.sitelift.internal.files.Resources;
import io.sitelift.internal.project.Project;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import javax.imageio.ImageIO;

/** Three pages behind a login, two of which are alike. One has markup in its title. */
final class NurserySite implements AutoCloseable {
    static final String MARKUP = "<img src=x onerror=alert(1)>";

    private static final String LOGIN =
            "<form method=post action=/login><input id=user name=user><input id=key name=key type=password><button>Enter</button></form>";

    final WireMockServer server =
            new WireMockServer(options().bindAddress("127.0.0.1").dynamicPort());

    NurserySite() throws IOException {
        server.start();
        server.stubFor(any(anyUrl()).atPriority(9).willReturn(seeOther("/login")));
        server.stubFor(get("/login").willReturn(okForContentType("text/html", LOGIN)));
        server.stubFor(post("/login")
                .withRequestBody(containing("key=russet"))
                .willReturn(seeOther("/").withHeader("Set-Cookie", "pass=1; Path=/")));
        page("/", "Home", "home.html");
        page("/apples", "Apples " + MARKUP.replace("<", "&lt;"), "fruit.html");
        page("/pears", "Pears", "fruit.html");
        file("/field.png", "image/png", png(1200, 500, 0x35603f));
        file("/tree.png", "image/png", png(600, 400, 0x9c6b30));
        file(
                "/squares.ttf",
                "font/ttf",
                Files.readAllBytes(Path.of("../browser/src/test/resources/awkward/squares.ttf")));
    }

    String origin() {
        return "http://127.0.0.1:" + server.port();
    }

    /** It has no mappings yet. */
    Project analysed(Path folder) throws IOException {
        Path list = Files.write(
                folder.resolve("pages.txt"),
                Stream.of("/", "/apples", "/pears").map(path -> origin() + path).toList());
        Path root = folder.resolve("project");
        Sitelift.run(
                "start-analysis", "--url", origin(), "--pages", list, "--cms", "generic", "--yes", "--project", root);
        Project project = Project.open(root, warning -> {});
        project.updateConfig(tree -> tree.putObject("authentication")
                .put("provider", "form")
                .put("loginUrl", origin() + "/login")
                .put("usernameSelector", "#user")
                .put("passwordSelector", "#key")
                .put("submitSelector", "button")
                .put("successSelector", "footer")
                .putObject("credentials")
                .put("username", "gardener")
                .put("password", "russet"));
        Sitelift analysis = Sitelift.run("analyze-page", "--all", "--auth", "--workers", "1", "--project", root);
        assertThat(analysis.status()).as(analysis.err()).isZero();
        return project;
    }

    @Override
    public void close() {
        server.stop();
    }

    private void page(String path, String title, String content) {
        String html =
                resource("frame.html").replace("CONTENT", resource(content)).replace("TITLE", title);
        file(path, "text/html; charset=utf-8", html.getBytes(StandardCharsets.UTF_8));
    }

    private void file(String path, String type, byte[] body) {
        server.stubFor(get(path)
                .withCookie("pass", equalTo("1"))
                .willReturn(ok().withHeader("Content-Type", type).withBody(body)));
    }

    private static String resource(String name) {
        return Resources.text(NurserySite.class, "/site/" + name);
    }

    /** It grows lighter from the left, so that a picture of another size shows. */
    private static byte[] png(int width, int height, int colour) throws IOException {
        BufferedImage image = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
        for (int x = 0; x < width; x++) {
            for (int y = 0; y < height; y++) {
                image.setRGB(x, y, colour + 0x010101 * (90 * x / width));
            }
        }
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        ImageIO.write(image, "png", bytes);
        return bytes.toByteArray();
    }
}
