package io.sitelift.internal.landing.vue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.sitelift.internal.landing.plan.Planned;
import io.sitelift.internal.landing.spec.Field;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** Checks a page's source against its JSON, without building it. */
public final class StaticChecks {
    private StaticChecks() {}

    /** What is wrong: a section that is not in the template, or a key that nothing uses. */
    public static List<String> faults(String vue, ObjectNode content, List<Planned> sections) {
        List<String> faults = new ArrayList<>();
        for (Planned section : sections) {
            int start = vue.indexOf(" id=\"" + section.id() + "\"");
            if (start < 0 || vue.indexOf("<" + section.component(), start) < 0) {
                faults.add("The section " + section.key() + " is not in the template.");
            }
        }
        content.properties()
                .forEach(section -> section.getValue().properties().forEach(field -> {
                    String at = Holder.member(Holder.member("content", section.getKey()), field.getKey());
                    if (!uses(vue, Pattern.quote(at))) {
                        faults.add("The page does not use " + section.getKey() + "." + field.getKey() + ".");
                    } else if (Field.isList(field.getKey())) {
                        Field.objects(field.getValue()).stream()
                                .flatMap(JsonNode::propertyStream)
                                .map(Map.Entry::getKey)
                                .distinct()
                                .filter(key -> !uses(vue, "\\b(item|entry|group|link)\\." + Pattern.quote(key)))
                                .forEach(key -> faults.add("The page does not use \"" + key + "\" of "
                                        + section.getKey() + "." + field.getKey() + "."));
                    }
                }));
        return faults;
    }

    private static boolean uses(String vue, String expression) {
        return Pattern.compile(expression + "(?!\\w)").matcher(vue).find();
    }
}
