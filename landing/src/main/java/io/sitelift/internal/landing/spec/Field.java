package io.sitelift.internal.landing.spec;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.sitelift.internal.files.Json;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** The plain field names, and the other names that people give them. */
public final class Field {
    public static final String TITLE = "title";
    public static final String SUBTITLE = "subtitle";
    public static final String BODY = "body";
    public static final String IMAGE = "image";
    public static final String IMAGE_ALT = "imageAlt";
    public static final String BACKGROUND_IMAGE = "backgroundImage";
    public static final String ICON = "icon";
    public static final String LOGO = "logo";
    public static final String VIDEO = "video";
    public static final String LINK = "link";
    public static final String LINK_TEXT = "linkText";
    public static final String LABEL = "label";
    public static final String ITEMS = "items";
    public static final String BUTTONS = "buttons";
    public static final String IMAGES = "images";
    public static final String GROUPS = "groups";
    public static final String COMPONENT = "component";
    public static final String KIND = "kind";
    public static final String LAYOUT = "layout";
    public static final String BACKGROUND = "background";

    private static final Names NAMES = Json.resource(Field.class, "fields.json", Names.class);
    private static final Map<String, String> PLAIN = plainNames();

    private Field() {}

    /** The plain name that a key stands for, or the key itself. */
    public static String plain(String key) {
        return PLAIN.getOrDefault(key, key);
    }

    /** A key as typed, in any case and with hyphens or spaces, as a name in camelCase. */
    static String key(String typed) {
        String key = camelCase(List.of(typed.strip().split("[\\s_-]+")));
        return PLAIN.keySet().stream().filter(key::equalsIgnoreCase).findFirst().orElse(key);
    }

    public static String camelCase(List<String> words) {
        StringBuilder name = new StringBuilder();
        for (String word : words) {
            if (!word.isEmpty()) {
                int first = word.offsetByCodePoints(0, 1);
                String start = word.substring(0, first);
                String rest = word.substring(first);
                name.append(name.isEmpty() ? start.toLowerCase(Locale.ROOT) : start.toUpperCase(Locale.ROOT))
                        .append(rest.equals(rest.toUpperCase(Locale.ROOT)) ? rest.toLowerCase(Locale.ROOT) : rest);
            }
        }
        return name.toString();
    }

    public static boolean isKnown(String key) {
        return PLAIN.containsKey(key);
    }

    public static boolean isWording(String key) {
        return NAMES.wording().contains(plain(key));
    }

    public static boolean isPicture(String key) {
        return NAMES.pictures().contains(plain(key)) || key.matches(".*([iI]mage|[iI]con)Source");
    }

    public static boolean isList(String key) {
        return NAMES.lists().contains(plain(key));
    }

    /** Whether it says how the section is set, and is no content. */
    public static boolean isSetting(String key) {
        return NAMES.settings().contains(plain(key));
    }

    /** The key under which an object has a plain field. */
    public static Optional<String> find(JsonNode holder, String plainName) {
        return holder.has(plainName)
                ? Optional.of(plainName)
                : holder.properties().stream()
                        .map(Map.Entry::getKey)
                        .filter(key -> plain(key).equals(plainName))
                        .findFirst();
    }

    public static String text(JsonNode holder, String plainName) {
        return find(holder, plainName).map(key -> holder.path(key).asText()).orElse("");
    }

    /** Sets a plain field, under the name that it already has. */
    public static void set(ObjectNode holder, String plainName, String value) {
        holder.put(find(holder, plainName).orElse(plainName), value);
    }

    /** Adds a paragraph to a plain field. */
    public static void append(ObjectNode holder, String plainName, String paragraph) {
        set(holder, plainName, (text(holder, plainName) + "\n" + paragraph).strip());
    }

    /** The objects in a list; none if the value is no list. */
    public static List<ObjectNode> objects(JsonNode list) {
        return list.isArray()
                ? list.valueStream()
                        .filter(JsonNode::isObject)
                        .map(ObjectNode.class::cast)
                        .toList()
                : List.of();
    }

    /** Text that a person must still write, marked so that it is easy to find. */
    public static String placeholder(String what) {
        return "[TODO: " + what + "]";
    }

    private static Map<String, String> plainNames() {
        Map<String, String> plain = new HashMap<>();
        Stream.of(NAMES.wording(), NAMES.pictures(), NAMES.lists(), NAMES.settings(), NAMES.others())
                .flatMap(List::stream)
                .forEach(name -> plain.put(name, name));
        NAMES.aliases().forEach((name, aliases) -> aliases.forEach(alias -> plain.put(alias, name)));
        return plain;
    }

    private record Names(
            List<String> wording,
            List<String> pictures,
            List<String> lists,
            List<String> settings,
            List<String> others,
            Map<String, List<String>> aliases) {}
}
