package io.sitelift.internal.port.output;

import io.sitelift.internal.port.plan.Plan;
import io.sitelift.internal.port.plan.PortedFile;
import io.sitelift.internal.port.style.Variable;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A package's manifest.json. Each file lies in the package at its {@code target} path. */
public record Manifest(
        String block,
        String sourceProject,
        String targetProject,
        List<PortedFile.Entry> files,
        CssVariables cssVariables) {

    /**
     * What becomes of the source's global custom properties.
     *
     * @param added the value of each new one
     * @param mapped the target's name for each that it has already
     */
    public record CssVariables(Map<String, String> added, Map<String, String> mapped) {}

    public static Manifest of(Plan plan) {
        CssVariables variables = new CssVariables(new LinkedHashMap<>(), new LinkedHashMap<>());
        for (Variable variable : plan.analysis().variables()) {
            if (variable.isMapped()) {
                variables.mapped().put(variable.name(), variable.targetName());
            } else if (variable.outcome() == Variable.Outcome.ADDED) {
                variables.added().put(variable.targetName(), variable.value());
            }
        }
        return new Manifest(
                plan.block(),
                plan.source().files().root().toString(),
                plan.target().files().root().toString(),
                plan.files().stream().map(PortedFile::entry).toList(),
                variables);
    }
}
