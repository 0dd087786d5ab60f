package io.sitelift.internal.detect.layout;

import io.sitelift.internal.model.Rect;
import io.sitelift.internal.page.PageTree;
import io.sitelift.internal.page.Words;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * The measures against which a page's blocks are judged.
 *
 * @param width the window's width
 * @param screen the window's height
 * @param bodySize the font size of running text
 * @param content the box around all of the content
 * @param headings the texts that are marked as headings, or are larger than running text
 */
public record PageMeasures(int width, int screen, double bodySize, Rect content, List<Atom> headings) {
    public static PageMeasures of(PageTree page, Block root) {
        Map<Long, Integer> lengthBySize = new TreeMap<>();
        root.content()
                .texts()
                .forEach(text -> lengthBySize.merge(Math.round(text.fontSize()), text.length(), Integer::sum));
        long commonest = lengthBySize.entrySet().stream()
                .max(Map.Entry.comparingByValue())
                .map(Map.Entry::getKey)
                .orElse(16L);
        Rect content = root.ink();
        double bodySize = Math.max(11, Math.min(commonest, 19));
        return new PageMeasures(
                page.snapshot().width(),
                page.snapshot().viewport().height(),
                bodySize,
                content,
                root.atoms().stream().filter(atom -> isHeading(atom, bodySize)).toList());
    }

    public static PageMeasures empty(PageTree page) {
        return new PageMeasures(
                page.snapshot().width(), page.snapshot().viewport().height(), 16, Rect.NONE, List.of());
    }

    /** Whether the block has the width of the page to itself. */
    public boolean spans(Block block) {
        return block.frame().width() >= Math.min(width * 0.9, content.width() * 0.97);
    }

    public boolean isHeading(Atom atom) {
        return isHeading(atom, bodySize);
    }

    private static boolean isHeading(Atom atom, double bodySize) {
        return atom.is(Atom.Kind.TEXT)
                && atom.length() <= 200
                && (atom.inHeading() || (atom.fontSize() >= bodySize * 1.3 && atom.length() <= 120));
    }

    /** Text as large as the title of a page or of a section. */
    public boolean isHeadline(Atom atom) {
        return atom.is(Atom.Kind.TEXT)
                && atom.fontSize() >= Math.max(24, bodySize * 1.7)
                && Words.hasLetters(atom.text());
    }
}
