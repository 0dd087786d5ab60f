package io.sitelift.internal.landing.design;

import io.sitelift.internal.files.Fields;
import java.util.Collection;
import org.jspecify.annotations.Nullable;

/** A catalogue's names go into source code, so each must be a plain one. */
final class Names {
    private Names() {}

    static String checked(@Nullable String name, String pattern, String what) {
        if (name == null || !name.matches(pattern)) {
            throw new IllegalArgumentException(
                    "has \"" + Fields.text(name) + "\" for " + what + ", which must match " + pattern);
        }
        return name;
    }

    static void checkProps(Collection<String> props) {
        props.forEach(prop -> checked(prop, "[a-zA-Z]\\w*(\\.[a-zA-Z]\\w*)?", "a prop"));
    }
}
