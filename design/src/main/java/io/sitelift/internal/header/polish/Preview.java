package io.sitelift.internal.header.polish;

import io.sitelift.internal.browser.Chromium;
import io.sitelift.internal.browser.Scripts;
import io.sitelift.internal.browser.Tab;
import io.sitelift.internal.browser.World;
import io.sitelift.internal.checkout.Checkout;
import io.sitelift.internal.document.EdsDocument;
import io.sitelift.internal.document.Flow;
import io.sitelift.internal.document.Section;
import io.sitelift.internal.document.Span;
import io.sitelift.internal.error.ExitStatus;
import io.sitelift.internal.error.SiteliftException;
import io.sitelift.internal.files.AtomicFiles;
import io.sitelift.internal.files.Resources;
import io.sitelift.internal.format.HtmlWriter;
import io.sitelift.internal.header.design.Screen;
import io.sitelift.internal.header.repo.Repository;
import io.sitelift.internal.header.source.Pngs;
import io.sitelift.internal.model.Rect;
import io.sitelift.internal.preview.EdsPage;
import io.sitelift.internal.prompt.PlainText;
import io.sitelift.internal.serve.FolderServer;
import io.sitelift.internal.url.Url;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The new header on a copy of the repository's code, so that the repository itself stays untouched. */
public final class Preview implements AutoCloseable {
    private static final String SCRIPT = Scripts.bundle(Preview.class, "measure.js");
    private static final Duration PATIENCE = Duration.ofSeconds(20);
    private static final Duration LIMIT = Duration.ofSeconds(90);
    private static final String STYLES = "blocks/header/header.css";

    private final Path folder;
    private final FolderServer server;
    private final Chromium chromium;
    private String address = "";
    private @Nullable Tab tab;
    private @Nullable World world;
    private int versions;

    public Preview() {
        chromium = Chromium.launch();
        try {
            folder = Files.createTempDirectory("sitelift-header");
        } catch (IOException e) {
            chromium.close();
            throw SiteliftException.cannotWrite(Path.of(System.getProperty("java.io.tmpdir")), e);
        }
        server = FolderServer.start(folder, "");
    }

    public static boolean hasRuntime(Repository repository) {
        return repository.read("scripts/scripts.js").isPresent();
    }

    /** Opens an empty page under the source's path, where the link to that page is the current one. */
    public void open(Map<String, byte[]> site, Map<String, byte[]> files, String sourceUrl) {
        AtomicFiles.write(
                folder.resolve("footer.plain.html"),
                new HtmlWriter(source -> new HtmlWriter.Placed(source, 0, 0)).plain(blank()));
        site.forEach((path, bytes) -> AtomicFiles.write(folder.resolve(path), bytes));
        files.forEach((path, bytes) -> AtomicFiles.write(folder.resolve(path), bytes));
        boolean hasRuntime = site.containsKey("scripts/scripts.js");
        if (!hasRuntime) {
            AtomicFiles.write(folder.resolve("scripts/scripts.js"), Resources.bytes(Preview.class, "stand-in.js"));
        }
        String head = Checkout.at(folder)
                .readText("head.html")
                .filter(own -> hasRuntime && own.contains("<script"))
                .orElse(null);
        String path = Url.of(sourceUrl).place().replaceFirst("\\.html?$", "");
        path = path.matches("(/[\\w-]{1,80}){1,8}") ? path + "/" : "/";
        AtomicFiles.write(
                folder.resolve("." + path + "index.html"),
                new HtmlWriter(source -> new HtmlWriter.Placed(source, 0, 0)).page(blank(), head));
        address = server.origin() + path;
        chromium.within(LIMIT, () -> {
            EdsPage page = EdsPage.open(chromium, address, PATIENCE);
            tab = page.tab();
            world = page.tab().devTools().isolate(SCRIPT);
            if (page.tab().count("header .nav-row") == 0) {
                String cause = page.fault(List.of("header"))
                        .or(() -> page.tab().errors().stream().findFirst())
                        .orElse("its scripts load no header block");
                throw new SiteliftException(
                        ExitStatus.SOME_FAILED,
                        "The repository's runtime did not show the header ("
                                + PlainText.shortened(cause.replace(server.origin(), ""), 200)
                                + "). Make sure that scripts/scripts.js runs and calls loadHeader.",
                        null);
            }
            return true;
        });
    }

    /** The header under this style sheet. Its picture is at least {@code height} pixels high. */
    Rendering render(Screen screen, String css, int height) {
        Rendering.Boxes boxes = measure(screen.width(), css);
        return new Rendering(boxes, within(() -> picture(screen, Math.max(height, boxes.height()))));
    }

    Rendering.Boxes measure(int width, String css) {
        // Each version has a name of its own, as the browser keeps what it has loaded.
        String name = STYLES.replace(".css", "-" + ++versions + ".css");
        AtomicFiles.write(folder.resolve(name), css);
        return within(() -> {
            tab().resize(width, Screen.DESKTOP.height());
            world().run("restyle", "/" + name);
            return world().call(Rendering.Boxes.class, "measure");
        });
    }

    BufferedImage picture(Screen screen, int height) {
        return Pngs.read(tab().devTools()
                .picture(new Rect(0, 0, screen.width(), Math.max(1, height)), height > screen.height()));
    }

    <T> T within(Supplier<T> work) {
        return chromium.within(LIMIT, work);
    }

    Tab tab() {
        return Objects.requireNonNull(tab);
    }

    World world() {
        return Objects.requireNonNull(world);
    }

    @Override
    public void close() {
        chromium.close();
        server.close();
        try (Stream<Path> files = Files.walk(folder)) {
            files.sorted(Comparator.reverseOrder()).forEach(AtomicFiles::delete);
        } catch (IOException e) {
            throw SiteliftException.cannotRead(folder, e);
        }
    }

    private static EdsDocument blank() {
        return new EdsDocument(List.of(new Section(List.of(Flow.Paragraph.of(Span.text(" "))))));
    }
}
