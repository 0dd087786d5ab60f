package io.sitelift.internal.site.asset;

import io.sitelift.internal.browser.Chromium;
import io.sitelift.internal.browser.Scripts;
import io.sitelift.internal.browser.World;
import io.sitelift.internal.files.Digests;
import java.time.Duration;
import java.util.Base64;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A browser that measures fonts and traces their symbols. It starts when it is first needed. */
public final class FontLab implements AutoCloseable {
    /** The size in which symbols are traced. */
    static final int EM = 256;

    private static final String SCRIPT = Scripts.bundle(FontLab.class, "glyphs.js");
    private static final Duration LIMIT = Duration.ofSeconds(60);

    private final Map<String, Boolean> loaded = new HashMap<>();
    private @Nullable Chromium chromium;
    private @Nullable World world;

    record Loaded(boolean loaded) {}

    /** Its text's width against another font's, and how far it reaches above and below the line, in ems. */
    record Metrics(double ratio, double ascent, double descent) {}

    /** {@code top} is how far its box reaches above the line. */
    record Traced(String path, int width, int top, int height) {}

    Optional<Metrics> measure(byte[] font, String other) {
        return load(font).map(family -> call(Metrics.class, "measure", family, other));
    }

    /** Empty if the font lacks the symbol. */
    Optional<Traced> trace(byte[] font, String text) {
        return load(font)
                .map(family -> call(Traced.class, "trace", family, text))
                .filter(traced -> !traced.path().isEmpty() && traced.width() > 0);
    }

    @Override
    public void close() {
        Optional.ofNullable(chromium).ifPresent(Chromium::close);
    }

    private Optional<String> load(byte[] font) {
        String family = "f" + Digests.of(font);
        boolean usable = loaded.computeIfAbsent(
                family,
                first -> call(
                                Loaded.class,
                                "loadFont",
                                family,
                                Base64.getEncoder().encodeToString(font))
                        .loaded());
        return usable ? Optional.of(family) : Optional.empty();
    }

    private <T> T call(Class<T> result, String function, Object... arguments) {
        if (chromium == null || world == null) {
            chromium = Chromium.launch();
            world = chromium.newTab().devTools().isolate(SCRIPT);
        }
        World ready = world;
        return chromium.within(LIMIT, () -> ready.call(result, function, arguments));
    }
}
