package io.sitelift.internal.error;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;

/** Finds what a person probably meant by a name that does not exist. */
public final class NearNames {
    private static final int MOST = 5;

    private NearNames() {}

    /** Up to five of the names, nearest first; none if nothing is close. */
    public static List<String> of(String typed, Collection<String> names) {
        String wanted = typed.toLowerCase(Locale.ROOT);
        int limit = Math.max(2, wanted.length() / 3);
        return names.stream()
                .filter(name -> cost(wanted, name) <= limit)
                .sorted(Comparator.<String>comparingInt(name -> cost(wanted, name))
                        .thenComparing(name -> name))
                .limit(MOST)
                .toList();
    }

    private static int cost(String wanted, String name) {
        String known = name.toLowerCase(Locale.ROOT);
        int edits = distance(wanted, known);
        return known.contains(wanted) || wanted.contains(known) ? Math.min(2, edits) : edits;
    }

    private static int distance(String a, String b) {
        int[] row = IntStream.rangeClosed(0, b.length()).toArray();
        for (int i = 1; i <= a.length(); i++) {
            int diagonal = row[0];
            row[0] = i;
            for (int j = 1; j <= b.length(); j++) {
                int swap = diagonal + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                diagonal = row[j];
                row[j] = Math.min(swap, Math.min(row[j], row[j - 1]) + 1);
            }
        }
        return row[b.length()];
    }
}
