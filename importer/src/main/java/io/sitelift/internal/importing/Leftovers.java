package io.sitelift.internal.importing;

import io.sitelift.internal.files.AtomicFiles;
import io.sitelift.internal.files.OutputFolder;
import io.sitelift.internal.nav.DocumentFile;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/** The files that an earlier import wrote, and that no page needs now. */
final class Leftovers {

    private static final Pattern SAMPLE = Pattern.compile("/sample(-\\d+)?");

    private static final Pattern INCLUDED = Pattern.compile("/fragments/.*|/(nav|footer)-\\d+");

    private Leftovers() {}

    /**
     * Lists them, and removes those that no person has edited if {@code prune} says so.
     *
     * @param waiting the paths of the project's pages that were not imported this time, whose documents stay
     */
    static List<ImportReport.Leftover> of(OutputFolder out, Set<String> waiting, boolean prune) {
        Set<String> unneeded = new TreeSet<>(out.notWrittenAgain());
        Deque<String> staying = new ArrayDeque<>(out.spared());
        for (String name : List.copyOf(unneeded)) {
            if (isStillWanted(name, waiting)) {
                unneeded.remove(name);
                staying.add(name);
            } else if (out.isEdited(name)) {
                staying.add(name);
            }
        }
        // What a document that stays shows or links to must stay with it.
        while (!staying.isEmpty()) {
            String text = addressesIn(out.root().resolve(staying.pop()));
            List<String> named = unneeded.stream()
                    .filter(name -> isNamed(name, text) && !out.isEdited(name))
                    .toList();
            named.forEach(unneeded::remove);
            staying.addAll(named);
        }
        List<ImportReport.Leftover> leftovers = new ArrayList<>();
        for (String name : unneeded) {
            boolean edited = out.isEdited(name);
            if (prune && !edited) {
                out.remove(name);
            }
            leftovers.add(new ImportReport.Leftover(name, edited, prune && !edited));
        }
        return leftovers;
    }

    /** The sample is written by a run of its own. */
    private static boolean isStillWanted(String name, Set<String> waiting) {
        return DocumentFile.named(name)
                .map(DocumentFile::path)
                .filter(path -> SAMPLE.matcher(path).matches() || waiting.contains(path))
                .isPresent();
    }

    /** Pages are not kept for a link to them. Fragments, forms, pictures and other files are. */
    private static boolean isNamed(String name, String text) {
        return DocumentFile.named(name)
                .map(document -> INCLUDED.matcher(document.path()).matches() && text.contains(document.path()))
                .orElseGet(() -> text.contains(DocumentFile.pathOfOther(name).replaceFirst("\\.xlsx$", ".json")));
    }

    private static String addressesIn(Path file) {
        String name = file.getFileName().toString();
        if (name.endsWith(".html")) {
            return new String(AtomicFiles.read(file), StandardCharsets.UTF_8);
        }
        return name.endsWith(".docx") ? linksOfWordFile(file) : "";
    }

    private static String linksOfWordFile(Path file) {
        try (ZipFile word = new ZipFile(file.toFile())) {
            ZipEntry links = word.getEntry("word/_rels/document.xml.rels");
            return links == null ? "" : new String(word.getInputStream(links).readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException noWordFile) {
            return "";
        }
    }
}
