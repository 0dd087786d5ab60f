package io.sitelift.internal.port.link;

import io.sitelift.internal.port.code.Code;
import io.sitelift.internal.port.code.ProjectPaths;
import io.sitelift.internal.port.code.Script;
import io.sitelift.internal.port.code.Script.Binding;
import io.sitelift.internal.port.code.Script.Statement;
import io.sitelift.internal.port.link.ModulePart.Place;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Writes a part as a module of the target. Whatever needs no change keeps its text and its comments. */
public final class PartWriter {
    private static final String SINGLE_EXPORT_NOTE = "// eslint-disable-next-line import/prefer-default-export\n";

    private final ModulePart part;
    private final BlockFiles ported;
    private final Code code;
    private final Script script;
    private final String destination;
    private final List<Code.Edit> edits;
    private final Set<String> changes = new LinkedHashSet<>();
    /** The imports that are yet to be written, by specifier. */
    private final Map<String, List<Binding>> pending = new LinkedHashMap<>();

    private final Set<String> cyclic = new HashSet<>();

    /** A module's text, and what was done to it. */
    public record Written(String text, List<String> changes) {}

    private PartWriter(ModulePart part, BlockFiles ported, List<Code.Edit> edits) {
        this.part = part;
        this.ported = ported;
        this.edits = new ArrayList<>(edits);
        code = part.code();
        script = part.script();
        destination = ported.destination(code.path());
    }

    /** {@code edits} are further changes within its statements. */
    public static Written write(ModulePart part, BlockFiles ported, List<Code.Edit> edits) {
        PartWriter writer = new PartWriter(part, ported, edits);
        writer.planImports();
        part.links.forEach(writer::redirect);
        String lastExports = part.whole ? "" : writer.planExports();
        return new Written(writer.join() + lastExports, List.copyOf(writer.changes));
    }

    private void planImports() {
        Set<String> used = new HashSet<>(part.supplies.keySet());
        part.statements().forEach(statement -> used.addAll(script.namesIn(statement)));
        for (Script.Import link : script.imports()) {
            link.bindings().stream()
                    .filter(binding -> used.contains(binding.local()))
                    .forEach(binding -> plan(binding, link.specifier()));
        }
        part.supplies.keySet().stream()
                .filter(local -> script.importOf(local).isEmpty()
                        && script.declaration(local).filter(part::keeps).isEmpty())
                .forEach(local -> plan(new Binding(local, local), ""));
    }

    private void plan(Binding binding, String written) {
        ModulePart.Supply supply = part.supplies.get(binding.local());
        String specifier = specifier(binding.local(), written);
        pending.computeIfAbsent(specifier, key -> new ArrayList<>())
                .add(supply == null ? binding : new Binding(supply.name(), binding.local()));
        if (supply != null && ported.leads(supply.place(), new Place(code.path(), true))) {
            cyclic.add(specifier);
        }
        if (!specifier.equals(written)) {
            changes.add("imports " + binding.local() + " from " + specifier);
        }
    }

    private String specifier(String local, String written) {
        ModulePart.Supply supply = part.supplies.get(local);
        return supply == null ? written : ProjectPaths.relative(destination, ported.destination(supply.place()));
    }

    private void redirect(Script.Import link, Place place) {
        String path = ported.destination(place);
        if (!ProjectPaths.resolve(destination, link.specifier()).equals(Optional.of(path))) {
            String specifier = ProjectPaths.relative(destination, path);
            edits.add(new Code.Edit(link.start(), link.end(), ImportLine.quoted(specifier)));
            changes.add("imports " + specifier + " in place of " + link.specifier());
        }
    }

    /** Marks the declarations that are exported, and gives the list of those that go by another name. */
    private String planExports() {
        Set<Statement> exported = new LinkedHashSet<>();
        part.statements().stream()
                .filter(statement -> code.text().startsWith("export", statement.codeStart()))
                .forEach(exported::add);
        List<Statement> marked = new ArrayList<>();
        StringBuilder renamed = new StringBuilder();
        for (Script.Export export : part.exports) {
            Statement statement = script.declaration(export.local()).orElseThrow();
            if (export.name().equals(export.local()) && statement.kind() != Script.Kind.IMPORT) {
                Optional.of(statement).filter(exported::add).ifPresent(marked::add);
            } else if (!export.name().equals("default")) {
                renamed.append("\nexport { " + export.local() + " as " + export.name() + " };\n");
            } else if (!exported.contains(statement)) {
                renamed.append("\nexport default " + export.local() + ";\n");
            }
        }
        // One declaration may introduce names that nothing here uses any more, which ESLint allows only in exports.
        part.statements().stream()
                .filter(this::declaresUnused)
                .filter(exported::add)
                .forEach(marked::add);
        if (exported.stream().mapToInt(statement -> statement.declares().size()).sum() == 1 && renamed.isEmpty()) {
            Statement only = exported.iterator().next();
            String text = code.text().substring(only.start(), only.end());
            if (!text.contains("prefer-default-export")
                    && !text.contains("export default")
                    && !preamble().contains("prefer-default-export")) {
                edits.add(Code.Edit.insert(only.codeStart(), SINGLE_EXPORT_NOTE));
            }
        }
        marked.forEach(statement -> edits.add(Code.Edit.insert(statement.codeStart(), "export ")));
        List<Statement> code = script.statements().stream()
                .filter(statement -> statement.kind() != Script.Kind.IMPORT && statement.kind() != Script.Kind.EXPORTS)
                .toList();
        if (!code.stream().allMatch(part::keeps)) {
            List<String> names = code.stream()
                    .filter(part::keeps)
                    .flatMap(statement -> statement.declares().stream())
                    .toList();
            changes.add("holds only " + String.join(", ", names));
        }
        return renamed.toString();
    }

    private boolean declaresUnused(Statement statement) {
        return statement.declares().size() > 1
                && !part.statements().stream()
                        .flatMap(kept -> script.namesIn(kept).stream())
                        .toList()
                        .containsAll(statement.declares());
    }

    private String preamble() {
        return code.text().substring(0, script.statements().get(0).start());
    }

    private String join() {
        if (script.statements().isEmpty()) {
            return code.text();
        }
        StringBuilder text = new StringBuilder(preamble());
        int start = text.length();
        int previousEnd = start;
        boolean adjacent = true;
        for (Statement statement : script.statements()) {
            String body = bodyOf(statement);
            if (!body.isEmpty()) {
                boolean isImport = statement.kind() == Script.Kind.IMPORT;
                // What is still pending stands for declarations that the target's own replace.
                for (String specifier : followsImports(statement) ? List.copyOf(pending.keySet()) : List.<String>of()) {
                    text.append(text.length() > start ? "\n" : "").append(line(specifier, ""));
                    adjacent = false;
                }
                String fresh = isImport ? "\n" : "\n\n";
                String gap = adjacent ? code.text().substring(previousEnd, statement.start()) : fresh;
                text.append(text.length() > start ? gap : "").append(body);
            }
            adjacent = !body.isEmpty();
            previousEnd = statement.end();
        }
        return (text + (part.whole ? code.text().substring(previousEnd) : "")).stripTrailing() + "\n";
    }

    /** Empty for a statement that stays behind. */
    private String bodyOf(Statement statement) {
        if (script.importsIn(statement).stream().anyMatch(link -> link.form() == Script.Form.NAMED)) {
            return imports(statement);
        }
        return part.keeps(statement) ? code.edited(statement.start(), statement.end(), edits) : "";
    }

    private boolean followsImports(Statement statement) {
        return script.statements().stream()
                .noneMatch(other -> other.kind() == Script.Kind.IMPORT && other.start() >= statement.start());
    }

    /** The imports that take the place of this one: none, if another has taken its names. */
    private String imports(Statement statement) {
        Script.Import link = script.importsIn(statement).get(0);
        String comments = code.text().substring(statement.start(), statement.codeStart());
        if (link.bindings().equals(pending.get(link.specifier()))) {
            pending.remove(link.specifier());
            return comments
                    + cycleNote(link.specifier(), comments)
                    + code.text().substring(statement.codeStart(), statement.end());
        }
        List<String> lines = new ArrayList<>();
        for (Binding binding : link.bindings()) {
            String specifier = specifier(binding.local(), link.specifier());
            if (pending.containsKey(specifier)) {
                lines.add(line(specifier, lines.isEmpty() ? comments : ""));
            }
            if (part.whole
                    && script.references().stream().noneMatch(use -> use.name().equals(binding.local()))) {
                changes.add("drops the unused import " + binding.local());
            }
        }
        return String.join("\n", lines);
    }

    private String line(String specifier, String comments) {
        List<Binding> bindings = Optional.ofNullable(pending.remove(specifier)).orElseThrow();
        return comments + cycleNote(specifier, comments) + ImportLine.of(bindings, specifier);
    }

    private String cycleNote(String specifier, String comments) {
        if (!cyclic.contains(specifier) || (preamble() + comments).contains("no-cycle")) {
            return "";
        }
        changes.add("marks the circular import of " + specifier + " for ESLint");
        return ImportLine.CYCLE_NOTE;
    }
}
