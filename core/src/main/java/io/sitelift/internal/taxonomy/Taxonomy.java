package io.sitelift.internal.taxonomy;

import com.fasterxml.jackson.annotation.JsonValue;
import io.sitelift.internal.files.Fields;
import io.sitelift.internal.files.Json;
import io.sitelift.internal.files.Resources;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The content of taxonomy.json: each type by its id. */
public record Taxonomy(Map<String, Type> types) {
    private static final String STARTER = "taxonomy.json";

    public Taxonomy {
        types = Fields.map(types);
    }

    /** The text of a new project's taxonomy.json. */
    public static String starterText() {
        return Resources.text(Taxonomy.class, STARTER);
    }

    public static Taxonomy starter() {
        return Json.resource(Taxonomy.class, STARTER, Taxonomy.class);
    }

    public Optional<Type> type(String id) {
        return Optional.ofNullable(types.get(id));
    }

    /** How a type is built. Composite types have an anatomy. */
    public enum Classification {
        COMPOSITE,
        STANDALONE,
        STRUCTURAL;

        @JsonValue
        public String id() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /**
     * One type of component.
     *
     * @param atoms its parts, where it has no variants
     * @param selector elements that probably are of this type
     */
    public record Type(
            Classification classification,
            String description,
            List<String> atoms,
            Map<String, Variant> variants,
            String styling,
            @Nullable String selector) {

        public Type {
            classification = Objects.requireNonNullElse(classification, Classification.COMPOSITE);
            description = Fields.text(description);
            atoms = Fields.list(atoms);
            variants = Fields.map(variants);
            styling = Fields.text(styling);
            selector = Fields.blankToNull(selector);
        }
    }

    /**
     * A form of a type that changes the EDS block or its CSS.
     *
     * @param selector a component of the type has this variant if it is, or holds, an element that matches
     */
    public record Variant(
            String description,
            List<String> atoms,
            @Nullable String selector) {
        public Variant {
            description = Fields.text(description);
            atoms = Fields.list(atoms);
            selector = Fields.blankToNull(selector);
        }
    }
}
