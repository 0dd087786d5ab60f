package io.sitelift.internal.snapshot;

import java.util.List;

/**
 * What a full record has besides: all that a rebuild needs of the page's styles.
 *
 * @param names the CSS property of each position in a style
 * @param styles the distinct styles. An element's keep {@code auto}, percentages and {@code fr}
 * @param breakpoints the first width, in pixels, at which each media query gives its other answer
 */
public record FullStyles(
        List<String> names,
        List<List<String>> styles,
        List<Styled> elements,
        List<FontFace> fonts,
        List<Integer> breakpoints) {
    /** An element's styles, as positions in {@code styles}; -1 where it has no such part, or where no state was tried. */
    public record Styled(int node, int own, int before, int after, int hover, int focus) {}

    /**
     * One font-face rule.
     *
     * @param sources the addresses of its file, the preferred first
     * @param used whether the page loaded any face of the family
     */
    public record FontFace(
            String family, String weight, String style, String unicodeRange, List<String> sources, boolean used) {}

    public String value(int style, String name) {
        return styles.get(style).get(names.indexOf(name));
    }
}
