package io.sitelift.internal.asset;

import io.sitelift.internal.browser.BrowserException;
import io.sitelift.internal.browser.Chromium;
import io.sitelift.internal.browser.Scripts;
import io.sitelift.internal.browser.World;
import io.sitelift.internal.document.Image;
import java.time.Duration;
import java.util.Base64;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Redraws any picture that a browser can show as a PNG or JPEG. Its browser starts on first use, and loads no page. */
public final class Rasteriser implements AutoCloseable {
    private static final Duration LIMIT = Duration.ofSeconds(60);

    private @Nullable Chromium chromium;
    private @Nullable World world;

    /** What the page's script answers; {@code data} is empty for what is no picture. */
    public record Drawn(String data, String extension, int width, int height) {}

    /** The size is that of the original, though an SVG is drawn at twice that. */
    public Optional<Image> redrawn(byte[] bytes, String extension) {
        if (chromium == null) {
            chromium = Chromium.launch();
        }
        Chromium browser = chromium;
        try {
            Drawn drawn = browser.within(LIMIT, () -> {
                if (world == null) {
                    world = browser.newTab().devTools().isolate(Scripts.bundle(Rasteriser.class, "redraw.js"));
                }
                return world.call(
                        Drawn.class, "redraw", Base64.getEncoder().encodeToString(bytes), extension.equals("svg"));
            });
            return Optional.of(new Image(
                            Base64.getDecoder().decode(drawn.data()), drawn.extension(), drawn.width(), drawn.height()))
                    .filter(image -> image.bytes().length > 0);
        } catch (BrowserException e) {
            close();
            return Optional.empty();
        }
    }

    @Override
    public void close() {
        Optional.ofNullable(chromium).ifPresent(Chromium::close);
        chromium = null;
        world = null;
    }
}
