package io.sitelift.internal.importing;

import io.sitelift.internal.error.SiteliftException;
import io.sitelift.internal.files.AtomicFiles;
import io.sitelift.internal.files.Digests;
import io.sitelift.internal.files.Fields;
import io.sitelift.internal.files.JsonFiles;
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
    private static final String LEDGER = ".sitelift-import.json";

    private final Path root;
    private final boolean force;
    private final Map<String, String> written = new TreeMap<>();
    private final Set<String> spared = new TreeSet<>();

    /** The file in the folder that holds the fingerprint of each file as it was written. */
    public record Ledger(Map<String, String> files) {
        public Ledger {
            files = Fields.map(files);
        }
    }

    public OutputFolder(Path root, boolean force) {
        this.root = root;
        this.force = force;
        try {
            Files.createDirectories(root);
        } catch (IOException e) {
            throw SiteliftException.cannotWrite(root, e);
        }
        JsonFiles.readIfPresent(root.resolve(LEDGER), Ledger.class).ifPresent(ledger -> written.putAll(ledger.files()));
    }

    public Path root() {
        return root;
    }

    public void write(String name, String text) {
        write(name, text.getBytes(StandardCharsets.UTF_8));
    }

    /** {@code name} is relative, with slashes. */
    public void write(String name, byte[] bytes) {
        Path file = root.resolve(name);
        String fresh = Digests.of(bytes);
        String present = Files.exists(file) ? Digests.of(AtomicFiles.read(file)) : fresh;
        if (force || present.equals(fresh) || present.equals(written.get(name))) {
            AtomicFiles.write(file, bytes);
            written.put(name, fresh);
        } else {
            spared.add(name);
        }
    }

    /** The files that were not overwritten. */
    public List<String> spared() {
        return List.copyOf(spared);
    }

    @Override
    public void close() {
        if (!written.isEmpty()) {
            JsonFiles.write(root.resolve(LEDGER), new Ledger(written));
        }
    }
}
