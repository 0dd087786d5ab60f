package io.sitelift.internal.files;

import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.MapperFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.ObjectWriter;
import com.fasterxml.jackson.databind.exc.MismatchedInputException;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.sitelift.internal.error.SiteliftException;
import java.util.Arrays;
import java.util.Collection;
import java.util.Locale;
import java.util.stream.Collectors;

/** JSON as people write it on the way in, and in one stable layout on the way out. */
public final class Json {
    public static final ObjectMapper MAPPER = JsonMapper.builder()
            .enable(
                    JsonReadFeature.ALLOW_JAVA_COMMENTS,
                    JsonReadFeature.ALLOW_YAML_COMMENTS,
                    JsonReadFeature.ALLOW_TRAILING_COMMA)
            .enable(MapperFeature.ACCEPT_CASE_INSENSITIVE_ENUMS)
            .enable(DeserializationFeature.ACCEPT_SINGLE_VALUE_AS_ARRAY, DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
            .disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
            .build();

    private static final DefaultIndenter INDENT = new DefaultIndenter("  ", "\n");
    private static final ObjectWriter PRETTY = MAPPER.writer(new DefaultPrettyPrinter(Separators.createDefaultInstance()
                    .withObjectFieldValueSpacing(Separators.Spacing.AFTER)
                    .withObjectEmptySeparator("")
                    .withArrayEmptySeparator(""))
            .withObjectIndenter(INDENT)
            .withArrayIndenter(INDENT));

    private Json() {}

    /** Parses an object; {@code source} names it in the error. */
    public static ObjectNode parse(byte[] bytes, String source) {
        try {
            // Of a field that stands twice, one value would be ignored, and lost in a rewrite.
            if (MAPPER.reader()
                            .with(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
                            .readTree(TextFiles.decode(bytes))
                    instanceof ObjectNode object) {
                return object;
            }
            throw SiteliftException.badInput(
                    source + " must hold one JSON object, in { }. Correct or restore the file.");
        } catch (JsonProcessingException e) {
            JsonLocation at = e.getLocation();
            String place = at == null ? "" : ", line " + at.getLineNr() + ", column " + at.getColumnNr();
            String cause = e.getOriginalMessage()
                    .replaceAll("(?s)\\s*\\((start marker|for \\w+ starting).*| \\(code \\d[^)]*\\)", "");
            throw SiteliftException.badInput(source + place + " is not valid JSON: " + cause + ". " + cure(cause), e);
        }
    }

    private static String cure(String cause) {
        if (cause.startsWith("Duplicate field")) {
            return "Join the two into one.";
        }
        if (cause.contains("character escape")) {
            return "Write a backslash as \\\\.";
        }
        return cause.matches("(?s).*(\\('''|[\\u2018-\\u201e]).*")
                ? "Use straight double quotes: \"."
                : "Look for a missing comma, quote or bracket there, or on the line before.";
    }

    /** The tree as a record; a field of the wrong shape is named in the error. */
    public static <T> T bind(JsonNode tree, Class<T> type, String source) {
        try {
            return MAPPER.treeToValue(tree, type);
        } catch (JsonProcessingException e) {
            throw SiteliftException.badInput(
                    source + ": " + field(e) + problem(e) + ". Correct it and run the command again.", e);
        }
    }

    public static <T> T resource(Class<?> beside, String name, Class<T> type) {
        return bind(parse(Resources.bytes(beside, name), name), type, name);
    }

    /** Indented text with a final newline. */
    public static String pretty(Object value) {
        try {
            return PRETTY.writeValueAsString(value) + "\n";
        } catch (JsonProcessingException e) {
            throw new IllegalArgumentException(e);
        }
    }

    private static String field(JsonProcessingException e) {
        if (!(e instanceof JsonMappingException mapping) || mapping.getPath().isEmpty()) {
            return "";
        }
        return mapping.getPath().stream()
                        .map(step ->
                                step.getFieldName() == null ? "[" + step.getIndex() + "]" : "." + step.getFieldName())
                        .collect(Collectors.joining())
                        .substring(1)
                + " ";
    }

    private static String problem(JsonProcessingException e) {
        if (e.getCause() instanceof IllegalArgumentException refusal) {
            return String.valueOf(refusal.getMessage());
        }
        if (e instanceof MismatchedInputException mismatch && mismatch.getTargetType() != null) {
            return "must be " + shape(mismatch.getTargetType());
        }
        return "has a value that does not fit";
    }

    private static String shape(Class<?> type) {
        if (type.isEnum()) {
            return "one of " + Arrays.toString(type.getEnumConstants()).toLowerCase(Locale.ROOT);
        }
        if (type == String.class) {
            return "text in quotes";
        }
        if (type == boolean.class || type == Boolean.class) {
            return "true or false";
        }
        if (type.isPrimitive() || Number.class.isAssignableFrom(type)) {
            return "a number";
        }
        return Collection.class.isAssignableFrom(type) ? "a list in [ ]" : "an object in { }";
    }
}
