package io.sitelift.internal.site.look;

import io.sitelift.internal.site.sketch.SlotKinds;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;

/** Deals content to a blueprint's runs, in order and at the least cost. {@code seat} in the new site's script does the same. */
final class Seating {
    private static final int MISCOUNT = 100;
    private static final int WRONG_CELL = 250;
    private static final int AMONG_TEXT = 400;
    private static final int STRANGER = 500;

    private Seating() {}

    /** One piece of content. */
    record Guest(String kind, int cell) {}

    /** Whether the content of each sample would come to lie where it lay. */
    static boolean holds(Blueprint.Box box) {
        List<Blueprint.Run> runs = box.runs();
        for (int sample : samples(runs)) {
            List<Guest> guests = new ArrayList<>();
            List<Integer> counts = new ArrayList<>();
            for (Blueprint.Run run : runs) {
                List<String> kinds = run.seated().getOrDefault(sample, List.of());
                kinds.forEach(kind -> guests.add(new Guest(kind, run.cell())));
                counts.add(kinds.size());
            }
            if (!counts(runs, guests).equals(counts)) {
                return false;
            }
        }
        return true;
    }

    static Set<Integer> samples(List<Blueprint.Run> runs) {
        return runs.stream()
                .flatMap(run -> run.seated().keySet().stream())
                .collect(Collectors.toCollection(TreeSet::new));
    }

    /** How many of the guests each run takes. */
    static List<Integer> counts(List<Blueprint.Run> runs, List<Guest> guests) {
        long[] rest = new long[guests.size() + 1];
        Arrays.fill(rest, 0, guests.size(), Integer.MAX_VALUE);
        int[][] taken = new int[runs.size()][guests.size() + 1];
        for (int r = runs.size() - 1; r >= 0; r--) {
            Blueprint.Run run = runs.get(r);
            int[] costs = guests.stream().mapToInt(guest -> cost(run, guest)).toArray();
            long[] best = new long[rest.length];
            for (int from = 0; from < best.length; from++) {
                best[from] = Long.MAX_VALUE;
                long seats = 0;
                for (int count = 0; from + count < best.length; count++) {
                    seats += count == 0 ? 0 : costs[from + count - 1];
                    long cost = seats
                            + (long) Math.abs(count - run.count()) * (run.many() ? 1 : MISCOUNT)
                            + rest[from + count];
                    if (cost < best[from]) {
                        best[from] = cost;
                        taken[r][from] = count;
                    }
                }
            }
            rest = best;
        }
        List<Integer> counts = new ArrayList<>();
        int from = 0;
        for (int[] choices : taken) {
            counts.add(choices[from]);
            from += choices[from];
        }
        return counts;
    }

    private static int cost(Blueprint.Run run, Guest guest) {
        int kind = run.slot(guest.kind()).isPresent()
                ? 0
                : run.slot(SlotKinds.TEXT).isPresent() ? AMONG_TEXT : STRANGER;
        return kind + (guest.cell() == run.cell() ? 0 : WRONG_CELL);
    }
}
