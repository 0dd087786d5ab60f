package io.sitelift.internal.importing;

import com.fasterxml.jackson.annotation.JsonProperty;
import io.sitelift.internal.files.Fields;
import io.sitelift.internal.loss.Loss;
import io.sitelift.internal.model.Warning;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * The content of import-report.json.
 *
 * @param out the folder that was written
 * @param shared the documents that are no page of the old site: the nav, the footer, fragments and the sample
 * @param spared the files that a person has edited, which were not overwritten
 * @param leftovers the files of an earlier import that no page needs now
 */
public record ImportReport(
        String out,
        List<String> formats,
        Share words,
        Share pictures,
        Share links,
        List<Page> pages,
        List<Page> shared,
        List<Failure> failed,
        int redirects,
        List<String> spared,
        List<Leftover> leftovers) {
    public ImportReport {
        leftovers = Fields.list(leftovers);
    }

    /** How many of the old page's words, pictures or links its document has. */
    public record Share(int kept, int total) {
        private static final Share NONE = new Share(0, 0);

        static Share sum(List<Page> pages, Function<Page, Share> share) {
            return pages.stream()
                    .map(share)
                    .reduce(NONE, (one, other) -> new Share(one.kept + other.kept, one.total + other.total));
        }

        /** Rounded down to a tenth, so that 100 means all. */
        @JsonProperty
        public double percent() {
            return total == 0 ? 100 : Math.floor(1000.0 * kept / total) / 10;
        }

        public String label() {
            return (kept == total ? "100" : String.valueOf(percent())) + "%";
        }
    }

    /**
     * One document.
     *
     * @param slug empty for a shared document
     * @param files one for each format, relative to {@code out}
     * @param notes what needs a person
     * @param lost all that the shares lack, by cause
     * @param chrome what was taken for its header and footer
     */
    public record Page(
            String slug,
            String url,
            String path,
            List<String> files,
            List<String> blocks,
            Share words,
            Share pictures,
            Share links,
            List<Warning> notes,
            List<Loss> lost,
            List<Chrome> chrome) {
        public Page {
            lost = Fields.list(lost);
            chrome = Fields.list(chrome);
        }
    }

    /**
     * A header or a footer, which is not in its page's document.
     *
     * @param text its first words
     * @param path the document that the page shows in its place
     */
    public record Chrome(String type, String text, String path) {}

    /** A file, relative to {@code out}. One that a person has edited is never removed. */
    public record Leftover(String file, boolean edited, boolean removed) {}

    /** A page that could not be imported. */
    public record Failure(String slug, String reason) {}

    public Stream<Warning> allNotes() {
        return Stream.concat(pages.stream(), shared.stream()).flatMap(page -> page.notes().stream());
    }
}
