package io.sitelift.internal.files;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.sitelift.internal.error.SiteliftException;
import java.io.IOException;
import java.lang.reflect.RecordComponent;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/** A project's JSON files: each carries its format's version, and keeps the fields that this program does not know. */
public final class JsonFiles {
    public static final int FORMAT_VERSION = 1;

    private static final String VERSION_FIELD = "formatVersion";
    private static final byte[] OPENING =
            ("{\n  \"" + VERSION_FIELD + "\": " + FORMAT_VERSION + ",").getBytes(StandardCharsets.UTF_8);

    private JsonFiles() {}

    public static <T> T read(Path file, Class<T> type) {
        return parse(AtomicFiles.read(file), file, type);
    }

    /** Binds a file's content. Only one that is not as this program writes it takes the slower way through a tree. */
    public static <T> T parse(byte[] content, Path file, Class<T> type) {
        return asWritten(content, type).orElseGet(() -> Json.bind(tree(content, file), type, file.toString()));
    }

    public static <T> Optional<T> readIfPresent(Path file, Class<T> type) {
        return Files.exists(file) ? Optional.of(read(file, type)) : Optional.empty();
    }

    public static ObjectNode tree(Path file) {
        return tree(AtomicFiles.read(file), file);
    }

    private static ObjectNode tree(byte[] content, Path file) {
        ObjectNode tree = Json.parse(content, file.toString());
        requireKnownVersion(tree, file);
        return tree;
    }

    public static void requireKnownVersion(JsonNode tree, Path file) {
        int version = tree.path(VERSION_FIELD).asInt(1);
        if (version > FORMAT_VERSION) {
            throw SiteliftException.badInput(file + " has format version " + version
                    + ", and this Sitelift reads up to " + FORMAT_VERSION + ". Update Sitelift to open it.");
        }
    }

    /** Writes a record or a tree as the file's whole content. */
    public static void write(Path file, Object value) {
        AtomicFiles.write(file, text(value));
    }

    /** A record or a tree as a file holds it, with the format's version in front unless it names one. */
    public static String text(Object value) {
        ObjectNode fields = Json.MAPPER.valueToTree(value);
        ObjectNode stamped = Json.MAPPER.createObjectNode().put(VERSION_FIELD, FORMAT_VERSION);
        return Json.pretty(fields.has(VERSION_FIELD) ? fields : stamped.<ObjectNode>setAll(fields));
    }

    /**
     * Changes a file that people edit, through its tree, so that everything else in it stays in its order. Comments
     * cannot survive that, so a file with some is first copied, and {@code warnings} is told where to.
     */
    public static void update(Path file, Consumer<ObjectNode> change, Consumer<String> warnings) {
        ObjectNode tree = tree(file);
        ObjectNode before = tree.deepCopy();
        change.accept(tree);
        if (tree.equals(before)) {
            return;
        }
        byte[] original = AtomicFiles.read(file);
        if (hasComments(original)) {
            Path copy = keepCopy(file, original);
            warnings.accept("Rewriting " + file.getFileName() + " drops its comments. They are kept in " + copy + ".");
        }
        write(file, tree);
    }

    /** Saves the content beside the file, under a name that no other content has. */
    public static Path keepCopy(Path file, byte[] content) {
        Path copy = file.resolveSibling(
                file.getFileName() + "." + Digests.of(content).substring(0, 8) + ".bak");
        AtomicFiles.write(copy, content);
        return copy;
    }

    /** Copies to {@code to} the fields of {@code from} that the record type does not declare. */
    public static void carryUnknown(JsonNode from, ObjectNode to, Class<? extends Record> type) {
        Set<String> known = Arrays.stream(type.getRecordComponents())
                .map(RecordComponent::getName)
                .collect(Collectors.toSet());
        from.properties().stream()
                .filter(field ->
                        !known.contains(field.getKey()) && !field.getKey().equals(VERSION_FIELD))
                .forEach(field -> to.set(field.getKey(), field.getValue()));
    }

    private static boolean hasComments(byte[] json) {
        try {
            Json.MAPPER
                    .reader()
                    .withoutFeatures(JsonReadFeature.ALLOW_JAVA_COMMENTS, JsonReadFeature.ALLOW_YAML_COMMENTS)
                    .readTree(TextFiles.decode(json));
            return false;
        } catch (JsonProcessingException onlyWithoutComments) {
            return true;
        }
    }

    private static <T> Optional<T> asWritten(byte[] content, Class<T> type) {
        try {
            return Arrays.mismatch(content, OPENING) == OPENING.length
                    ? Optional.of(Json.MAPPER.readValue(content, type))
                    : Optional.empty();
        } catch (IOException explainedByTheTree) {
            return Optional.empty();
        }
    }
}
