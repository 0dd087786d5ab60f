package io.sitelift.internal.port.code;

import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/** The text of a project's file. Positions count its characters. */
public record Code(String path, String text) {
    /** Replaces the text from {@code start} up to {@code end}. */
    public record Edit(int start, int end, String text) {
        public static Edit insert(int position, String text) {
            return new Edit(position, position, text);
        }
    }

    public int lineAt(int position) {
        return 1 + (int) text.chars().limit(position).filter(c -> c == '\n').count();
    }

    /** The blanks with which the line at this position starts. */
    public String indentAt(int position) {
        return text.substring(text.lastIndexOf('\n', position - 1) + 1, position)
                .replaceFirst("(?s)\\S.*", "");
    }

    /** The numbers of the lines in a range that hold more than comments and brackets. */
    public Set<Integer> linesOfCode(int start, int end) {
        Set<Integer> lines = new TreeSet<>();
        int number = lineAt(start);
        for (String line : text.substring(start, end).split("\n")) {
            if (!line.matches("\\s*(//.*|/\\*.*|\\*.*|[\\s(){}\\[\\];,]*)")) {
                lines.add(number);
            }
            number++;
        }
        return lines;
    }

    public String edited(List<Edit> edits) {
        return edited(0, text.length(), edits);
    }

    /** A range with the edits that lie in it. Of two that overlap, the first counts. */
    public String edited(int start, int end, List<Edit> edits) {
        StringBuilder result = new StringBuilder();
        int done = start;
        for (Edit edit :
                edits.stream().sorted(Comparator.comparingInt(Edit::start)).toList()) {
            if (edit.start() >= done && edit.end() <= end) {
                result.append(text, done, edit.start()).append(edit.text());
                done = edit.end();
            }
        }
        return result.append(text, done, end).toString();
    }
}
