package io.sitelift.internal.header.repo;

import io.sitelift.internal.checkout.Checkout;
import io.sitelift.internal.error.SiteliftException;
import io.sitelift.internal.prompt.PlainText;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** An EDS repository in which nothing is uncommitted, so that git can undo whatever is written to it. */
public final class Repository {

    private static final int NAMED_FILES = 5;

    private static final Pattern CODE =
            Pattern.compile("(?!\\.|.*node_modules/).*\\.(m?js|css|json|svg|html|woff2?|[ot]tf)");

    private final Path root;
    private final Git git;

    private Repository(Path root) {
        this.root = root;
        git = new Git(root);
    }

    public static Repository checked(Path folder) {
        Path root = folder.toAbsolutePath().normalize();
        String cure = " Give the top folder of your EDS project with --eds-repo.";
        if (!Files.isDirectory(root)) {
            throw SiteliftException.badInput(root + " is no folder." + cure);
        }
        if (!Checkout.at(root).isMarked()) {
            throw SiteliftException.badInput(
                    root + " is no EDS project: it has none of " + String.join(", ", Checkout.MARKERS) + "." + cure);
        }
        if (!Checkout.at(root).hasBlocksFolder()) {
            throw SiteliftException.badInput(root + " has no blocks/ folder." + cure);
        }
        Repository repository = new Repository(root);
        repository.requireClean();
        return repository;
    }

    public Path root() {
        return root;
    }

    public Checkout checkout() {
        return Checkout.at(root);
    }

    public Optional<byte[]> read(String path) {
        return Checkout.at(root).read(path);
    }

    public Optional<String> text(String path) {
        return Checkout.at(root).readText(path);
    }

    /** The files that a page may load. */
    public Map<String, byte[]> code() {
        Map<String, byte[]> code = new HashMap<>();
        files().stream()
                .filter(path -> CODE.matcher(path).matches())
                .forEach(path -> read(path).ifPresent(bytes -> code.put(path, bytes)));
        return code;
    }

    /** The paths of the files that git knows. */
    private List<String> files() {
        return git.ask("ls-files", "-z").entries();
    }

    /** Refuses where writing these paths would lose something that git cannot bring back. */
    public void requireReplaceable(Map<String, byte[]> files) {
        requireClean();
        Set<String> known = new HashSet<>(files());
        files.forEach((path, content) -> {
            if (!known.contains(path)
                    && read(path).filter(old -> !Arrays.equals(old, content)).isPresent()) {
                throw SiteliftException.badInput(root.resolve(path)
                        + " would be replaced, and git ignores it. Move it away, or commit it with git add --force.");
            }
        });
    }

    private void requireClean() {
        Git.Reply status =
                git.ask("status", "--porcelain", "-z", "--no-renames", "--untracked-files=normal", "--", ".");
        if (!status.succeeded()) {
            throw SiteliftException.badInput(
                    root + " is no git repository that git can read (" + PlainText.shortened(status.text(), 160)
                            + "). Run git init there and commit its files, so that you can review and undo the changes.");
        }
        List<String> changed = status.entries().stream()
                .filter(entry -> entry.matches("(?s)[ A-Z?]{2} .*"))
                .map(entry -> entry.substring(3))
                .toList();
        if (!changed.isEmpty()) {
            throw SiteliftException.badInput(
                    "The working tree of " + root + " is not clean. It has uncommitted changes: "
                            + changed.stream().limit(NAMED_FILES).collect(Collectors.joining(", "))
                            + (changed.size() > NAMED_FILES ? ", ..." : "")
                            + ". Commit them, or put them aside with git stash --include-untracked.");
        }
    }
}
