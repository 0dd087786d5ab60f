package io.sitelift.internal.mapping;

import io.sitelift.internal.config.Slugs;
import io.sitelift.internal.files.Fields;
import io.sitelift.internal.model.Component;
import org.jspecify.annotations.Nullable;

/** A type with its variant: the unit that is counted and mapped. */
public record Pair(String type, @Nullable String variant) implements Comparable<Pair> {
    public static Pair of(Component component) {
        return new Pair(component.type(), Fields.blankToNull(component.variant()));
    }

    /** {@code type} or {@code type:variant}. */
    public String id() {
        return variant == null ? type : type + ":" + variant;
    }

    /** A name that is safe in an address and as a file name, and that no other pair has. */
    public String anchor() {
        return Slugs.fileName(type) + (variant == null ? "" : "--" + Slugs.fileName(variant));
    }

    /** People do not keep to one letter case when they type a name. */
    public boolean sameAs(Pair other) {
        return type.equalsIgnoreCase(other.type) && Fields.text(variant).equalsIgnoreCase(Fields.text(other.variant));
    }

    @Override
    public int compareTo(Pair other) {
        return id().compareTo(other.id());
    }
}
