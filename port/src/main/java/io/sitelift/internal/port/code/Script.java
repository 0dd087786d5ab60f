package io.sitelift.internal.port.code;

import java.util.List;
import java.util.Optional;

/**
 * The outline of a JavaScript module.
 *
 * @param fault why it could not be parsed, or empty
 * @param placeholders the keys that it reads from the placeholders
 */
public record Script(
        String fault,
        List<Statement> statements,
        List<Import> imports,
        List<Export> exports,
        List<Reference> references,
        List<Literal> literals,
        List<Literal> placeholders) {

    /** What a statement does. */
    public enum Kind {
        IMPORT,
        EXPORTS,
        FUNCTION,
        VALUE,
        EFFECT
    }

    /** How a module is imported. {@code WHOLE} is for its effects, or as a namespace. */
    public enum Form {
        NAMED,
        WHOLE,
        DYNAMIC,
        REEXPORT
    }

    /**
     * A statement with its comments.
     *
     * @param essence equal for statements that differ only in layout and comments
     * @param steps the statements of a top-level function, with those of a try block in its place
     */
    public record Statement(
            Kind kind,
            int start,
            int codeStart,
            int end,
            List<String> declares,
            List<String> parameters,
            String essence,
            List<Statement> steps) {
        public boolean holds(int position) {
            return position >= start && position < end;
        }
    }

    /**
     * An import. The range is that of its specifier.
     *
     * @param members the exports used of a module that is not imported by name; empty if that cannot be told
     */
    public record Import(
            Form form, String specifier, int start, int end, List<Binding> bindings, List<String> members) {}

    /** An export, and what the importing module calls it. */
    public record Binding(String name, String local) {}

    /** An export. {@code from} is empty unless it is passed on from another module. */
    public record Export(String name, String local, String from) {}

    /** A use of a variable. {@code declaredAt} is negative unless a function or a block declares it. */
    public record Reference(String name, int start, int declaredAt, boolean assigns) {
        public boolean isTopLevel() {
            return declaredAt < 0;
        }
    }

    /**
     * A string.
     *
     * @param receiver what it is passed or assigned to, such as {@code block.classList.add}
     * @param key the property whose value it is, or the variable whose array it is in
     */
    public record Literal(String text, int start, int end, String receiver, String key) {}

    public Optional<Statement> declaration(String name) {
        return statements.stream()
                .filter(statement -> statement.declares().contains(name))
                .findFirst();
    }

    public Optional<Export> export(String name) {
        return exports.stream().filter(export -> export.name().equals(name)).findFirst();
    }

    /** The import that introduces this variable by name. */
    public Optional<Import> importOf(String local) {
        return imports.stream()
                .filter(link -> link.bindings().stream()
                        .anyMatch(binding -> binding.local().equals(local)))
                .findFirst();
    }

    public List<Import> importsIn(Statement statement) {
        return imports.stream().filter(link -> statement.holds(link.start())).toList();
    }

    public List<Literal> literalsIn(Statement statement) {
        return literals.stream()
                .filter(literal -> statement.holds(literal.start()))
                .toList();
    }

    /** A step's uses of the variables that the function around it declares. */
    public List<Reference> localsIn(Statement step) {
        return references.stream()
                .filter(use -> step.holds(use.start()) && !use.isTopLevel() && !step.holds(use.declaredAt()))
                .toList();
    }

    /** The top-level variables and globals that a statement uses. */
    public List<String> namesIn(Statement statement) {
        return references.stream()
                .filter(use -> use.isTopLevel() && statement.holds(use.start()))
                .map(Reference::name)
                .distinct()
                .toList();
    }
}
