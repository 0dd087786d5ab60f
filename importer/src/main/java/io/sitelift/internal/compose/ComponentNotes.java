package io.sitelift.internal.compose;

import io.sitelift.internal.mapping.Mapping;
import io.sitelift.internal.mapping.Pair;
import io.sitelift.internal.model.Component;
import io.sitelift.internal.model.Warning;
import io.sitelift.internal.prompt.PlainText;
import java.util.Optional;

/** Says where a component did not become its block. */
final class ComponentNotes {
    private ComponentNotes() {}

    /** {@code found} says whether its elements are known. */
    static Optional<Warning> of(Component component, boolean found, Plans plans) {
        Pair pair = Pair.of(component);
        Optional<Mapping> mapping = plans.mapping(pair);
        String named = pair.id()
                + (component.text().isBlank() ? "" : " (“" + PlainText.shortened(component.text(), 50) + "”)");
        if (component.chrome()) {
            return Optional.empty();
        }
        if (mapping.isEmpty()) {
            return note(
                    "unmapped", named + " has no mapping, and was kept as default content. Map it with map-to-eds.");
        }
        if (!mapping.get().match().covers()) {
            return note(
                    "gap",
                    named + " is a gap, and was kept as default content. Once it has a block, change its match.");
        }
        if (!found && !plans.isPlain(pair)) {
            return note(
                    "not-found",
                    named + " could not be told from its neighbours in the record, and was kept as default content.");
        }
        if (plans.isAutomatic(pair)) {
            return note(
                    "automatic",
                    pair.id() + " is kept as default content until "
                            + mapping.get().eds()
                            + " draws it from the page's metadata. Then drop it with a rule of type ignore.");
        }
        return Optional.empty();
    }

    private static Optional<Warning> note(String code, String message) {
        return Optional.of(new Warning(code, message));
    }
}
