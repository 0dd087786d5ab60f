package io.sitelift.internal.port.judge;

import io.sitelift.internal.port.code.Code;
import io.sitelift.internal.port.code.CodeFinding;
import io.sitelift.internal.port.code.EdsProject;
import io.sitelift.internal.port.link.BlockFiles;
import io.sitelift.internal.port.link.Dependency;
import io.sitelift.internal.port.link.ModulePart;
import io.sitelift.internal.port.style.Variable;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** How much of the code that comes along is tied to the source project. */
public record Share(double percent, int specificLines, int lines, List<InFile> files) {
    private static final Set<CodeFinding.Topic> TYING = EnumSet.of(
            CodeFinding.Topic.DOMAIN, CodeFinding.Topic.PATH, CodeFinding.Topic.COLOUR, CodeFinding.Topic.METADATA);

    /** The numbers of a file's project-specific lines, and how many lines of code it has. */
    public record InFile(String file, List<Integer> specific, int lines) {}

    static Share of(EdsProject source, BlockFiles ported, List<Variable> variables, List<CodeFinding> findings) {
        List<InFile> files = new ArrayList<>();
        for (ModulePart part : ported.parts()) {
            Set<Integer> lines = new TreeSet<>();
            part.statements()
                    .forEach(
                            statement -> lines.addAll(part.code().linesOfCode(statement.codeStart(), statement.end())));
            files.add(count(part.code(), lines, foreignUses(part, ported.dependencies()), findings));
        }
        Set<String> foreign = variables.stream()
                .filter(variable -> variable.outcome() == Variable.Outcome.ADDED
                        || variable.outcome() == Variable.Outcome.UNDEFINED)
                .map(Variable::name)
                .collect(Collectors.toSet());
        for (String sheet : ported.styles()) {
            Code code = source.code(sheet);
            Stream<Integer> uses = source.styles(sheet)
                    .marks()
                    .filter(mark -> foreign.contains(mark.text()))
                    .map(mark -> mark.start());
            files.add(count(code, code.linesOfCode(0, code.text().length()), uses, findings));
        }
        int specific = files.stream().mapToInt(file -> file.specific().size()).sum();
        int lines = files.stream().mapToInt(InFile::lines).sum();
        return new Share(lines == 0 ? 0 : Math.round(1000.0 * specific / lines) / 10.0, specific, lines, files);
    }

    /** The positions at which a module imports or uses what the target does not have. */
    private static Stream<Integer> foreignUses(ModulePart part, List<Dependency> dependencies) {
        Code code = part.code();
        List<Dependency> foreign = dependencies.stream()
                .filter(found -> found.file().equals(code.path()) && found.isForeign())
                .toList();
        return part.script().imports().stream().flatMap(link -> {
            List<String> names = foreign.stream()
                    .filter(found -> found.line() == code.lineAt(link.start()))
                    .map(Dependency::name)
                    .toList();
            List<String> locals = link.bindings().stream()
                    .filter(binding -> names.contains(binding.name()) || names.contains(""))
                    .map(binding -> binding.local())
                    .toList();
            Stream<Integer> uses = part.script().references().stream()
                    .filter(use -> use.isTopLevel() && locals.contains(use.name()))
                    .map(use -> use.start());
            return names.isEmpty() ? Stream.of() : Stream.concat(Stream.of(link.start()), uses);
        });
    }

    private static InFile count(Code code, Set<Integer> lines, Stream<Integer> positions, List<CodeFinding> findings) {
        Stream<Integer> flagged = findings.stream()
                .filter(finding -> finding.file().equals(code.path()) && TYING.contains(finding.topic()))
                .map(CodeFinding::line);
        List<Integer> specific = Stream.concat(positions.map(code::lineAt), flagged)
                .filter(lines::contains)
                .distinct()
                .sorted()
                .toList();
        return new InFile(code.path(), specific, lines.size());
    }
}
