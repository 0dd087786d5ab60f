package io.sitelift.internal.site.look;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Which item each row of a block looks like, however many rows it has.
 *
 * @param lead the items of the first rows
 * @param cycle those that the further rows take in turn
 * @param last that of the last row; -1 if it has none of its own
 */
public record Rhythm(List<Integer> lead, List<Integer> cycle, int last) {
    static Rhythm of(List<Integer> rows) {
        int size = rows.size();
        int end = rows.get(size - 1);
        boolean ownEnd = size >= 3
                && rows.indexOf(end) == size - 1
                && rows.stream().distinct().count() < size;
        List<Integer> body = ownEnd ? rows.subList(0, size - 1) : rows;
        int last = ownEnd ? end : -1;
        for (int period = 1; period <= body.size(); period++) {
            boolean recurs =
                    period * 2 <= body.size() || body.stream().distinct().count() == body.size();
            if (recurs && repeats(body, period)) {
                return new Rhythm(List.of(), List.copyOf(body.subList(0, period)), last);
            }
        }
        int usual = body.stream()
                .max(Comparator.comparingInt(item -> Collections.frequency(body, item)))
                .orElseThrow();
        int length = body.size();
        while (length > 0 && body.get(length - 1) == usual) {
            length--;
        }
        return new Rhythm(List.copyOf(body.subList(0, length)), List.of(usual), last);
    }

    int itemAt(int row, int rows) {
        if (last >= 0 && row == rows - 1) {
            return last;
        }
        return row < lead.size() ? lead.get(row) : cycle.get((row - lead.size()) % cycle.size());
    }

    private static boolean repeats(List<Integer> rows, int period) {
        return IntStream.range(period, rows.size()).allMatch(i -> rows.get(i).equals(rows.get(i - period)));
    }
}
