package io.sitelift.internal.landing.picture;

import io.sitelift.internal.detect.layout.Likeness;
import io.sitelift.internal.landing.picture.Tesseract.Word;
import io.sitelift.internal.landing.shapes.Shape;
import io.sitelift.internal.landing.spec.Field;
import io.sitelift.internal.model.Rect;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** Joins words into lines and lines into paragraphs, and works out their type. */
final class TextLines {
    static final String UNREADABLE = Field.placeholder("unreadable text");
    private static final double SURE = 45;
    private static final double BOLD_STROKE = 0.125;

    private TextLines() {}

    static List<Shape> of(List<Word> words, Ink ink) {
        List<List<Word>> lines = new ArrayList<>();
        for (Word word : words.stream()
                .sorted(Comparator.comparingInt(one -> one.rect().x()))
                .toList()) {
            lines.stream()
                    .filter(line -> continues(line, word))
                    .findFirst()
                    .ifPresentOrElse(line -> line.add(word), () -> lines.add(new ArrayList<>(List.of(word))));
        }
        List<Shape> texts = lines.stream()
                .flatMap(line -> text(line, ink).stream())
                .sorted(Comparator.comparingInt(line -> line.rect().y()))
                .toList();
        return paragraphs(evened(texts));
    }

    private static boolean continues(List<Word> line, Word word) {
        Rect last = line.get(line.size() - 1).rect();
        double size = Math.max(size(line), size(List.of(word)));
        return word.rect().x() - last.right() <= size * 0.75
                && word.rect().y() < last.bottom()
                && last.y() < word.rect().bottom();
    }

    private static Optional<Shape> text(List<Word> line, Ink ink) {
        Rect box = line.stream().map(Word::rect).reduce(Rect.NONE, Rect::union);
        String words = line.stream().map(Word::text).collect(Collectors.joining(" "));
        double confidence =
                line.stream().mapToDouble(Word::confidence).average().orElse(0);
        int size = (int) Math.round(size(line));
        long letters = line.stream()
                .mapToLong(word -> word.text()
                        .codePoints()
                        .filter(Character::isLetterOrDigit)
                        .count())
                .max()
                .orElse(0);
        // Icons come out as a letter or two.
        if (size < 7
                || letters == 0
                || (letters < 3 && confidence < 90 && !words.matches(".*\\d.*"))
                || words.matches("\\p{L}")
                || (confidence < SURE && box.width() < box.height() * 2.5)) {
            return Optional.empty();
        }
        return Optional.of(Shape.text(
                box,
                confidence < SURE ? UNREADABLE : words,
                size,
                ink.stroke(box) / size >= BOLD_STROKE ? 700 : 400,
                ""));
    }

    /** The font's size, from how far the letters of each word reach up and down. */
    private static double size(List<Word> line) {
        double[] sizes = line.stream()
                .mapToDouble(word -> word.rect().height()
                        / ((word.text().matches(".*[\\p{Lu}\\dbdfhijklt'\"“”?!/].*") ? 0.75 : 0.55)
                                + (word.text().matches(".*[gjpqy].*")
                                        ? 0.21
                                        : word.text().contains(",") ? 0.12 : 0)))
                .sorted()
                .toArray();
        return sizes[(sizes.length - 1) / 2];
    }

    /** Measured sizes scatter, so each takes the commonest one near it. */
    private static List<Shape> evened(List<Shape> texts) {
        Map<Integer, Integer> lengths = texts.stream()
                .collect(Collectors.groupingBy(
                        Shape::size,
                        TreeMap::new,
                        Collectors.summingInt(text -> text.content().length())));
        return texts.stream()
                .map(text -> Shape.text(
                        text.rect(),
                        text.content(),
                        lengths.entrySet().stream()
                                .filter(size -> Likeness.ratio(size.getKey(), text.size()) >= 0.86)
                                .max(Map.Entry.comparingByValue())
                                .map(Map.Entry::getKey)
                                .orElse(text.size()),
                        text.weight(),
                        ""))
                .toList();
    }

    private static List<Shape> paragraphs(List<Shape> lines) {
        List<Shape> paragraphs = new ArrayList<>();
        for (Shape line : lines) {
            Optional<Shape> above =
                    paragraphs.stream().filter(text -> runsOn(text, line)).findFirst();
            above.ifPresent(paragraphs::remove);
            paragraphs.add(above.map(text -> Shape.text(
                            text.rect().union(line.rect()),
                            text.content() + " " + line.content(),
                            text.size(),
                            text.weight(),
                            ""))
                    .orElse(line));
        }
        return paragraphs;
    }

    /** A short line was ended on purpose, unless it is a headline's. */
    private static boolean runsOn(Shape above, Shape line) {
        Rect one = above.rect();
        Rect next = line.rect();
        return above.size() == line.size()
                && next.y() - one.bottom() <= line.size() * 0.9
                && (above.content().length() >= 22 || line.size() >= 30)
                && (Math.abs(one.x() - next.x()) <= 8 || Math.abs(one.centreX() - next.centreX()) <= 8);
    }
}
