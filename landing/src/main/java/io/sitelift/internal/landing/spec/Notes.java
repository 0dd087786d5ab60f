package io.sitelift.internal.landing.spec;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** The warnings of one run, each told once. */
public final class Notes {
    private final Set<String> warnings = new LinkedHashSet<>();

    public void warn(String message) {
        warnings.add(message);
    }

    public void warn(int line, String message) {
        warn("Line " + line + ": " + message);
    }

    public void warn(PageSection section, String message) {
        String named = "\"" + section.name() + "\" " + message;
        if (section.line() > 0) {
            warn(section.line(), named);
        } else {
            warn(named);
        }
    }

    public List<String> all() {
        return List.copyOf(warnings);
    }
}
