package io.sitelift.internal.landing.vue;

import io.sitelift.internal.files.Fields;
import io.sitelift.internal.files.Resources;
import io.sitelift.internal.landing.design.DesignSystem;
import io.sitelift.internal.landing.design.Widget;
import io.sitelift.internal.prompt.PlainText;
import io.sitelift.internal.render.SourceRenderer;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;

/** A small Nuxt project with a stand-in for each component of the catalogue. */
public final class Starter {
    public static final String STAND_INS = "components/stand-ins";

    private Starter() {}

    /** What stand-in.vue.peb needs: a component that takes the real props, and hands them to a look as plain fields. */
    public record StandIn(
            String look,
            List<String> props,
            Map<String, String> fields,
            String slot,
            String items,
            Map<String, String> itemFields) {}

    /** Each file's text by its path. */
    public static Map<String, String> files(DesignSystem design) {
        Map<String, String> files = new TreeMap<>();
        Stream.of("package.json", "nuxt.config.ts", "app.vue", "assets/stand-ins.css")
                .forEach(file -> files.put(file, resource(file.replace("assets/", ""))));
        files.put(".gitignore", resource("gitignore.txt"));
        files.put(
                "assets/theme.css",
                SourceRenderer.render(
                                "theme.css.peb",
                                new Palette(
                                        design.theme().prefix(), design.theme().colours()))
                        .replaceAll("\\n\\s*\\n(?=\\s)", "\n"));
        for (String look : Widget.LOOKS) {
            String name = lookComponent(look);
            files.put(STAND_INS + "/" + name + ".vue", resource(name + ".vue"));
        }
        design.components()
                .forEach((name, widget) -> files.put(
                        STAND_INS + "/" + name + ".vue",
                        Indentation.apply(SourceRenderer.render("stand-in.vue.peb", standIn(widget)))));
        return files;
    }

    /** What theme.css.peb needs. */
    public record Palette(String prefix, Map<String, String> colours) {}

    private static StandIn standIn(Widget widget) {
        Map<String, String> fields = firstFields(widget.props());
        Optional.ofNullable(widget.levelProp()).ifPresent(prop -> fields.put("level", prop));
        Widget.Items items = widget.items();
        return new StandIn(
                lookComponent(widget.look()),
                widget.allProps(),
                fields,
                Fields.text(widget.slot()),
                items == null ? "" : items.prop(),
                items == null ? Map.of() : firstFields(items.fields()));
    }

    /** Of several fields that a prop takes, the first is what the prop means. */
    private static Map<String, String> firstFields(Map<String, String> propByField) {
        Map<String, String> fields = new LinkedHashMap<>();
        propByField.forEach((field, prop) -> {
            if (!fields.containsValue(prop)) {
                fields.put(field, prop);
            }
        });
        return fields;
    }

    private static String lookComponent(String look) {
        return "Look" + PlainText.capitalised(look);
    }

    private static String resource(String name) {
        return Resources.text(Starter.class, "starter/" + name);
    }
}
