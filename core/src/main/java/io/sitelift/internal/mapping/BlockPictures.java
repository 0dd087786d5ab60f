package io.sitelift.internal.mapping;

import io.sitelift.internal.config.Slugs;
import io.sitelift.internal.files.AtomicFiles;
import io.sitelift.internal.files.Digests;
import io.sitelift.internal.files.Fields;
import io.sitelift.internal.files.JsonFiles;
import io.sitelift.internal.project.Project;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** Remembers which block each picture in eds-screenshots shows, so that none appears under another block's name. */
public final class BlockPictures {
    private final Project project;
    private final Map<String, Taken> taken = new TreeMap<>();

    /** The file's content, by pair. */
    record Ledger(Map<String, Taken> pictures) {
        Ledger {
            pictures = Fields.map(pictures);
        }
    }

    /** {@code picture} is a fingerprint, by which a picture that a person has put in its place is told from it. */
    record Taken(String blocks, String picture) {
        Taken {
            blocks = Fields.text(blocks);
        }
    }

    private BlockPictures(Project project) {
        this.project = project;
        JsonFiles.readIfPresent(file(), Ledger.class).ifPresent(ledger -> taken.putAll(ledger.pictures()));
    }

    public static BlockPictures of(Project project) {
        return new BlockPictures(project);
    }

    /** The mapping's picture, unless it was taken of another block. */
    public Optional<Path> current(Mapping mapping) {
        return mapping.screenshot(project)
                .filter(picture -> formerBlocks(mapping).isEmpty());
    }

    /** What the mapping's picture shows, where that is not what the mapping says now. */
    public Optional<String> formerBlocks(Mapping mapping) {
        return mapping.screenshot(project)
                .map(picture -> takenOf(mapping, picture).blocks())
                .filter(blocks -> !Slugs.words(blocks).equals(Slugs.words(blocksOf(mapping))));
    }

    /** Notes that the mapping's picture has just been taken. */
    public void noteCaptured(Mapping mapping) {
        mapping.screenshot(project)
                .ifPresent(picture -> save(Map.of(key(mapping), new Taken(blocksOf(mapping), digest(picture)))));
    }

    /** Notes the pictures that a person or an earlier release has made, so that a later change is noticed for them too. */
    public void adopt(Mappings mappings) {
        Map<String, Taken> all = new TreeMap<>();
        for (Mapping mapping : mappings.mappings()) {
            mapping.screenshot(project).ifPresent(picture -> all.putIfAbsent(key(mapping), takenOf(mapping, picture)));
        }
        save(all);
    }

    private Taken takenOf(Mapping mapping, Path picture) {
        String digest = digest(picture);
        Taken known = taken.get(key(mapping));
        if (known != null && digest.equals(known.picture())) {
            return known;
        }
        // A sample was written from edsAuthoring, which still names its block after "eds" was changed by hand.
        EdsAuthoring authoring = mapping.edsAuthoring();
        EdsCapture capture = mapping.edsCapture();
        boolean ofOldSample =
                known == null && capture != null && capture.onSamplePage() && mapping.describesOtherBlocks();
        return new Taken(ofOldSample && authoring != null ? authoring.blockName() : blocksOf(mapping), digest);
    }

    private void save(Map<String, Taken> changes) {
        if (!taken.entrySet().containsAll(changes.entrySet())) {
            taken.putAll(changes);
            JsonFiles.write(file(), new Ledger(taken));
        }
    }

    /** With their options, as "cards (stats)" does not look like "cards (logos)". */
    private static String blocksOf(Mapping mapping) {
        EdsAuthoring authoring = mapping.edsAuthoring();
        return authoring == null
                        || authoring.blockName().isBlank()
                        || mapping.describesOtherBlocks()
                        || mapping.eds().contains("(")
                ? mapping.eds()
                : authoring.blockName();
    }

    private static String key(Mapping mapping) {
        return mapping.pair().id().toLowerCase(Locale.ROOT);
    }

    private static String digest(Path picture) {
        return Digests.quick(AtomicFiles.read(picture));
    }

    private Path file() {
        return project.edsScreenshotsFolder().resolveSibling(".sitelift-captures.json");
    }
}
