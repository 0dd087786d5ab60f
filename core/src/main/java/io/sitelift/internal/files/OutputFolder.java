package io.sitelift.internal.files;

import io.sitelift.internal.error.SiteliftException;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;

/** A folder that remembers what Sitelift wrote into it, and so leaves alone what a person has changed or put there. */
public final class OutputFolder implements AutoCloseable {

    private final Path root;
    private final Path ledgerFile;
    private final boolean force;
    private final Map<String, String> written = new TreeMap<>();
    private final Set<String> spared = new TreeSet<>();
    private final Set<String> wanted = new HashSet<>();

    /** The file in the folder that holds the fingerprint of each file as it was written. */
    public record Ledger(Map<String, String> files) {
        public Ledger {
            files = Fields.map(files);
        }
    }

    public OutputFolder(Path root, String ledgerName, boolean force) {
        this.ledgerFile = root.resolve(ledgerName);
        this.root = root;
        this.force = force;
        try {
            Files.createDirectories(root);
        } catch (IOException e) {
            throw SiteliftException.cannotWrite(root, e);
        }
        JsonFiles.readIfPresent(ledgerFile, Ledger.class).ifPresent(ledger -> written.putAll(ledger.files()));
    }

    public Path root() {
        return root;
    }

    public void write(String name, String text) {
        write(name, text.getBytes(StandardCharsets.UTF_8));
    }

    /** {@code name} is relative, with slashes. */
    public void write(String name, byte[] bytes) {
        wanted.add(name);
        if (mayWrite(name, bytes)) {
            AtomicFiles.write(root.resolve(name), bytes);
            written.put(name, Digests.of(bytes));
        } else {
            spared.add(name);
        }
    }

    /** Writes a file that may not be Sitelift's yet, because the new one holds all that the old one did. */
    public void takeOver(String name, byte[] bytes) {
        wanted.add(name);
        AtomicFiles.write(root.resolve(name), bytes);
        written.put(name, Digests.of(bytes));
    }

    /** Whether Sitelift has written the file before. */
    public boolean knows(String name) {
        return written.containsKey(name);
    }

    /** Whether writing this would lose nothing that a person made. */
    public boolean mayWrite(String name, byte[] bytes) {
        Path file = root.resolve(name);
        if (force || !Files.exists(file)) {
            return true;
        }
        String present = Digests.of(AtomicFiles.read(file));
        return present.equals(Digests.of(bytes)) || present.equals(written.get(name));
    }

    /** The files that an earlier run wrote and this one has not. A name that leads out of the folder is never among them. */
    public List<String> notWrittenAgain() {
        Path top = root.toAbsolutePath().normalize();
        return written.keySet().stream()
                .filter(name -> !wanted.contains(name)
                        && top.resolve(name).normalize().startsWith(top)
                        && Files.isRegularFile(root.resolve(name)))
                .toList();
    }

    /** Whether a file that exists differs from what was written. */
    public boolean isEdited(String name) {
        return !Digests.of(AtomicFiles.read(root.resolve(name))).equals(written.get(name));
    }

    /** Deletes a file, and the folders that it leaves empty. */
    public void remove(String name) {
        AtomicFiles.delete(root.resolve(name));
        written.remove(name);
        for (Path folder = root.resolve(name).getParent();
                folder != null && !folder.equals(root);
                folder = folder.getParent()) {
            String[] rest = folder.toFile().list();
            if (rest == null || rest.length > 0) {
                break;
            }
            AtomicFiles.delete(folder);
        }
    }

    /** The files that were not overwritten. */
    public List<String> spared() {
        return List.copyOf(spared);
    }

    @Override
    public void close() {
        if (!written.isEmpty()) {
            JsonFiles.write(ledgerFile, new Ledger(written));
        }
    }
}
