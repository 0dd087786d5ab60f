package io.sitelift.internal.document;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** Something that stands on lines of its own in a section or a cell. */
public sealed interface Flow {
    /** All its spans in reading order. */
    Stream<Span> allSpans();

    /** The same with the spans of each line changed. Lines that are left empty go. */
    Optional<Flow> rewritten(UnaryOperator<List<Span>> change);

    /** Its words on one line. */
    default String words() {
        StringJoiner words = new StringJoiner(" ");
        rewritten(line -> {
            words.add(Span.words(line));
            return line;
        });
        return words.toString().strip();
    }

    static List<Flow> rewritten(List<Flow> flows, UnaryOperator<List<Span>> change) {
        return flows.stream().flatMap(flow -> flow.rewritten(change).stream()).toList();
    }

    /** A paragraph. One that is a bold or italic link and nothing else becomes a button. */
    record Paragraph(List<Span> spans) implements Flow {
        public static Paragraph of(Span... spans) {
            return new Paragraph(List.of(spans));
        }

        @Override
        public Stream<Span> allSpans() {
            return spans.stream();
        }

        @Override
        public Optional<Flow> rewritten(UnaryOperator<List<Span>> change) {
            return Optional.of(change.apply(spans))
                    .filter(line -> !line.isEmpty())
                    .map(Paragraph::new);
        }
    }

    /** A heading of level 1 to 6. It holds no pictures. */
    record Heading(int level, List<Span> spans) implements Flow {
        @Override
        public Stream<Span> allSpans() {
            return spans.stream();
        }

        @Override
        public Optional<Flow> rewritten(UnaryOperator<List<Span>> change) {
            return Optional.of(change.apply(spans))
                    .filter(line -> !line.isEmpty())
                    .map(line -> new Heading(level, line));
        }
    }

    /** A paragraph that is a quotation. */
    record Quote(List<Span> spans) implements Flow {
        @Override
        public Stream<Span> allSpans() {
            return spans.stream();
        }

        @Override
        public Optional<Flow> rewritten(UnaryOperator<List<Span>> change) {
            return Optional.of(change.apply(spans))
                    .filter(line -> !line.isEmpty())
                    .map(Quote::new);
        }
    }

    /** Preformatted lines. */
    record Code(String text) implements Flow {
        @Override
        public Stream<Span> allSpans() {
            return Stream.of(Span.text(text));
        }

        @Override
        public Optional<Flow> rewritten(UnaryOperator<List<Span>> change) {
            return Optional.of(this);
        }

        @Override
        public String words() {
            return text;
        }
    }

    /**
     * A list, flat as it is in Word: an entry lies within the nearest earlier one of a lower depth.
     *
     * @param start the number of its first entry
     */
    record Bullets(List<Bullet> entries, int start) implements Flow {
        public Bullets(List<Bullet> entries) {
            this(entries, 1);
        }

        @Override
        public Stream<Span> allSpans() {
            return entries.stream().flatMap(entry -> entry.spans().stream());
        }

        @Override
        public Optional<Flow> rewritten(UnaryOperator<List<Span>> change) {
            List<Bullet> kept = new ArrayList<>();
            for (Bullet entry : entries) {
                List<Span> line = change.apply(entry.spans());
                int deepest = kept.isEmpty() ? 0 : kept.get(kept.size() - 1).depth() + 1;
                if (!line.isEmpty()) {
                    kept.add(new Bullet(Math.min(entry.depth(), deepest), entry.numbered(), line));
                }
            }
            return kept.isEmpty() ? Optional.empty() : Optional.of(new Bullets(kept, start));
        }
    }

    /**
     * One entry of a list.
     *
     * @param depth from 0, and at most one more than that of the entry before
     */
    record Bullet(int depth, boolean numbered, List<Span> spans) {}

    /**
     * A real table, which EDS allows only within a block's cell.
     *
     * @param headed whether its first row is its head
     */
    record Grid(boolean headed, List<List<Cell>> rows) implements Flow {
        @Override
        public Stream<Span> allSpans() {
            return Cell.spansOf(rows);
        }

        @Override
        public Optional<Flow> rewritten(UnaryOperator<List<Span>> change) {
            return Optional.of(new Grid(headed, Cell.rewritten(rows, change)));
        }
    }

    /**
     * A block. It stands directly in a section.
     *
     * @param title as an author writes it, such as {@code Cards (dark, two up)}
     */
    record EdsBlock(String title, List<List<Cell>> rows) implements Flow {
        /** A block with one column. */
        public static EdsBlock stacked(String title, List<List<Flow>> cells) {
            return new EdsBlock(
                    title, cells.stream().map(cell -> List.of(new Cell(cell))).toList());
        }

        /** Its name, then its options. */
        public List<String> classes() {
            return EdsNames.blockClasses(title);
        }

        public String name() {
            return classes().get(0);
        }

        @Override
        public Stream<Span> allSpans() {
            return Cell.spansOf(rows);
        }

        @Override
        public Optional<Flow> rewritten(UnaryOperator<List<Span>> change) {
            return Optional.of(new EdsBlock(title, Cell.rewritten(rows, change)));
        }
    }
}
