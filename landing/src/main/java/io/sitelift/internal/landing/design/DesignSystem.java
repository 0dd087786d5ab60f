package io.sitelift.internal.landing.design;

import io.sitelift.internal.files.Fields;
import io.sitelift.internal.files.Json;
import io.sitelift.internal.files.JsonFiles;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A component catalogue. docs/page-generation.md describes its fields.
 *
 * @param scope the npm scope that has a package for each component
 * @param kinds the component for each kind of section
 */
public record DesignSystem(
        String name,
        String scope,
        String fallback,
        Map<String, String> kinds,
        Theme theme,
        Classes classes,
        Map<String, Widget> components) {
    public DesignSystem {
        name = Fields.text(name);
        scope = Names.checked(Fields.text(scope), "(@[\\w-][\\w.-]*)?", "scope");
        kinds = Fields.map(kinds);
        theme = Objects.requireNonNullElse(theme, new Theme("--bs-", Map.of()));
        classes = Objects.requireNonNullElse(
                classes, new Classes("py-5", "mb-4", "btn btn-primary", "btn btn-secondary"));
        components = Fields.map(components);
        components.keySet().forEach(component -> Names.checked(component, "[A-Z][A-Za-z0-9]*", "a component's name"));
        for (String used : Stream.concat(Stream.of(Fields.required(fallback, "fallback")), kinds.values().stream())
                .toList()) {
            if (!components.containsKey(used)) {
                throw new IllegalArgumentException(
                        "names the component " + used + ", which is not under \"components\"");
            }
        }
    }

    /** The spacing and button classes that the page's own markup uses. */
    public record Classes(String section, String gap, String button, String secondButton) {
        public Classes {
            Stream.of(section, gap, button, secondButton)
                    .forEach(
                            names -> Names.checked(names, "[\\w -]+", "each of section, gap, button and secondButton"));
        }
    }

    public static DesignSystem shipped() {
        return Json.resource(DesignSystem.class, "rds.json", DesignSystem.class);
    }

    public static DesignSystem read(Path file) {
        return JsonFiles.read(file, DesignSystem.class);
    }

    /** The component with this name, in kebab-case or PascalCase. */
    public Optional<String> named(String typed) {
        String letters = typed.replaceFirst("^@[^/]*/", "").replaceAll("[^A-Za-z0-9]", "");
        return components.keySet().stream().filter(letters::equalsIgnoreCase).findFirst();
    }

    public String componentFor(String kind) {
        return kinds.getOrDefault(kind, fallback);
    }

    public Widget widget(String component) {
        return Objects.requireNonNull(components.get(component));
    }

    public static String kebabCase(String name) {
        return name.replaceAll("(?<=[a-z0-9])(?=[A-Z])", "-").toLowerCase(Locale.ROOT);
    }
}
