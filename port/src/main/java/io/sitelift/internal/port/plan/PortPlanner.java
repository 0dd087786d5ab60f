package io.sitelift.internal.port.plan;

import io.sitelift.internal.port.code.Code;
import io.sitelift.internal.port.code.CodeFinding;
import io.sitelift.internal.port.code.Conventions;
import io.sitelift.internal.port.code.EdsProject;
import io.sitelift.internal.port.code.ProjectPaths;
import io.sitelift.internal.port.code.Script;
import io.sitelift.internal.port.judge.CodeFindings;
import io.sitelift.internal.port.judge.PortVerdict;
import io.sitelift.internal.port.link.BlockFiles;
import io.sitelift.internal.port.link.HookPort;
import io.sitelift.internal.port.link.Libraries;
import io.sitelift.internal.port.link.Linker;
import io.sitelift.internal.port.link.ModulePart;
import io.sitelift.internal.port.style.Additions;
import io.sitelift.internal.port.style.ClassRenames;
import io.sitelift.internal.port.style.Defaults;
import io.sitelift.internal.port.style.Variables;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Works out a port by reading both projects. It writes nothing, and runs none of their code. */
public record PortPlanner(EdsProject source, EdsProject target) {
    public Plan plan(String block) {
        Linker linker = new Linker(block, source, target);
        linker.takeBlock(block);
        HookPort.Ported hooks = HookPort.of(source, target, linker);
        BlockFiles ported = linker.ported();
        Defaults defaults = new Defaults(source, target, ported);
        Variables variables = new Variables(source, target, ported, defaults);
        List<CodeFinding> findings = CodeFindings.of(source, target, ported);
        Analysis analysis = new Analysis(
                PortVerdict.of(source, ported, variables.all(), findings, hooks.rules()),
                blockFiles(block),
                ported.dependencies(),
                Libraries.SHIPPED.of(ported.dependencies(), target.files()),
                ported.parts().stream()
                        .flatMap(PortPlanner::placeholders)
                        .distinct()
                        .sorted()
                        .toList(),
                ported.icons().stream().map(this::icon).toList(),
                variables.all(),
                hooks.rules(),
                findings);
        Additions additions = variables.additions();
        List<PortedFile> extended = new ArrayList<>();
        extend(
                        Conventions.STYLES,
                        "gains custom properties",
                        additions.insertions(block, target.code(Conventions.STYLES), target.styles(Conventions.STYLES)))
                .ifPresent(extended::add);
        extend(Conventions.ENTRY, "gains auto-blocking", hooks.edits()).ifPresent(extended::add);
        List<PortedFile> files =
                new Adapter(source, ported, variables, defaults, ClassRenames.between(source, target)).files();
        return new Plan(block, source, target, analysis, files, extended, additions.css(block));
    }

    private List<Analysis.BlockFile> blockFiles(String block) {
        return source.files().under(ProjectPaths.folderOf(block)).stream()
                .map(path -> {
                    Conventions.Role role = Conventions.SHIPPED.role(path);
                    boolean parsed =
                            ProjectPaths.isScript(path) && !role.leftBehind() && !Conventions.SHIPPED.isVendored(path);
                    return new Analysis.BlockFile(
                            path,
                            role.role(),
                            !role.leftBehind(),
                            parsed ? source.script(path).fault() : "");
                })
                .toList();
    }

    private static Stream<String> placeholders(ModulePart part) {
        Stream<Script.Literal> passed = part.literals()
                .filter(literal ->
                        literal.receiver().matches("(get|fetch|translate)(TextLabel|Placeholder|Translation)"));
        return Stream.concat(part.script().placeholders().stream().filter(key -> part.keeps(key.start())), passed)
                .map(key -> key.text().replace(ProjectPaths.HOLE, "…"));
    }

    private Analysis.Icon icon(String name) {
        String path = ProjectPaths.iconFile(name);
        return new Analysis.Icon(name, source.files().has(path), target.files().has(path));
    }

    /** One of the target's own files with insertions. It keeps its line ends. */
    private Optional<PortedFile> extend(String path, String change, List<Code.Edit> edits) {
        if (edits.isEmpty()) {
            return Optional.empty();
        }
        String text = target.code(path).edited(edits);
        boolean windows = target.files().has(path)
                && new String(target.files().bytes(path), StandardCharsets.UTF_8).contains("\r\n");
        return Optional.of(new PortedFile(
                new PortedFile.Entry(path, path, "the target's own", List.of(change)),
                windows ? text.replace("\n", "\r\n") : text));
    }
}
