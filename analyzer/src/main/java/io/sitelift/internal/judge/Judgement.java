package io.sitelift.internal.judge;

import io.sitelift.internal.error.SiteliftException;
import io.sitelift.internal.files.AtomicFiles;
import io.sitelift.internal.files.Fields;
import io.sitelift.internal.files.JsonFiles;
import io.sitelift.internal.project.PageFolder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * What is kept of a page's detection, so that unchanged work is skipped and pages can be compared without their snapshots.
 *
 * @param inputs a fingerprint of the record, the settings and the program
 * @param settings a fingerprint of the settings alone; empty if an earlier release judged the page
 * @param pictures for each picture that was drawn, a fingerprint of what it shows
 * @param edges the page's edges
 * @param chromeEdges those of them that were taken as chrome
 * @param outline the types of its content, in order
 * @param wording for each component that could be a fragment, a fingerprint of its type and words
 * @param matched the typed selectors that match here
 * @param written a fingerprint of components.json as it was last written
 * @param completion a fingerprint of what the site's other pages have added to that file; empty before they have
 */
record Judgement(
        String inputs,
        String settings,
        Map<String, String> pictures,
        List<String> edges,
        List<String> chromeEdges,
        List<String> outline,
        Map<String, String> wording,
        List<String> matched,
        String written,
        String completion) {
    Judgement {
        inputs = Fields.text(inputs);
        settings = Fields.text(settings);
        pictures = Fields.map(pictures);
        edges = Fields.list(edges);
        chromeEdges = Fields.list(chromeEdges);
        outline = Fields.list(outline);
        wording = Fields.map(wording);
        matched = Fields.list(matched);
        written = Fields.text(written);
        completion = Fields.text(completion);
    }

    /** Empty if there is none, or if it is damaged: it can always be worked out again. */
    static Optional<Judgement> of(PageFolder folder) {
        try {
            return JsonFiles.readIfPresent(file(folder), Judgement.class);
        } catch (SiteliftException damaged) {
            return Optional.empty();
        }
    }

    static void forget(PageFolder folder) {
        AtomicFiles.delete(file(folder));
    }

    void save(PageFolder folder) {
        JsonFiles.write(file(folder), this);
    }

    Judgement completed(String content, String with) {
        return new Judgement(inputs, settings, pictures, edges, chromeEdges, outline, wording, matched, content, with);
    }

    /** What comparing pages needs, since every page's is in memory then. */
    Judgement brief() {
        return new Judgement(
                "",
                "",
                Map.of(),
                edges,
                chromeEdges,
                outline.stream().map(String::intern).toList(),
                wording,
                matched,
                written,
                completion);
    }

    boolean hasChrome(Set<String> repeated) {
        return chromeEdges.equals(PageJudge.shared(edges, repeated));
    }

    boolean hasPictures(PageFolder folder) {
        return pictures.keySet().stream().map(folder::file).allMatch(Files::exists);
    }

    private static Path file(PageFolder folder) {
        return folder.recordFolder().resolve("judged.json");
    }
}
