package io.sitelift.internal.cluster;

import io.sitelift.internal.config.PageEntry;
import io.sitelift.internal.error.SiteliftException;
import io.sitelift.internal.files.AtomicFiles;
import io.sitelift.internal.files.Digests;
import io.sitelift.internal.project.PageFolder;
import io.sitelift.internal.project.Project;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** A page's folder on local disk, where the ordinary analysis can work on it. Closing it removes the copy. */
final class WorkingCopy implements AutoCloseable {
    static final String JUDGEMENT = "record/judged.json";

    /** A file that vouches for others is stored after them, so that a task killed in between leaves work that is seen as due. */
    private static final List<String> LAST =
            List.of("record/record.json", "components.json", JUDGEMENT, PageFolder.REVIEW);

    private final Store store;
    private final Path local;
    private final String remote;
    private final Map<String, String> fetched = new HashMap<>();

    WorkingCopy(Store store, Project project, PageEntry page) {
        this.store = store;
        local = project.page(page).path();
        remote = project.root().relativize(local) + "/";
    }

    WorkingCopy fetchAll() {
        return fetch(store.list(remote).stream()
                .map(name -> name.substring(remote.length() + 1))
                .toList());
    }

    /** Passes over those that the store lacks. */
    WorkingCopy fetch(List<String> names) {
        names.forEach(name -> store.read(remote + name).ifPresent(content -> place(name, content)));
        return this;
    }

    /** An empty file in place of one whose content is not needed. It is not sent to the store. */
    void standIn(String name) {
        if (local.resolve(name).normalize().startsWith(local)) {
            place(name, new byte[0]);
        }
    }

    /** Makes the same changes in the store as were made here. */
    void send() {
        List<String> present = present();
        List<String> changed = present.stream()
                .filter(name ->
                        !Digests.quick(AtomicFiles.read(local.resolve(name))).equals(fetched.get(name)))
                .sorted(Comparator.comparingInt(LAST::indexOf))
                .toList();
        if (changed.contains(JUDGEMENT) && changed.stream().anyMatch(name -> name.matches(".*\\.(png|jpg)"))) {
            store.delete(remote + JUDGEMENT);
        }
        changed.forEach(name -> store.write(remote + name, AtomicFiles.read(local.resolve(name))));
        fetched.keySet().stream()
                .filter(name -> !present.contains(name) || name.endsWith(AtomicFiles.PARTIAL))
                .forEach(name -> store.delete(remote + name));
    }

    @Override
    public void close() {
        walk().stream().sorted(Comparator.reverseOrder()).forEach(AtomicFiles::delete);
    }

    private void place(String name, byte[] content) {
        AtomicFiles.write(local.resolve(name), content);
        fetched.put(name, Digests.quick(content));
    }

    private List<String> present() {
        return walk().stream()
                .filter(Files::isRegularFile)
                .map(file -> local.relativize(file).toString())
                .toList();
    }

    private List<Path> walk() {
        if (!Files.exists(local)) {
            return List.of();
        }
        try (Stream<Path> files = Files.walk(local)) {
            return files.toList();
        } catch (IOException e) {
            throw SiteliftException.cannotRead(local, e);
        }
    }
}
