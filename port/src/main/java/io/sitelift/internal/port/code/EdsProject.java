package io.sitelift.internal.port.code;

import io.sitelift.internal.checkout.Checkout;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** A checkout whose files are parsed when they are first asked for. A missing file reads as an empty one. */
public final class EdsProject {
    private final Checkout files;
    private final Parser parser;
    private final Map<String, Code> texts = new HashMap<>();
    private final Map<String, Script> scripts = new HashMap<>();
    private final Map<String, Styles> styles = new HashMap<>();

    /** An export of a module. */
    public record Symbol(String path, String name) {}

    public EdsProject(Checkout files, Parser parser) {
        this.files = files;
        this.parser = parser;
    }

    public Checkout files() {
        return files;
    }

    public Code code(String path) {
        return texts.computeIfAbsent(path, key -> new Code(key, files.text(key)));
    }

    public Script script(String path) {
        return scripts.computeIfAbsent(path, key -> parser.script(code(key).text()));
    }

    /** Why a changed script would not parse; empty if it would. */
    public String faultIn(String script) {
        return parser.script(script).fault();
    }

    public Styles styles(String path) {
        return styles.computeIfAbsent(path, key -> parser.styles(code(key).text()));
    }

    /** The style sheets that every page loads, with those that they import. */
    public List<String> globalStyles() {
        Set<String> sheets = new LinkedHashSet<>();
        List.of(Conventions.STYLES, "styles/lazy-styles.css", "styles/fonts.css")
                .forEach(path -> addWithImports(path, sheets));
        files.head().select("link[rel=stylesheet]").stream()
                .flatMap(link -> ProjectPaths.resolve("", link.attr("href")).stream())
                .forEach(path -> addWithImports(path, sheets));
        return List.copyOf(sheets);
    }

    /** The module that declares an export, behind any that only pass it on. */
    public Optional<Symbol> origin(Symbol symbol) {
        return origin(symbol, new HashSet<>());
    }

    /** The statement that declares an export. */
    public Optional<Script.Statement> declaration(Symbol symbol) {
        return origin(symbol)
                .flatMap(found -> script(found.path())
                        .export(found.name())
                        .flatMap(export -> script(found.path()).declaration(export.local())));
    }

    /** The export of the project that a module imports under this name. */
    public Optional<Symbol> imported(String path, String local) {
        return script(path)
                .importOf(local)
                .flatMap(link -> link.bindings().stream()
                        .filter(binding -> binding.local().equals(local))
                        .findFirst()
                        .flatMap(binding -> ProjectPaths.resolve(path, link.specifier())
                                .map(file -> new Symbol(file, binding.name()))));
    }

    private Optional<Symbol> origin(Symbol symbol, Set<Symbol> seen) {
        if (!files.has(symbol.path()) || !seen.add(symbol)) {
            return Optional.empty();
        }
        Script script = script(symbol.path());
        Optional<Script.Export> own = script.export(symbol.name());
        if (own.isEmpty()) {
            return script.exports().stream()
                    .filter(export -> export.name().equals("*"))
                    .flatMap(export -> ProjectPaths.resolve(symbol.path(), export.from()).stream())
                    .flatMap(path -> origin(new Symbol(path, symbol.name()), seen).stream())
                    .findFirst();
        }
        Script.Export export = own.get();
        Optional<Symbol> passedOn = export.from().isEmpty()
                ? imported(symbol.path(), export.local())
                : ProjectPaths.resolve(symbol.path(), export.from()).map(path -> new Symbol(path, export.local()));
        return passedOn.flatMap(next -> origin(next, seen)).or(() -> Optional.of(symbol));
    }

    private void addWithImports(String path, Set<String> sheets) {
        if (files.has(path) && sheets.add(path)) {
            styles(path)
                    .marks()
                    .filter(mark -> mark.kind() == Styles.Kind.URL)
                    .flatMap(mark -> ProjectPaths.resolve(path, mark.text()).stream())
                    .filter(imported -> imported.endsWith(".css"))
                    .forEach(imported -> addWithImports(imported, sheets));
        }
    }
}
