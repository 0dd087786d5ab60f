package io.sitelift.internal.survey;

import io.sitelift.internal.model.Component;
import io.sitelift.internal.model.Part;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** Only the outermost component is listed. This names what lies inside one and would be a component if it stood alone. */
public final class InnerTypes {
    private static final String FORM = "form";
    private static final List<String> FRAMES = List.of("video", "embed");

    private InnerTypes() {}

    /** What a header or footer holds is on every page, and so tells no page from another. */
    public static List<String> of(Component component) {
        if (component.chrome()) {
            return List.of();
        }
        List<String> parts = component.anatomy().stream().map(Part::type).toList();
        List<String> types = new ArrayList<>();
        int fields = Collections.frequency(parts, "field");
        boolean form =
                fields > 1 || (fields == 1 && parts.contains("button")) || "with-form".equals(component.variant());
        if (form && !component.type().equals("search")) {
            types.add(FORM);
        }
        if (!FRAMES.contains(component.type())) {
            FRAMES.stream().filter(parts::contains).forEach(types::add);
        }
        types.remove(component.type());
        return types;
    }
}
