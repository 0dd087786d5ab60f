package io.sitelift.internal.render;

import io.pebbletemplates.pebble.PebbleEngine;
import io.pebbletemplates.pebble.loader.ClasspathLoader;
import io.sitelift.internal.files.Digests;
import io.sitelift.internal.files.Resources;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;

/** Fills a template: as Markdown if its name ends in .md, else as HTML. Safe to call from many threads. */
public final class Renderer {
    private static final PebbleEngine HTML = engine().build();
    private static final PebbleEngine MARKDOWN = engine().addEscapingStrategy("markdown", Markdown::escape)
            .defaultEscapingStrategy("markdown")
            .newLineTrimming(false)
            .build();

    private Renderer() {}

    /** The template finds the record under the name {@code view}. */
    public static String render(String template, Record view) {
        StringWriter text = new StringWriter();
        try {
            engineFor(template).getTemplate(template).evaluate(text, Map.of("view", view), Locale.ROOT);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text.toString();
    }

    /** Changes when one of these templates, styles or scripts does. */
    public static String fingerprint(String... resources) {
        return Digests.of(Arrays.stream(resources)
                .map(name -> Resources.text(Renderer.class, name))
                .collect(Collectors.joining()));
    }

    /** Compiles templates ahead of their use. */
    public static void prepare(String... templates) {
        for (String template : templates) {
            engineFor(template).getTemplate(template);
        }
    }

    private static PebbleEngine engineFor(String template) {
        return template.endsWith(".md") ? MARKDOWN : HTML;
    }

    private static PebbleEngine.Builder engine() {
        ClasspathLoader loader = new ClasspathLoader(Renderer.class.getClassLoader());
        loader.setPrefix("io/sitelift/internal/render");
        loader.setSuffix(".peb");
        return new PebbleEngine.Builder()
                .loader(loader)
                .strictVariables(true)
                .autoEscaping(true)
                .extension(new Filters());
    }
}
