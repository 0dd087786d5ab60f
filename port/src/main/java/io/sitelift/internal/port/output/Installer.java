package io.sitelift.internal.port.output;

import io.sitelift.internal.error.SiteliftException;
import io.sitelift.internal.files.AtomicFiles;
import io.sitelift.internal.files.Digests;
import io.sitelift.internal.files.TextFiles;
import io.sitelift.internal.files.Transaction;
import io.sitelift.internal.port.plan.Plan;
import io.sitelift.internal.port.plan.PortedFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Writes a port into the target: all of it, or nothing. */
public record Installer(Plan plan) {
    /** The target's files that the port would replace with something else. */
    public List<String> conflicts() {
        return plan.files().stream()
                .filter(file -> Files.exists(place(file), LinkOption.NOFOLLOW_LINKS) && !isThere(file))
                .map(PortedFile::path)
                .toList();
    }

    /** Copies each file that it replaces to {@code keep} first, and gives the paths that it wrote. */
    public List<String> apply(Path keep) {
        List<PortedFile> changed =
                plan.writes().stream().filter(file -> !isThere(file)).toList();
        changed.forEach(this::requireWithinTarget);
        plan.extended().forEach(this::requireAsPlanned);
        for (String path : conflicts()) {
            byte[] old = AtomicFiles.read(plan.target().files().root().resolve(path));
            AtomicFiles.write(keep.resolve(path + "." + Digests.of(old).substring(0, 8) + ".bak"), old);
        }
        Map<Path, byte[]> files = new LinkedHashMap<>();
        changed.forEach(file -> files.put(place(file), file.content()));
        try {
            Transaction.write(files);
        } catch (SiteliftException e) {

            throw new SiteliftException(e.status(), e.getMessage() + " The target is as it was.", e);
        }
        return changed.stream().map(PortedFile::path).toList();
    }

    /** Git on Windows changes line ends, which is no edit. */
    private boolean isThere(PortedFile file) {
        if (!Files.isRegularFile(place(file))) {
            return false;
        }
        byte[] present = AtomicFiles.read(place(file));
        return file.path().matches(".*\\.(m?js|css|svg|json|md|html)")
                ? TextFiles.decode(present).equals(TextFiles.decode(file.content()))
                : Arrays.equals(present, file.content());
    }

    /** Verifying takes a while, and an editor may have saved the file meanwhile. */
    private void requireAsPlanned(PortedFile file) {
        if (!plan.target()
                .files()
                .text(file.path())
                .equals(plan.target().code(file.path()).text())) {
            throw SiteliftException.badInput(
                    place(file) + " has just been changed, so nothing was applied. Run the command again.");
        }
    }

    private void requireWithinTarget(PortedFile file) {
        Path existing = place(file);
        while (!Files.exists(existing)) {
            existing = Objects.requireNonNull(existing.getParent());
        }
        try {
            if (!existing.toRealPath().startsWith(plan.target().files().root())) {
                throw SiteliftException.badInput(existing + " is a link that leads out of the target, so nothing was"
                        + " applied. Replace the link, or copy the package's files by hand.");
            }
        } catch (IOException e) {
            throw SiteliftException.cannotRead(existing, e);
        }
    }

    private Path place(PortedFile file) {
        return plan.target().files().root().resolve(file.path());
    }
}
