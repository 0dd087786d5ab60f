package io.sitelift.internal.files;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Writes several files. If one cannot be written, or the program is stopped meanwhile, the others are put back. */
public final class Transaction {
    private final List<Runnable> undo = new ArrayList<>();
    private boolean ended;

    private Transaction() {}

    public static void write(Map<Path, byte[]> files) {
        Transaction transaction = new Transaction();
        Thread onStop = new Thread(transaction::rollBack);
        Runtime.getRuntime().addShutdownHook(onStop);
        try {
            files.forEach(transaction::write);
            transaction.commit();
        } finally {
            transaction.rollBack();
            Runtime.getRuntime().removeShutdownHook(onStop);
        }
    }

    private synchronized void write(Path file, byte[] content) {
        if (ended) {
            return;
        }
        List<Path> missing = Stream.iterate(file, path -> path != null && !Files.exists(path), Path::getParent)
                .toList();
        byte[] old = Files.isRegularFile(file) ? AtomicFiles.read(file) : null;
        undo.add(0, () -> {
            if (old != null) {
                AtomicFiles.write(file, old);
            }
            missing.stream().filter(Files::exists).forEach(AtomicFiles::delete);
        });
        AtomicFiles.write(file, content);
    }

    private synchronized void commit() {
        undo.clear();
    }

    private synchronized void rollBack() {
        ended = true;
        undo.forEach(Runnable::run);
        undo.clear();
    }
}
