package io.sitelift.internal.document;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;

/** Gives the headings of one document, in their order, the ids that EDS gives them. */
public final class HeadingIds {
    private final Map<String, Integer> seen = new HashMap<>();

    /** The id of the first heading with these words. */
    public static String plain(String words) {
        return words.toLowerCase(Locale.ROOT)
                .replaceAll("[^\\p{IsAlphabetic}\\p{M}\\p{Nd}\\p{Pc} -]", "")
                .replace(' ', '-')
                .replaceFirst("^\\d+-+", "");
    }

    /** The headings among some flows, those within blocks too. */
    public static Stream<Flow.Heading> headings(Stream<Flow> flows) {
        return flows.flatMap(flow -> {
            if (flow instanceof Flow.Heading heading) {
                return Stream.of(heading);
            }
            List<List<Cell>> rows = flow instanceof Flow.EdsBlock block
                    ? block.rows()
                    : flow instanceof Flow.Grid grid ? grid.rows() : List.of();
            return headings(rows.stream().flatMap(List::stream).flatMap(cell -> cell.content().stream()));
        });
    }

    public String next(Flow.Heading heading) {
        String plain = plain(heading.words());
        String id = plain;
        while (seen.containsKey(id)) {
            id = plain + "-" + seen.merge(plain, 1, Integer::sum);
        }
        seen.put(id, 0);
        return id;
    }
}
