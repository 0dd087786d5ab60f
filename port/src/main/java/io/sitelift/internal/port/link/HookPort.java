package io.sitelift.internal.port.link;

import io.sitelift.internal.port.code.Code;
import io.sitelift.internal.port.code.Conventions;
import io.sitelift.internal.port.code.EdsProject;
import io.sitelift.internal.port.code.ProjectPaths;
import io.sitelift.internal.port.code.Script;
import io.sitelift.internal.port.code.Script.Binding;
import io.sitelift.internal.port.code.Script.Statement;
import io.sitelift.internal.port.link.AutoBlocking.State;
import io.sitelift.internal.port.link.Hooks.Hook;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** Carries a block's auto-blocking rules over to the target's scripts.js. */
public final class HookPort {
    private final EdsProject source;
    private final EdsProject target;
    private final Linker linker;
    private final Script ours;
    private final Script theirs;
    private final Map<String, ModulePart.Supply> supplies = new LinkedHashMap<>();
    private final List<Code.Edit> edits = new ArrayList<>();

    /** The rules, and what they change in the target's scripts.js. */
    public record Ported(List<AutoBlocking> rules, List<Code.Edit> edits) {}

    private HookPort(EdsProject source, EdsProject target, Linker linker) {
        this.source = source;
        this.target = target;
        this.linker = linker;
        ours = source.script(Conventions.ENTRY);
        theirs = target.script(Conventions.ENTRY);
    }

    /** Call it once the block is taken, since that settles where the rules' functions go. */
    public static Ported of(EdsProject source, EdsProject target, Linker linker) {
        String block = linker.ported().block();
        HookPort port = new HookPort(source, target, linker);
        List<Hook> hooks = new Hooks(source, block).find();
        boolean present = !hooks.isEmpty() && !new Hooks(target, block).find().isEmpty();
        if (present) {
            String note = "The target's scripts.js has a rule for this block already, and keeps it.";
            return new Ported(
                    hooks.stream()
                            .map(hook -> port.rule(hook, State.IN_TARGET, note))
                            .toList(),
                    List.of());
        }
        hooks.forEach(port::takeFunctions);
        List<AutoBlocking> rules = hooks.stream().map(port::place).toList();
        if (!port.edits.isEmpty()) {
            port.addImports(hooks.stream()
                    .filter(hook -> port.obstacle(hook).isEmpty())
                    .flatMap(hook -> port.names(hook).stream())
                    .toList());
        }
        return new Ported(rules, port.edits);
    }

    private void takeFunctions(Hook hook) {
        names(hook).forEach(name -> linker.hook(name).ifPresent(supply -> supplies.put(name, supply)));
    }

    /** The module's names that a hook uses and the target's scripts.js does not import as well. */
    private List<String> names(Hook hook) {
        return steps(hook).stream()
                .flatMap(step -> ours.namesIn(step).stream())
                .distinct()
                .filter(name -> ours.declaration(name).isPresent()
                        && !Conventions.SHIPPED.lifecycle().contains(name))
                .filter(name ->
                        ours.importOf(name).isEmpty() || theirs.importOf(name).isEmpty())
                .toList();
    }

    /** The hook's steps, after those that declare what they use, unless the target has the same. */
    private List<Statement> steps(Hook hook) {
        List<Statement> present = function(theirs, hook).map(Statement::steps).orElse(List.of());
        return Hooks.withSuppliers(
                ours,
                hook.steps(),
                function(ours, hook).orElseThrow().steps(),
                supplier -> present.stream().noneMatch(step -> isSame(step, supplier)));
    }

    /** Projects find their main element in slightly different ways. */
    private static boolean isSame(Statement one, Statement other) {
        return one.essence().equals(other.essence())
                || (one.declares().contains("main") && other.declares().contains("main"));
    }

    private boolean hasLocal(Hook hook, String name) {
        return function(theirs, hook)
                .filter(function -> function.parameters().contains(name)
                        || function.steps().stream()
                                .anyMatch(step -> step.declares().contains(name)))
                .isPresent();
    }

    private Optional<String> obstacle(Hook hook) {
        Optional<Statement> function = function(theirs, hook);
        if (function.isEmpty()) {
            return Optional.of("The target's scripts.js has no function " + hook.function() + ".");
        }
        List<Statement> steps = steps(hook);
        for (Statement step : steps) {
            for (Script.Reference use : ours.localsIn(step)) {
                if (!hasLocal(hook, use.name()) && steps.stream().noneMatch(own -> own.holds(use.declaredAt()))) {
                    return Optional.of("The target's " + hook.function() + " has no variable " + use.name() + ".");
                }
            }
        }
        for (String name : names(hook)) {
            if (theirs.declaration(name).isPresent()) {
                return Optional.of("The target's scripts.js uses the name " + name + " for something else.");
            }
        }
        String fault = target.faultIn(target.code(Conventions.ENTRY).edited(List.of(insertion(hook))));
        return fault.isEmpty() ? Optional.empty() : Optional.of("As it stands, it does not fit there: " + fault + ".");
    }

    private AutoBlocking place(Hook hook) {
        Optional<String> obstacle = obstacle(hook);
        if (obstacle.isPresent()) {
            return rule(hook, State.BY_HAND, obstacle.get());
        }
        edits.add(insertion(hook));
        return rule(hook, State.ADDED, "It applies to every page of the target, those that exist already too.");
    }

    private Code.Edit insertion(Hook hook) {
        Code code = target.code(Conventions.ENTRY);
        Statement function = function(theirs, hook).orElseThrow();
        if (function.steps().isEmpty()) {
            // The body holds at most comments and an empty try block.
            String body = code.text().substring(function.codeStart(), function.end());
            int brace = body.contains("try {") ? body.indexOf("try {") + "try {".length() : body.indexOf('{') + 1;
            String indent = body.contains("try {") ? "    " : "  ";
            String closing = body.startsWith("}", brace) ? "\n" + indent.substring(2) : "";
            return Code.Edit.insert(function.codeStart() + brace, "\n" + indented(hook, indent) + closing);
        }
        int first = function.steps().get(0).start();
        String indent = code.indentAt(first);
        return anchor(hook, function)
                .map(step -> Code.Edit.insert(step.end(), "\n" + indented(hook, code.indentAt(step.codeStart()))))
                .orElseGet(() -> Code.Edit.insert(first, indented(hook, indent).stripLeading() + "\n" + indent));
    }

    /** The target's last step that must come first: it does in the source, or it declares what the hook uses. */
    private Optional<Statement> anchor(Hook hook, Statement function) {
        List<String> before = function(ours, hook).orElseThrow().steps().stream()
                .filter(step -> step.start() < hook.steps().get(0).start())
                .map(Statement::essence)
                .toList();
        List<String> used = steps(hook).stream()
                .flatMap(step -> ours.localsIn(step).stream())
                .map(Script.Reference::name)
                .toList();
        return function.steps().stream()
                .filter(step -> before.contains(step.essence())
                        || step.declares().stream().anyMatch(used::contains))
                .reduce((earlier, later) -> later);
    }

    private void addImports(List<String> names) {
        Code code = target.code(Conventions.ENTRY);
        Optional<Statement> last = theirs.statements().stream()
                .filter(statement -> statement.kind() == Script.Kind.IMPORT)
                .reduce((earlier, later) -> later);
        bySpecifier(names).forEach((specifier, bindings) -> {
            Optional<Script.Import> present = theirs.imports().stream()
                    .filter(link -> link.specifier().equals(specifier) && link.form() == Script.Form.NAMED)
                    .findFirst();
            if (present.isPresent()) {
                Statement statement = theirs.declaration(
                                present.get().bindings().get(0).local())
                        .orElseThrow();
                List<Binding> all = new ArrayList<>(present.get().bindings());
                all.addAll(bindings);
                int end = present.get().end()
                        + (code.text().startsWith(";", present.get().end()) ? 1 : 0);
                edits.add(new Code.Edit(statement.codeStart(), end, ImportLine.of(all, specifier)));
            } else {
                String line = importLine(specifier, bindings);
                edits.add(last.map(statement -> Code.Edit.insert(statement.end(), "\n" + line))
                        .orElse(Code.Edit.insert(0, line + "\n\n")));
            }
        });
    }

    private Map<String, List<Binding>> bySpecifier(List<String> names) {
        Map<String, List<Binding>> imports = new LinkedHashMap<>();
        supplies.forEach((name, supply) -> {
            if (names.contains(name)) {
                String specifier =
                        ProjectPaths.relative(Conventions.ENTRY, linker.ported().destination(supply.place()));
                imports.computeIfAbsent(specifier, key -> new ArrayList<>()).add(new Binding(supply.name(), name));
            }
        });
        return imports;
    }

    private String importLine(String specifier, List<Binding> bindings) {
        ModulePart.Supply supply =
                Optional.ofNullable(supplies.get(bindings.get(0).local())).orElseThrow();
        boolean cyclic = linker.ported().leads(supply.place(), new ModulePart.Place(Conventions.ENTRY, false));
        return (cyclic ? ImportLine.CYCLE_NOTE : "") + ImportLine.of(bindings, specifier);
    }

    private AutoBlocking rule(Hook hook, State state, String note) {
        StringBuilder code = new StringBuilder();
        bySpecifier(names(hook)).forEach((specifier, bindings) -> code.append(importLine(specifier, bindings) + "\n"));
        int line = source.code(Conventions.ENTRY).lineAt(hook.steps().get(0).codeStart());
        return new AutoBlocking(
                hook.function(),
                line,
                code + (code.isEmpty() ? "" : "\n") + text(hook),
                state,
                note,
                hook.links(),
                hook.metadata());
    }

    private String text(Hook hook) {
        Code code = source.code(Conventions.ENTRY);
        return steps(hook).stream()
                .map(step -> code.text()
                        .substring(step.start(), step.end())
                        .replace("\n" + code.indentAt(step.codeStart()), "\n"))
                .collect(Collectors.joining("\n"));
    }

    private String indented(Hook hook, String indent) {
        return text(hook).replaceAll("(?m)^(?=.)", indent);
    }

    private static Optional<Statement> function(Script script, Hook hook) {
        return script.declaration(hook.function()).filter(found -> found.kind() == Script.Kind.FUNCTION);
    }
}
