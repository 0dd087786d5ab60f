package io.sitelift.internal.error;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.ToIntFunction;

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

    /** The name of which the typed one is a slip or the beginning. Stricter than {@link #of}, as it may be no mistake. */
    public static Optional<String> misspelt(String typed, Collection<String> names) {
        String wanted = typed.toLowerCase(Locale.ROOT).replaceAll("[-_ ]", "");
        int limit = 1 + wanted.length() / 6;
        ToIntFunction<String> slips = name -> {
            String known = name.toLowerCase(Locale.ROOT);
            int edits = distance(wanted, known);
            return wanted.length() > 3 && known.startsWith(wanted) ? Math.min(limit, edits) : edits;
        };
        return names.stream()
                .filter(name -> slips.applyAsInt(name) <= limit)
                .min(Comparator.comparingInt(slips).thenComparing(name -> name));
    }

    private static int cost(String wanted, String name) {
        String known = name.toLowerCase(Locale.ROOT);
        int edits = distance(wanted, known);
        return known.contains(wanted) || wanted.contains(known) ? Math.min(2, edits) : edits;
    }

    /** Letters added, dropped, changed or swapped with their neighbour. */
    private static int distance(String a, String b) {
        int[][] edits = new int[a.length() + 1][b.length() + 1];
        for (int i = 0; i <= a.length(); i++) {
            for (int j = 0; j <= b.length(); j++) {
                if (i == 0 || j == 0) {
                    edits[i][j] = i + j;
                    continue;
                }
                int changed = edits[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                boolean swapped =
                        i > 1 && j > 1 && a.charAt(i - 1) == b.charAt(j - 2) && a.charAt(i - 2) == b.charAt(j - 1);
                edits[i][j] = Math.min(
                        swapped ? Math.min(changed, edits[i - 2][j - 2] + 1) : changed,
                        Math.min(edits[i - 1][j], edits[i][j - 1]) + 1);
            }
        }
        return edits[a.length()][b.length()];
    }
}
