package io.sitelift.internal.port.link;

import io.sitelift.internal.port.code.Script.Binding;
import java.util.ArrayList;
import java.util.List;

/** Writes an import as the boilerplate's ESLint rules want it. */
final class ImportLine {
    static final String CYCLE_NOTE = "// eslint-disable-next-line import/no-cycle\n";

    private static final int MOST_ON_ONE_LINE = 3;
    private static final int LONGEST_LINE = 100;

    private ImportLine() {}

    static String of(List<Binding> bindings, String specifier) {
        List<String> clauses = new ArrayList<>();
        List<String> named = new ArrayList<>();
        for (Binding binding : bindings) {
            if (binding.name().equals("default") && clauses.isEmpty()) {
                clauses.add(binding.local());
            } else {
                named.add(
                        binding.name().equals(binding.local())
                                ? binding.name()
                                : binding.name() + " as " + binding.local());
            }
        }
        String tail = " from " + quoted(specifier) + ";";
        if (!named.isEmpty()) {
            String line = "{ " + String.join(", ", named) + " }";
            boolean fits = named.size() <= MOST_ON_ONE_LINE && ("import " + line + tail).length() <= LONGEST_LINE;
            clauses.add(fits ? line : "{\n  " + String.join(",\n  ", named) + ",\n}");
        }
        return "import " + String.join(", ", clauses) + tail;
    }

    static String quoted(String text) {
        return "'" + text.replace("\\", "\\\\").replace("'", "\\'").replace("\n", "\\n") + "'";
    }
}
