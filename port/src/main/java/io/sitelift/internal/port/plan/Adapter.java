package io.sitelift.internal.port.plan;

import io.sitelift.internal.port.code.Code;
import io.sitelift.internal.port.code.Conventions;
import io.sitelift.internal.port.code.EdsProject;
import io.sitelift.internal.port.code.ProjectPaths;
import io.sitelift.internal.port.code.Styles;
import io.sitelift.internal.port.link.BlockFiles;
import io.sitelift.internal.port.link.ModulePart;
import io.sitelift.internal.port.link.PartWriter;
import io.sitelift.internal.port.style.ClassRenames;
import io.sitelift.internal.port.style.Defaults;
import io.sitelift.internal.port.style.Notation;
import io.sitelift.internal.port.style.StyleEdits;
import io.sitelift.internal.port.style.Variables;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** Turns a block's ported into files for the target. */
record Adapter(EdsProject source, BlockFiles ported, Variables variables, Defaults defaults, ClassRenames classes) {
    /** The block's own files come first. */
    List<PortedFile> files() {
        String folder = ProjectPaths.folderOf(ported.block());
        Stream<PortedFile> copies = ported.assets().stream()
                .filter(path -> ported.parts().stream()
                        .noneMatch(part -> part.code().path().equals(path)))
                .map(path ->
                        new PortedFile(entry(path, List.of()), source.files().bytes(path)));
        return Stream.of(
                        ported.parts().stream().map(this::script),
                        ported.styles().stream().map(this::styles),
                        copies)
                .flatMap(files -> files)
                .sorted(Comparator.comparing(
                                (PortedFile file) -> !file.entry().source().startsWith(folder))
                        .thenComparing(PortedFile::path))
                .toList();
    }

    private PortedFile script(ModulePart part) {
        List<Code.Edit> edits = new ArrayList<>();
        List<String> changes = new ArrayList<>();
        for (ClassRenames.Rename rename : classes.renames()) {
            if (edits.addAll(part.literals()
                    .flatMap(literal -> rename.edits(part.code(), literal.start(), literal.end()).stream())
                    .toList())) {
                changes.add(describe(rename));
            }
        }
        PartWriter.Written written = PartWriter.write(part, ported, edits);
        changes.addAll(0, written.changes());
        return new PortedFile(entry(part.code().path(), changes), written.text());
    }

    private PortedFile styles(String path) {
        Code code = source.code(path);
        Styles styles = source.styles(path);
        List<Code.Edit> edits = new ArrayList<>(StyleEdits.renames(styles.marks(), variables::nameInTarget));
        List<String> changes = new ArrayList<>(edits.stream()
                .map(edit -> "uses " + edit.text() + " for " + code.text().substring(edit.start(), edit.end()))
                .distinct()
                .toList());
        for (ClassRenames.Rename rename : classes.renames()) {
            if (edits.addAll(styles.rules().stream()
                    .flatMap(rule -> rename.edits(code, rule.start(), rule.open()).stream())
                    .toList())) {
                changes.add(describe(rename));
            }
        }
        boolean vendored = Conventions.SHIPPED.isVendored(path);
        if (!vendored && edits.addAll(Notation.edits(code, styles))) {
            changes.add("uses the notation of Stylelint's standard rules");
        }
        String heading = vendored ? "" : Notation.heading(code, styles);
        if (!heading.isEmpty()) {
            changes.add("starts with " + heading.strip());
        }
        String layer =
                path.equals(ProjectPaths.mainFile(ported.block(), ".css")) ? defaults.css(variables::nameInTarget) : "";
        if (!layer.isEmpty()) {
            changes.add("ends with the source's site-wide styles for what its script makes");
        }
        String text = heading + code.edited(edits);
        return new PortedFile(entry(path, changes), layer.isEmpty() ? text : text.stripTrailing() + "\n" + layer);
    }

    private static String describe(ClassRenames.Rename rename) {
        return "uses the class " + rename.to() + " for " + rename.from();
    }

    private PortedFile.Entry entry(String path, List<String> changes) {
        String target = ported.destination(path);
        String role = ProjectPaths.blockOf(path)
                .filter(ported.blocks()::contains)
                .map(block -> block.equals(ported.block())
                        ? Conventions.SHIPPED.role(path).role()
                        : "part of the block " + block)
                .orElse(ProjectPaths.isScript(path) ? "helper" : path.startsWith("icons/") ? "icon" : "asset");
        return new PortedFile.Entry(path, target, role, changes);
    }
}
