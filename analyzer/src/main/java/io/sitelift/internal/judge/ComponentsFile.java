package io.sitelift.internal.judge;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.sitelift.internal.error.SiteliftException;
import io.sitelift.internal.files.AtomicFiles;
import io.sitelift.internal.files.Digests;
import io.sitelift.internal.files.Json;
import io.sitelift.internal.files.JsonFiles;
import io.sitelift.internal.model.Component;
import io.sitelift.internal.model.PageComponents;
import io.sitelift.internal.project.PageFolder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Writes components.json. A checksum in the file tells whether a person has changed it since. */
final class ComponentsFile {
    private static final String CHECKSUM = "checksum";

    private final Path file;
    private final Consumer<String> warnings;
    private @Nullable Content content;

    ComponentsFile(PageFolder folder, Consumer<String> warnings) {
        this.file = folder.componentsFile();
        this.warnings = warnings;
    }

    /** The content, unless the file is missing or is not as it was written. */
    Optional<PageComponents> untouched() {
        return content().untouched();
    }

    /** Changes whenever the file does. */
    String fingerprint() {
        return Files.exists(file) ? Digests.quick(AtomicFiles.read(file)) : "missing";
    }

    boolean isReadable() {
        return tree().flatMap(this::bind).isPresent();
    }

    /** Fields that this program does not know are carried over, and an edited file is first copied. */
    void write(PageComponents page) {
        if (Files.exists(file) && untouched().isEmpty()) {
            Path copy = JsonFiles.keepCopy(file, AtomicFiles.read(file));
            warnings.accept(
                    file + " was edited and had to be written anew. The edited file is kept as " + copy.getFileName()
                            + ". Corrections that last go in site-config.json: detection.rules, and a page's template.");
        }
        ObjectNode tree = Json.MAPPER.valueToTree(page);
        String checksum = Digests.of(tree.toString());
        content().tree().ifPresent(old -> carryOver(old, tree));
        JsonFiles.write(file, tree.put(CHECKSUM, checksum));
        content = null;
    }

    private static void carryOver(ObjectNode old, ObjectNode tree) {
        JsonFiles.carryUnknown(old, tree, PageComponents.class);
        Map<String, JsonNode> bySelector = new HashMap<>();
        old.path("components")
                .forEach(component -> bySelector.put(component.path("selector").asText(), component));
        for (JsonNode component : tree.path("components")) {
            JsonNode before = bySelector.get(component.path("selector").asText());
            if (before != null) {
                JsonFiles.carryUnknown(before, (ObjectNode) component, Component.class);
            }
        }
    }

    private Optional<ObjectNode> tree() {
        if (!Files.exists(file)) {
            return Optional.empty();
        }
        ObjectNode tree;
        try {
            tree = Json.parse(AtomicFiles.read(file), file.toString());
        } catch (SiteliftException broken) {
            return Optional.empty();
        }
        JsonFiles.requireKnownVersion(tree, file);
        return Optional.of(tree);
    }

    private Optional<PageComponents> bind(ObjectNode tree) {
        try {
            return Optional.of(Json.bind(tree, PageComponents.class, file.toString()));
        } catch (SiteliftException broken) {
            return Optional.empty();
        }
    }

    private static String checksum(PageComponents page) {
        return Digests.of(Json.MAPPER.valueToTree(page).toString());
    }

    private Content content() {
        if (content == null) {
            Optional<ObjectNode> read = tree();
            content = new Content(
                    read,
                    read.flatMap(tree -> bind(tree)
                            .filter(page ->
                                    checksum(page).equals(tree.path(CHECKSUM).asText()))));
        }
        return content;
    }

    private record Content(Optional<ObjectNode> tree, Optional<PageComponents> untouched) {}
}
