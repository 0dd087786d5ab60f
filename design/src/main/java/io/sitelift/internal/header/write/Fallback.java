package io.sitelift.internal.header.write;

import io.sitelift.internal.header.design.FontStacks;
import io.sitelift.internal.header.source.SourceHeader;
import java.util.List;

/** Arial, scaled to the width of a web font, so that the rows fit with that font and without it. */
public record Fallback(String family, long percent) {
    private static final double LEAST_DIFFERENCE = 0.02;
    private static final double NARROWEST = 0.7;
    private static final double WIDEST = 1.3;

    static List<Fallback> of(List<SourceHeader.Font> fonts) {
        return fonts.stream()
                .filter(font -> Math.abs(font.relativeWidth() - 1) >= LEAST_DIFFERENCE)
                .flatMap(font -> FontStacks.names(font.family()).stream()
                        .map(name -> new Fallback(
                                name, Math.round(100 * Math.max(NARROWEST, Math.min(WIDEST, font.relativeWidth()))))))
                .toList();
    }

    /** The CSS value, with this face after the font that it stands in for. */
    String addedTo(String value) {
        return value.replace('"' + family + '"', '"' + family + "\", \"" + family + " Fallback\"");
    }
}
