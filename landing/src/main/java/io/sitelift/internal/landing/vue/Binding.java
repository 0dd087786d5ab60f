package io.sitelift.internal.landing.vue;

import io.sitelift.internal.landing.design.DesignSystem;
import io.sitelift.internal.landing.design.Widget;
import io.sitelift.internal.landing.spec.Field;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * An object's fields, shared out between a component's props and the page's own markup.
 *
 * @param props a prop to the expression that fills it
 * @param rest the fields that the page must show itself
 */
record Binding(Map<String, String> props, Holder rest) {
    /** {@code showsRest} tells whether the page has a place for plain fields that no prop takes. */
    static Binding of(Holder holder, Map<String, String> propByField, boolean showsRest) {
        Map<String, List<String>> keysByProp = new LinkedHashMap<>();
        List<String> rest = new ArrayList<>();
        // A prop that the spec names itself comes first.
        holder.keys().stream()
                .filter(key -> !Field.isKnown(key))
                .forEach(key -> keysByProp.put(key, new ArrayList<>(List.of(key))));
        for (String key : holder.keys().stream().filter(Field::isKnown).toList()) {
            String prop = propByField.get(Field.plain(key));
            if (prop != null
                    && keysByProp.getOrDefault(prop, List.of()).stream()
                            .noneMatch(other -> holder.hasBoth(key, other))) {
                keysByProp.computeIfAbsent(prop, added -> new ArrayList<>()).add(key);
            } else if (showsRest && Bits.canShow(key)) {
                rest.add(key);
            } else {
                keysByProp.putIfAbsent(key, new ArrayList<>(List.of(key)));
            }
        }
        Map<String, String> props = new LinkedHashMap<>();
        keysByProp.forEach((prop, keys) -> props.put(prop, holder.either(keys)));
        return new Binding(props, holder.only(rest));
    }

    /** The attributes of the component, with the switches that its props need. */
    List<String> attributes(Widget widget) {
        Map<String, String> all = new LinkedHashMap<>(props);
        widget.switches().forEach((prop, flag) -> {
            if (props.containsKey(prop)) {
                all.putIfAbsent(flag, "Boolean(" + props.get(prop) + ")");
            }
        });
        return all.entrySet().stream()
                .map(prop -> ":" + DesignSystem.kebabCase(prop.getKey()) + "=\"" + prop.getValue() + "\"")
                .toList();
    }

    /** The props as the entries of an object literal. A dot in a name nests it. */
    List<String> entries() {
        Map<String, List<String>> nested = new LinkedHashMap<>();
        List<String> entries = new ArrayList<>();
        props.forEach((prop, value) -> {
            String[] steps = prop.split("\\.");
            (steps.length == 1 ? entries : nested.computeIfAbsent(steps[0], added -> new ArrayList<>()))
                    .add(steps[steps.length - 1] + ": " + value);
        });
        nested.forEach((name, inner) -> entries.add(name + ": { " + String.join(", ", inner) + " }"));
        return entries;
    }
}
