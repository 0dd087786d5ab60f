package io.sitelift.internal.port.link;

import io.sitelift.internal.checkout.Checkout;
import io.sitelift.internal.port.code.Conventions;
import io.sitelift.internal.port.code.EdsProject;
import io.sitelift.internal.port.code.ProjectPaths;
import io.sitelift.internal.port.code.Script;
import io.sitelift.internal.port.code.Script.Statement;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Finds the steps of a project's scripts.js that build or load a block which no author has placed. */
record Hooks(EdsProject project, String block) {
    /**
     * The steps of one lifecycle function that concern the block.
     *
     * @param literals the strings of the steps and of all that they use, which tell what they look for
     */
    record Hook(String function, List<Statement> steps, List<Script.Literal> literals) {
        private static final Pattern LINK_IN_SELECTOR = Pattern.compile("href[*^$]?=[\"']?([^\"'\\]]+)");

        List<String> links() {
            return literals.stream()
                    .flatMap(literal -> literal.receiver()
                                    .matches("(?i).*(href|path|url)\\w*\\.(includes|startsWith|endsWith)")
                            ? Stream.of(literal.text())
                            : LINK_IN_SELECTOR.matcher(literal.text()).results().map(found -> found.group(1)))
                    .distinct()
                    .toList();
        }

        List<String> metadata() {
            return literals.stream()
                    .filter(literal -> literal.receiver().equals("getMetadata"))
                    .map(Script.Literal::text)
                    .distinct()
                    .toList();
        }
    }

    /** A statement of a module. */
    private record Reached(String path, Statement statement) {}

    List<Hook> find() {
        Script entry = project.script(Conventions.ENTRY);
        List<Hook> hooks = new ArrayList<>();
        for (String function : Conventions.SHIPPED.lifecycle()) {
            List<Statement> steps = new ArrayList<>();
            List<Script.Literal> literals = new ArrayList<>();
            List<Statement> all =
                    entry.declaration(function).map(Statement::steps).orElse(List.of());
            for (Statement step : all) {
                Set<Reached> reached = new LinkedHashSet<>();
                withSuppliers(entry, List.of(step), all, any -> true)
                        .forEach(each -> reach(new Reached(Conventions.ENTRY, each), reached));
                if (reached.stream().anyMatch(this::namesBlock)) {
                    steps.add(step);
                    reached.stream().flatMap(this::literals).forEach(literals::add);
                }
            }
            if (!steps.isEmpty()) {
                hooks.add(new Hook(function, steps, literals));
            }
        }
        return hooks;
    }

    /** Some steps of a function, after the earlier ones that declare what they use and are {@code wanted}. */
    static List<Statement> withSuppliers(
            Script script, List<Statement> steps, List<Statement> all, Predicate<Statement> wanted) {
        Set<Statement> needed = new LinkedHashSet<>(steps);
        for (int i = all.size() - 1; i >= 0; i--) {
            Statement earlier = all.get(i);
            if (wanted.test(earlier)
                    && needed.stream()
                            .flatMap(step -> script.localsIn(step).stream())
                            .anyMatch(use -> earlier.holds(use.declaredAt()))) {
                needed.add(earlier);
            }
        }
        return all.stream().filter(needed::contains).toList();
    }

    private void reach(Reached at, Set<Reached> seen) {
        // The runtime builds the header and the footer in every project.
        if (Checkout.CORE_FILES.contains(at.path()) || !seen.add(at)) {
            return;
        }
        for (String name : project.script(at.path()).namesIn(at.statement())) {
            if (!Conventions.SHIPPED.lifecycle().contains(name)) {
                declaration(at.path(), name).ifPresent(next -> reach(next, seen));
            }
        }
    }

    private Optional<Reached> declaration(String path, String name) {
        if (project.script(path).importOf(name).isEmpty()) {
            return project.script(path).declaration(name).map(statement -> new Reached(path, statement));
        }
        return project.imported(path, name)
                .flatMap(project::origin)
                .flatMap(origin -> project.declaration(origin).map(found -> new Reached(origin.path(), found)));
    }

    private boolean namesBlock(Reached at) {
        String folder = ProjectPaths.folderOf(block);
        return at.path().startsWith(folder)
                || literals(at)
                        .anyMatch(literal -> literal.receiver().matches("(?i).*(build|create)Block\\w*")
                                && literal.text().equals(block))
                || project.script(at.path()).importsIn(at.statement()).stream()
                        .flatMap(link -> ProjectPaths.resolve(at.path(), link.specifier()).stream())
                        .anyMatch(path -> path.startsWith(folder));
    }

    private Stream<Script.Literal> literals(Reached at) {
        return project.script(at.path()).literalsIn(at.statement()).stream();
    }
}
