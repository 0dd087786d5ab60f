package io.sitelift.internal.export;

import io.sitelift.internal.config.Slugs;
import io.sitelift.internal.office.Csv;
import java.util.List;
import java.util.stream.Stream;

/** A sheet's content. A cell is a {@link String} or an {@link Integer}. */
record SheetContent(String name, List<String> header, List<List<Object>> rows) {
    String fileName() {
        return Slugs.words(name) + ".csv";
    }

    String csv() {
        return Csv.write(Stream.concat(Stream.of(List.<Object>copyOf(header)), rows.stream())
                .toList());
    }
}
