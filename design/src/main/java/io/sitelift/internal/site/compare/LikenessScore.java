package io.sitelift.internal.site.compare;

/**
 * How alike a page, or a part of one, is to the old one. Each figure goes from 0 to 1.
 *
 * @param text the share of the old text that passes every {@link TextCheck}
 * @param paint the share of what is painted behind the text that both pages have
 */
public record LikenessScore(double text, double paint) {
    public double likeness() {
        return Math.sqrt(text * paint);
    }
}
