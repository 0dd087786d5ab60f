package io.sitelift.internal.cli;

import static com.github.tomakehurst.wiremock.client.WireMock.equalTo;
import static com.github.tomakehurst.wiremock.client.WireMock.get;
import static com.github.tomakehurst.wiremock.client.WireMock.ok;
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
import java.util.List;
import javax.imageio.ImageIO;

/** A small site with everything that an import can trip over. Its files answer only with the project's header. */
final class OldSite implements AutoCloseable {
    private static final List<String> PAGES =
            List.of("/", "/Guide_Book.html", "/guide-book", "/%D0%9E-%D0%BD%D0%B0%D1%81.html");

    final WireMockServer server =
            new WireMockServer(options().bindAddress("127.0.0.1").dynamicPort());

    OldSite() throws IOException {
        server.start();
        page(PAGES.get(0), resource("home.html"));
        page(PAGES.get(1), resource("guide.html"));
        page(PAGES.get(2), "<section><h1>Terms</h1><p>Pay before you sail.</p></section>");
        String russian = resource("frame.html")
                .replace("CONTENT", "<section><h1>О нас</h1><p>Мы продаём канаты.</p></section>")
                .replace("Quay. <a", "Все права на этот сайт защищены. <a");
        file(PAGES.get(3), "text/html; charset=utf-8", russian.getBytes(StandardCharsets.UTF_8));
        server.stubFor(get("/frame").willReturn(ok("A chart")));
        file("/img/small.png", "image/png", png(40, 30));
        file("/img/large.png", "image/png", png(800, 600));
        file("/img/copy-of-large.png", "application/octet-stream", png(800, 600));
        file("/img/wide.png", "image/png", png(1440, 400));
        file(
                "/img/heavy.svg",
                "image/svg+xml",
                ("<svg xmlns='http://www.w3.org/2000/svg' width='200' height='100'>"
                                + "<rect width='90' height='90'/>".repeat(1500) + "</svg>")
                        .getBytes(StandardCharsets.UTF_8));
        file("/files/Price%20List.pdf", "application/pdf", "%PDF-1.4".getBytes(StandardCharsets.UTF_8));
    }

    /** Analyses it and takes the suggested mappings. */
    Project analysed(Path folder) throws IOException {
        String origin = "http://127.0.0.1:" + server.port();
        Path list = Files.write(
                folder.resolve("pages.txt"),
                PAGES.stream().map(path -> origin + path).toList());
        Path root = folder.resolve("project");
        assertThat(Sitelift.run("start-analysis", "--url", origin, "--pages", list, "--yes", "--project", root)
                        .status())
                .isZero();
        Project project = Project.open(root, warning -> {});
        project.updateConfig(
                tree -> tree.withObjectProperty("browser").putObject("headers").put("X-Pass", "open"));
        project.updateConfig(tree -> tree.withObjectProperty("detection")
                .putObject("anatomy")
                .putObject("card")
                .put("price", ".price"));
        Sitelift analysis = Sitelift.run("analyze-page", "--all", "--workers", "1", "--project", root);
        assertThat(analysis.status()).as(analysis.err()).isZero();
        assertThat(Sitelift.run("map-to-eds", "--suggest", "--project", root).status())
                .isZero();
        return project;
    }

    @Override
    public void close() {
        server.stop();
    }

    private void page(String path, String content) {
        file(
                path,
                "text/html; charset=utf-8",
                resource("frame.html").replace("CONTENT", content).getBytes(StandardCharsets.UTF_8));
    }

    private void file(String path, String type, byte[] body) {
        server.stubFor(get(path)
                .withHeader("X-Pass", equalTo("open"))
                .willReturn(ok().withHeader("Content-Type", type).withBody(body)));
    }

    private static String resource(String name) {
        return Resources.text(OldSite.class, "/import/" + name);
    }

    private static byte[] png(int width, int height) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        ImageIO.write(new BufferedImage(width, height, BufferedImage.TYPE_BYTE_GRAY), "png", bytes);
        return bytes.toByteArray();
    }
}
