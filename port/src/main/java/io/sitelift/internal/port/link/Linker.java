package io.sitelift.internal.port.link;

import io.sitelift.internal.port.code.CodeFinding;
import io.sitelift.internal.port.code.Conventions;
import io.sitelift.internal.port.code.EdsProject;
import io.sitelift.internal.port.code.EdsProject.Symbol;
import io.sitelift.internal.port.code.ProjectPaths;
import io.sitelift.internal.port.code.Script;
import io.sitelift.internal.port.code.Script.Statement;
import io.sitelift.internal.port.link.ModulePart.Place;
import io.sitelift.internal.port.link.ModulePart.Supply;
import java.util.List;
import java.util.Optional;

/** Gathers a block's ported: from its own files, through every name that they use, to the end. */
public final class Linker {
    private final EdsProject source;
    private final BlockFiles ported;
    private final Imports imports;
    private final Assets assets;

    public Linker(String block, EdsProject source, EdsProject target) {
        this.source = source;
        ported = new BlockFiles(block, target);
        imports = new Imports(this, ported, new Counterparts(source, target));
        assets = new Assets(this, ported, source, target);
    }

    public BlockFiles ported() {
        return ported;
    }

    /** Takes a block's folder, with all that it needs. */
    public void takeBlock(String block) {
        if (ported.blocks.add(block)) {
            source.files().under(ProjectPaths.folderOf(block)).stream()
                    .filter(path -> !Conventions.SHIPPED.role(path).leftBehind())
                    .forEach(this::takeFile);
        }
    }

    void takeFile(String path) {
        if (path.endsWith(".css")) {
            assets.takeStyles(path);
        } else if (!isReadable(path)) {
            ported.assets.add(path);
        } else if (!part(path).whole) {
            ModulePart part = part(path);
            part.whole = true;
            part.script().statements().forEach(statement -> keep(part, statement));
        }
    }

    /** Whether a file is a module of the project's own. Any other is copied as it is. */
    boolean isReadable(String path) {
        return ProjectPaths.isScript(path)
                && !path.matches(".*[.-]min\\.m?js")
                && source.script(path).fault().isEmpty();
    }

    /** Takes one export, with the statements that it needs. */
    void takeExport(Symbol symbol) {
        ModulePart part = part(symbol.path());
        Optional<Script.Export> export =
                part.script().export(symbol.name()).filter(own -> own.from().isEmpty());
        Optional<Statement> declaration = export.flatMap(own -> part.script().declaration(own.local()));
        if (declaration.isEmpty() || Conventions.SHIPPED.isVendored(symbol.path())) {
            takeFile(symbol.path());
        } else {
            part.exports.add(export.orElseThrow());
            use(part, export.get().local(), true);
        }
    }

    /** Where the target's scripts.js gets a name that the source's scripts.js has. */
    Optional<Supply> hook(String local) {
        Script entry = source.script(Conventions.ENTRY);
        Optional<Script.Import> link = entry.importOf(local);
        Optional<Supply> supply;
        if (link.isPresent()) {
            supply = imports.supply(source.code(Conventions.ENTRY), link.get(), local);
        } else {
            ModulePart part = part(Conventions.ENTRY);
            part.exports.add(new Script.Export(local, local, ""));
            use(part, local, true);
            supply = Optional.of(new Supply(new Place(Conventions.ENTRY, true), local));
        }
        supply.ifPresent(found -> ported.hooked.add(found.place()));
        return supply;
    }

    private ModulePart part(String path) {
        return ported.parts.computeIfAbsent(path, key -> new ModulePart(source.code(key), source.script(key)));
    }

    private void keep(ModulePart part, Statement statement) {
        if (!part.keep(statement)) {
            return;
        }
        Script script = part.script();
        script.namesIn(statement).forEach(name -> use(part, name, false));
        script.importsIn(statement).stream()
                .filter(link -> link.form() != Script.Form.NAMED)
                .forEach(link -> imports.module(part.code(), link).ifPresent(place -> part.links.put(link, place)));
        script.literalsIn(statement).forEach(literal -> assets.follow(part.code(), literal));
        if (statement.kind() == Script.Kind.VALUE && !part.whole) {
            statement.declares().forEach(name -> keepSetUp(part, name));
        }
    }

    /** {@code itself} rules out the target's version of a declaration. */
    private void use(ModulePart part, String local, boolean itself) {
        Script script = part.script();
        Optional<Script.Import> link = script.importOf(local);
        if (link.isPresent()) {
            imports.supply(part.code(), link.get(), local).ifPresent(supply -> part.supplies.put(local, supply));
            return;
        }
        script.declaration(local).filter(found -> !part.keeps(found)).ifPresent(declaration -> {
            Optional<Supply> theirs = script.exports().stream()
                    .filter(export -> !itself && !part.whole && export.local().equals(local))
                    .flatMap(export -> imports.sibling(part.code(), declaration, export.name()).stream())
                    .findFirst();
            theirs.ifPresentOrElse(supply -> part.supplies.put(local, supply), () -> keep(part, declaration));
        });
    }

    /** A variable is of no use without the statements that fill it. */
    private void keepSetUp(ModulePart part, String variable) {
        Script script = part.script();
        for (Statement other : script.statements()) {
            List<Script.Reference> uses = script.references().stream()
                    .filter(use -> use.isTopLevel() && use.name().equals(variable) && other.holds(use.start()))
                    .toList();
            if (other.kind() == Script.Kind.EFFECT && !uses.isEmpty() && !startsPage(script, other)) {
                keep(part, other);
            } else if (uses.stream().anyMatch(Script.Reference::assigns) && !part.keeps(other)) {
                String setter = other.declares().stream().findFirst().orElse("the page's start");
                ported.findings.add(CodeFinding.at(
                        CodeFinding.Topic.STATE,
                        part.code(),
                        other.codeStart(),
                        variable,
                        "It is set by " + setter
                                + ". If the source runs that before its blocks load, the target must too."));
                if (!startsPage(script, other)) {
                    part.exports.add(new Script.Export(setter, setter, ""));
                    keep(part, other);
                }
            }
        }
    }

    private static boolean startsPage(Script script, Statement statement) {
        return Conventions.SHIPPED.lifecycle().stream()
                .anyMatch(name -> statement.declares().contains(name)
                        || script.namesIn(statement).contains(name));
    }
}
