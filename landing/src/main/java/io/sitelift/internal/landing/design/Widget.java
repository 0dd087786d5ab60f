package io.sitelift.internal.landing.design;

import io.sitelift.internal.files.Fields;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One component of a catalogue.
 *
 * @param look the stand-in that shows it in a starter project
 * @param unverified whether even its name is unconfirmed
 * @param props a plain field to the prop that takes it
 * @param switches a prop to another that must be true for it to show
 * @param slot where the page puts what no prop takes; null if it has none
 * @param columns for a component that shows one item, how many stand in a row; 0 for a whole section
 * @param levelProp the prop that takes the level of its heading
 */
public record Widget(
        String look,
        boolean unverified,
        Map<String, String> props,
        Map<String, String> switches,
        List<String> otherProps,
        List<String> unverifiedProps,
        List<String> required,
        @Nullable String slot,
        int columns,
        @Nullable String levelProp,
        @Nullable Items items) {
    public static final List<String> LOOKS = List.of(
            "hero",
            "section",
            "card",
            "quote",
            "quotes",
            "accordion",
            "stats",
            "gallery",
            "video",
            "picture",
            "form",
            "navigation",
            "footer");

    public Widget {
        look = Names.checked(Objects.requireNonNullElse(look, "section"), String.join("|", LOOKS), "look");
        props = Fields.map(props);
        switches = Fields.map(switches);
        otherProps = Fields.list(otherProps);
        unverifiedProps = Fields.list(unverifiedProps);
        required = Fields.list(required);
        Stream.of(
                        props.keySet(),
                        props.values(),
                        switches.values(),
                        otherProps,
                        Stream.ofNullable(levelProp).toList())
                .forEach(Names::checkProps);
        Names.checked(Fields.text(slot), "[\\w-]*", "slot");
    }

    /**
     * How it takes a list.
     *
     * @param fields a plain field to its name in an entry; a dot nests it
     * @param id the name under which each entry needs an id
     */
    public record Items(
            String prop,
            Map<String, String> fields,
            @Nullable String id) {
        public Items {
            fields = Fields.map(fields);
            Stream.of(
                            List.of(Fields.required(prop, "prop")),
                            fields.keySet(),
                            fields.values(),
                            Stream.ofNullable(id).toList())
                    .forEach(Names::checkProps);
        }
    }

    public boolean repeats() {
        return columns > 0;
    }

    /** Every prop that the catalogue knows it to have. */
    public List<String> allProps() {
        return Stream.of(
                        props.values().stream(),
                        switches.values().stream(),
                        otherProps.stream(),
                        Stream.ofNullable(levelProp),
                        Stream.ofNullable(items).map(Items::prop))
                .flatMap(names -> names)
                .distinct()
                .toList();
    }
}
