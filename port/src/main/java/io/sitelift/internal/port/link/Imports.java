package io.sitelift.internal.port.link;

import io.sitelift.internal.checkout.Checkout;
import io.sitelift.internal.port.code.Code;
import io.sitelift.internal.port.code.Conventions;
import io.sitelift.internal.port.code.EdsProject;
import io.sitelift.internal.port.code.EdsProject.Symbol;
import io.sitelift.internal.port.code.ProjectPaths;
import io.sitelift.internal.port.code.Script;
import io.sitelift.internal.port.link.Dependency.Kind;
import io.sitelift.internal.port.link.Dependency.Outcome;
import io.sitelift.internal.port.link.ModulePart.Place;
import io.sitelift.internal.port.link.ModulePart.Supply;
import java.util.List;
import java.util.Optional;

/** Settles each import: the target provides it, it comes along, or it stays outside. */
final class Imports {
    private final Linker linker;
    private final BlockFiles ported;
    private final Counterparts counterparts;
    private final EdsProject source;

    /** Where an import is written. */
    private record Site(Code code, int position, boolean dynamic) {}

    Imports(Linker linker, BlockFiles ported, Counterparts counterparts) {
        this.linker = linker;
        this.ported = ported;
        this.counterparts = counterparts;
        source = counterparts.source();
    }

    /** Where one name of an import comes from in the target. Nothing means that it stays as it is written. */
    Optional<Supply> supply(Code importer, Script.Import link, String local) {
        Site site = new Site(importer, link.start(), false);
        String name = link.bindings().stream()
                .filter(binding -> binding.local().equals(local))
                .findFirst()
                .orElseThrow()
                .name();
        return fileOf(site, link.specifier()).flatMap(path -> supply(site, new Symbol(path, name)));
    }

    /** The target's version of an export that its own module uses. */
    Optional<Supply> sibling(Code module, Script.Statement declaration, String name) {
        return theirs(new Site(module, declaration.codeStart(), false), new Symbol(module.path(), name));
    }

    /** Where an import of a whole module leads. All that is used of it must then come from one file. */
    Optional<Place> module(Code importer, Script.Import link) {
        Site site = new Site(importer, link.start(), link.form() == Script.Form.DYNAMIC);
        return fileOf(site, link.specifier()).flatMap(path -> module(site, path, link.members()));
    }

    private Optional<Supply> supply(Site site, Symbol symbol) {
        if (isWhole(symbol.path())) {
            return take(site, symbol)
                    ? Optional.of(new Supply(new Place(symbol.path(), true), symbol.name()))
                    : Optional.empty();
        }
        Symbol origin = source.origin(symbol).orElse(symbol);
        return theirs(site, symbol)
                .or(() -> origin.equals(symbol) ? Optional.empty() : theirs(site, origin))
                .or(() -> take(site, origin)
                        ? Optional.of(new Supply(new Place(origin.path(), true), origin.name()))
                        : Optional.empty());
    }

    private Optional<Place> module(Site site, String path, List<String> members) {
        Optional<String> theirs = counterparts
                .sameFile(path)
                .filter(file -> !isWhole(path) && members.stream().allMatch(name -> counterparts.exports(file, name)));
        List<String> names = members.isEmpty() ? List.of("") : members;
        if (theirs.isPresent()) {
            names.forEach(name -> noteTheirs(site, new Symbol(path, name), theirs.get()));
            return Optional.of(new Place(theirs.get(), false));
        }
        boolean found = false;
        for (String name : names) {
            found |= take(site, new Symbol(path, name));
        }
        return found ? Optional.of(new Place(path, true)) : Optional.empty();
    }

    /** Whether a file comes along in any case: it lies in the block, or in another that the target lacks. */
    private boolean isWhole(String path) {
        return ported.inBlocks(path) || lackingBlock(path).isPresent();
    }

    private Optional<String> lackingBlock(String path) {
        return ProjectPaths.blockOf(path)
                .filter(block -> source.files().hasBlock(block)
                        && !counterparts.target().files().hasBlock(block));
    }

    private boolean take(Site site, Symbol symbol) {
        String path = symbol.path();
        boolean named = !symbol.name().isEmpty() && linker.isReadable(path);
        if (!source.files().has(path)) {
            note(site, symbol, Outcome.MISSING, "", "The source has no such file.");
            return false;
        }
        if (named && source.origin(symbol).isEmpty()) {
            note(site, symbol, Outcome.MISSING, "", "Neither project exports it.");
            return false;
        }
        String fault = ProjectPaths.isScript(path) ? source.script(path).fault() : "";
        note(site, symbol, Outcome.BROUGHT, path, fault.isEmpty() ? "" : "Copied unread: " + fault + ".");
        lackingBlock(path).ifPresent(linker::takeBlock);
        if (named && !isWhole(path)) {
            linker.takeExport(symbol);
        } else {
            linker.takeFile(path);
        }
        return true;
    }

    private Optional<Supply> theirs(Site site, Symbol symbol) {
        Optional<String> path = counterparts.of(symbol);
        path.ifPresent(found -> noteTheirs(site, symbol, found));
        return path.map(found -> new Supply(new Place(found, false), symbol.name()));
    }

    private void noteTheirs(Site site, Symbol symbol, String targetPath) {
        String difference = counterparts.difference(symbol, targetPath);
        note(site, symbol, difference.isEmpty() ? Outcome.IN_TARGET : Outcome.DIFFERS, targetPath, difference);
    }

    /** The project's file that a specifier names. Any other specifier is noted. */
    private Optional<String> fileOf(Site site, String specifier) {
        boolean bare = !specifier.matches("(?s)(\\.{0,2}/|\\$\\{}).*");
        Optional<String> path =
                bare ? Optional.empty() : ProjectPaths.resolve(site.code().path(), specifier);
        if (path.isPresent()) {
            return path;
        }
        if (ProjectPaths.isRemote(specifier)) {
            note(site, specifier, "", Kind.OUTSIDE_LIBRARY, Outcome.REMOTE, "", "");
        } else if (bare) {
            boolean mapped = ImportMap.of(counterparts.target().files()).covers(specifier);
            String note = mapped
                    ? "The target's import map names it."
                    : "A browser needs an import map for it, and the target's head.html has no entry.";
            note(site, specifier, "", Kind.OUTSIDE_LIBRARY, mapped ? Outcome.IN_TARGET : Outcome.MISSING, "", note);
        } else {
            takeCandidates(site, specifier);
        }
        return Optional.empty();
    }

    /** An address such as {@code ./views/${name}.js} may mean any of the files that fit it. */
    private void takeCandidates(Site site, String specifier) {
        String fixed = specifier.replaceFirst("^(\\$\\{})+(?=/)", "").replaceFirst("(?s)\\$\\{}.*", "");
        Optional<String> prefix = ProjectPaths.resolve(site.code().path(), fixed + "*")
                .map(path -> path.substring(0, path.length() - 1))
                .filter(path -> !fixed.isEmpty() && path.matches("[^/]+/[^/]+/.*"));
        List<String> candidates = prefix.map(source.files()::under).orElse(List.of()).stream()
                .filter(ProjectPaths::isScript)
                .toList();
        candidates.forEach(path -> module(site, path, List.of()));
        if (candidates.isEmpty()) {
            String note = "The address is computed. Check by hand what it can name.";
            note(site, specifier, "", Kind.PROJECT_HELPER, Outcome.COMPUTED, "", note);
        }
    }

    private void note(Site site, Symbol symbol, Outcome outcome, String provider, String note) {
        note(site, symbol.path(), symbol.name(), kindOf(symbol.path(), ported.block()), outcome, provider, note);
    }

    private void note(Site site, String module, String name, Kind kind, Outcome outcome, String provider, String note) {
        Code code = site.code();
        ported.dependencies.add(new Dependency(
                code.path(),
                code.lineAt(site.position()),
                module,
                name,
                site.dynamic(),
                kind,
                outcome,
                provider,
                note));
    }

    static Kind kindOf(String path, String block) {
        if (Checkout.CORE_FILES.contains(path)) {
            return Kind.EDS_CORE;
        }
        if (Conventions.SHIPPED.isVendored(path)) {
            return Kind.OUTSIDE_LIBRARY;
        }
        return ProjectPaths.blockOf(path)
                .map(owner -> owner.equals(block) ? Kind.OWN_FILE : Kind.OTHER_BLOCK)
                .orElse(Kind.PROJECT_HELPER);
    }
}
