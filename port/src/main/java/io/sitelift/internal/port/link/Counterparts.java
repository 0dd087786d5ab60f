package io.sitelift.internal.port.link;

import io.sitelift.internal.checkout.Checkout;
import io.sitelift.internal.port.code.Conventions;
import io.sitelift.internal.port.code.EdsProject;
import io.sitelift.internal.port.code.EdsProject.Symbol;
import io.sitelift.internal.port.code.ProjectPaths;
import io.sitelift.internal.port.code.Script;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Finds the target's own version of something that the source exports. */
record Counterparts(EdsProject source, EdsProject target) {
    /** The target's file that exports the same name for the same purpose. */
    Optional<String> of(Symbol symbol) {
        Optional<String> inPlace = sameFile(symbol.path()).filter(path -> exports(path, symbol.name()));
        if (inPlace.isPresent() || symbol.name().equals("default")) {
            return inPlace.filter(path -> isRuntime(symbol.path()) || takesTheSame(symbol, path));
        }
        Stream<String> helpers = target.files().under("scripts/").stream()
                .filter(path -> ProjectPaths.isScript(path) && !Conventions.SHIPPED.isVendored(path))
                // Importing it would start what the target holds back on purpose.
                .filter(path -> !path.matches("scripts/(delayed|consent.*|editor-support.*)\\.js"));
        return Stream.concat(target.files().core().stream(), helpers)
                .filter(path -> target.code(path).text().contains(symbol.name()) && exports(path, symbol.name()))
                .filter(path ->
                        (isCore(symbol.path()) || isCore(path)) ? takesTheSame(symbol, path) : isAlike(symbol, path))
                .findFirst();
    }

    /** The target's file in the same role. */
    Optional<String> sameFile(String path) {
        return isCore(path) ? target.files().core() : Optional.of(path).filter(target.files()::has);
    }

    boolean exports(String targetPath, String name) {
        return target.origin(new Symbol(targetPath, name)).isPresent();
    }

    /** How the target's code differs from the source's; empty if it does not. */
    String difference(Symbol symbol, String targetPath) {
        if (symbol.name().isEmpty()) {
            boolean same = source.code(symbol.path())
                    .text()
                    .equals(target.code(targetPath).text());
            return same ? "" : "The file differs between the projects.";
        }
        Optional<Script.Statement> ours = source.declaration(symbol);
        Optional<Script.Statement> theirs = target.declaration(new Symbol(targetPath, symbol.name()));
        if (ours.isEmpty() || theirs.isEmpty()) {
            return "";
        }
        if (!ours.get().parameters().equals(theirs.get().parameters())) {
            return "It takes (" + String.join(", ", ours.get().parameters()) + ") in the source and ("
                    + String.join(", ", theirs.get().parameters()) + ") in the target.";
        }
        if (!ours.get().essence().equals(theirs.get().essence())) {
            return "Its code differs between the projects.";
        }
        return differingCallee(ours.get(), symbol.path(), targetPath, new HashSet<>())
                .map(name -> "It uses " + name + ", which differs between the projects.")
                .orElse("");
    }

    private Optional<String> differingCallee(
            Script.Statement caller, String path, String targetPath, Set<String> seen) {
        for (String name : source.script(path).namesIn(caller)) {
            Optional<Script.Statement> ours = source.script(path).declaration(name);
            Optional<Script.Statement> theirs = target.script(targetPath).declaration(name);
            if (!seen.add(name)
                    || ours.isEmpty()
                    || theirs.isEmpty()
                    || ours.get().kind() == Script.Kind.IMPORT) {
                continue;
            }
            Optional<String> found = ours.get().essence().equals(theirs.get().essence())
                    ? differingCallee(ours.get(), path, targetPath, seen)
                    : Optional.of(name);
            if (found.isPresent()) {
                return found;
            }
        }
        return Optional.empty();
    }

    /** A function that takes fewer arguments than the source's would silently drop some. */
    private boolean takesTheSame(Symbol symbol, String targetPath) {
        return parameters(target, new Symbol(targetPath, symbol.name())).size()
                >= parameters(source, symbol).size();
    }

    /** Two projects' helpers often share a name, such as createElement, and nothing else. */
    private boolean isAlike(Symbol symbol, String targetPath) {
        List<String> ours = parameters(source, symbol);
        return difference(symbol, targetPath).isEmpty()
                || (!ours.isEmpty() && ours.equals(parameters(target, new Symbol(targetPath, symbol.name()))));
    }

    private static List<String> parameters(EdsProject project, Symbol symbol) {
        return project.declaration(symbol).map(Script.Statement::parameters).orElse(List.of());
    }

    private static boolean isRuntime(String path) {
        return Conventions.SHIPPED.startsPage(path)
                || ProjectPaths.blockOf(path).isPresent();
    }

    private static boolean isCore(String path) {
        return Checkout.CORE_FILES.contains(path);
    }
}
