package io.sitelift.internal.site.code;

import io.sitelift.internal.site.style.Device;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.regex.Pattern;

/** Writes rules as a style sheet: mobile first, on the tokens, and with the repository's own pictures and fonts. */
final class SheetText {
    /** The linter would have these written otherwise, but they have no other form that does the same. */
    private static final Pattern NEEDED_AS_IS =
            Pattern.compile("^-webkit-box-orient|: .*-webkit-(?!box$)|^background-attachment|\\b0px.*calc|\\).* 0px");

    private final List<Integer> starts;
    private final BiFunction<String, String, String> values;

    /**
     * @param starts the narrowest window of each device
     * @param values gives what to write for a property's value
     */
    SheetText(List<Integer> starts, BiFunction<String, String, String> values) {
        this.starts = starts;
        this.values = values;
    }

    String of(List<CssRule> rules) {
        List<String> pieces = new ArrayList<>();
        for (Device device : Device.values()) {
            String indent = device == Device.PHONE ? "" : "  ";
            List<String> texts = rules.stream()
                    .filter(rule -> !device.in(rule.byDevice()).isEmpty())
                    .map(rule -> text(rule.selector(), device.in(rule.byDevice()), indent))
                    .toList();
            if (device == Device.PHONE) {
                pieces.addAll(texts);
            } else if (!texts.isEmpty()) {
                pieces.add("@media (width >= " + device.in(starts) + "px) {\n" + String.join("\n", texts) + "}\n");
            }
        }
        return String.join("\n", pieces);
    }

    private String text(String selector, Map<String, String> declarations, String indent) {
        StringBuilder text = new StringBuilder(indent + selector + " {\n");
        if (declarations.getOrDefault("background-image", "").contains("var(--picture)") && !selector.contains("::")) {
            // Else a box whose picture was left out would show that of a box around it.
            text.append(indent).append("  --picture: none;\n\n");
        }
        Shorthands.joined(declarations).forEach((name, value) -> {
            String excuse = NEEDED_AS_IS.matcher(name + ": " + value).find() ? " /* stylelint-disable-line */" : "";
            text.append(indent + "  " + name + ": " + values.apply(name, value) + ";" + excuse + "\n");
        });
        return text + indent + "}\n";
    }
}
