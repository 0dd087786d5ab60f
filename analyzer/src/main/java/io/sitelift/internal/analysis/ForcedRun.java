package io.sitelift.internal.analysis;

import io.sitelift.internal.config.PageEntry;
import io.sitelift.internal.error.SiteliftException;
import io.sitelift.internal.files.AtomicFiles;
import io.sitelift.internal.files.Digests;
import io.sitelift.internal.lock.LocalState;
import io.sitelift.internal.project.Project;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Notes the pages that a run with --force has visited, so that the same command, cut short, goes on from there. */
final class ForcedRun {
    private final Path file;
    private final Set<String> done = new HashSet<>();

    ForcedRun(Project project, List<PageEntry> pages) {
        LocalState.prepare(project);
        file = LocalState.file(project, "forced-run");
        String heading = Digests.of(pages.stream().map(PageEntry::slug).collect(Collectors.joining(" ")));
        String notes = Files.exists(file) ? new String(AtomicFiles.read(file), StandardCharsets.UTF_8) : "";
        // A line without its end was cut short.
        List<String> lines =
                notes.substring(0, notes.lastIndexOf('\n') + 1).lines().toList();
        if (!lines.isEmpty() && lines.get(0).equals(heading)) {
            done.addAll(lines.subList(1, lines.size()));
        }
        AtomicFiles.write(
                file, Stream.concat(Stream.of(heading), done.stream()).collect(Collectors.joining("\n", "", "\n")));
    }

    boolean hadVisited(PageEntry page) {
        return done.contains(page.slug());
    }

    synchronized void note(PageEntry page) {
        try {
            Files.writeString(file, page.slug() + "\n", StandardOpenOption.APPEND);
        } catch (IOException e) {
            throw SiteliftException.cannotWrite(file, e);
        }
    }

    void finish() {
        AtomicFiles.delete(file);
    }
}
