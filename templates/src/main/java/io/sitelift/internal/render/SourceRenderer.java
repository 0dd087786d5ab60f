package io.sitelift.internal.render;

import io.pebbletemplates.pebble.PebbleEngine;
import io.pebbletemplates.pebble.lexer.Syntax;
import io.pebbletemplates.pebble.loader.ClasspathLoader;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.Locale;
import java.util.Map;

/**
 * Fills templates of source code, whose own language uses braces: they say [[ value ]] and [% tag %]. Nothing is escaped,
 * so a view may hold only names and expressions that the program has checked.
 */
public final class SourceRenderer {
    private static final PebbleEngine ENGINE = new PebbleEngine.Builder()
            .loader(new ClasspathLoader(SourceRenderer.class.getClassLoader()))
            .syntax(new Syntax.Builder()
                    .setPrintOpenDelimiter("[[")
                    .setPrintCloseDelimiter("]]")
                    .setExecuteOpenDelimiter("[%")
                    .setExecuteCloseDelimiter("%]")
                    .setCommentOpenDelimiter("[#")
                    .setCommentCloseDelimiter("#]")
                    .setEnableNewLineTrimming(false)
                    .build())
            .strictVariables(true)
            .autoEscaping(false)
            .build();

    private SourceRenderer() {}

    /** The template lies beside the record's class, and finds the record under the name {@code view}. */
    public static String render(String template, Record view) {
        StringWriter text = new StringWriter();
        try {
            ENGINE.getTemplate(view.getClass().getPackageName().replace('.', '/') + "/" + template)
                    .evaluate(text, Map.of("view", view), Locale.ROOT);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text.toString();
    }
}
