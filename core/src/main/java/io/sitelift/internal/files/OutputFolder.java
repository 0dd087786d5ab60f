package io.sitelift.internal.files;

import io.sitelift.internal.error.SiteliftException;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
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
        if (mayWrite(name, bytes)) {
            AtomicFiles.write(root.resolve(name), bytes);
            written.put(name, Digests.of(bytes));
        } else {
            spared.add(name);
        }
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
