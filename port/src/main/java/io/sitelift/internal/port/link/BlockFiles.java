package io.sitelift.internal.port.link;

import io.sitelift.internal.port.code.CodeFinding;
import io.sitelift.internal.port.code.Conventions;
import io.sitelift.internal.port.code.EdsProject;
import io.sitelift.internal.port.code.ProjectPaths;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;

/** All that comes along with a block, by its path in the source. */
public final class BlockFiles {
    private final String block;
    private final EdsProject target;

    final Map<String, ModulePart> parts = new LinkedHashMap<>();
    final Set<String> blocks = new LinkedHashSet<>();
    final Set<String> styles = new LinkedHashSet<>();
    final Set<String> assets = new LinkedHashSet<>();
    final Set<String> icons = new TreeSet<>();
    final Set<Dependency> dependencies = new LinkedHashSet<>();
    final Set<CodeFinding> findings = new LinkedHashSet<>();
    /** What the target's scripts.js is to import for auto-blocking. */
    final Set<ModulePart.Place> hooked = new LinkedHashSet<>();

    BlockFiles(String block, EdsProject target) {
        this.block = block;
        this.target = target;
    }

    public String block() {
        return block;
    }

    /** The block, and those that it needs and the target lacks. */
    public Set<String> blocks() {
        return blocks;
    }

    public Collection<ModulePart> parts() {
        return parts.values();
    }

    public Set<String> styles() {
        return styles;
    }

    /** Files that are copied as they are. */
    public Set<String> assets() {
        return assets;
    }

    public Set<String> icons() {
        return icons;
    }

    public List<CodeFinding> findings() {
        return List.copyOf(findings);
    }

    public List<Dependency> dependencies() {
        return dependencies.stream()
                .map(found -> found.outcome() == Dependency.Outcome.BROUGHT
                        ? found.providedBy(destination(found.provider()))
                        : found)
                .toList();
    }

    /** A module keeps its path unless the target has a file there. Then it goes into the block's folder. */
    public String destination(String path) {
        boolean free = !target.files().has(path) && !Conventions.SHIPPED.startsPage(path);
        if (free || inBlocks(path) || !parts.containsKey(path)) {
            return path;
        }
        ModulePart.Place place = new ModulePart.Place(path, true);
        boolean onlyHooks = hooked.contains(place)
                && parts().stream().flatMap(ModulePart::imported).noneMatch(place::equals);
        if (onlyHooks && path.equals(Conventions.ENTRY)) {
            return ProjectPaths.mainFile(block, "-auto-block.js");
        }
        String name = path.replaceFirst("^scripts/|^blocks/[^/]+/", "").replaceFirst("\\.m?js$", "");
        String prefix = ProjectPaths.blockOf(path)
                .filter(other -> !other.equals(name))
                .map(other -> other + "-")
                .orElse("");
        return ProjectPaths.folderOf(block) + prefix + name.replace('/', '-') + "-helpers.js";
    }

    /** Whether the imported module comes along and imports the importer in turn. */
    public boolean isCircular(Dependency dependency) {
        return dependency.outcome() == Dependency.Outcome.BROUGHT
                && leads(
                        new ModulePart.Place(dependency.module(), true), new ModulePart.Place(dependency.file(), true));
    }

    String destination(ModulePart.Place place) {
        return place.brought() ? destination(place.path()) : place.path();
    }

    boolean inBlocks(String path) {
        return ProjectPaths.blockOf(path).filter(blocks::contains).isPresent();
    }

    /** Whether a chain of imports leads from one place to the other, once the port is applied. */
    boolean leads(ModulePart.Place from, ModulePart.Place to) {
        return leads(from, to, new HashSet<>());
    }

    private boolean leads(ModulePart.Place from, ModulePart.Place to, Set<ModulePart.Place> seen) {
        if (from.equals(to)) {
            return true;
        }
        return seen.add(from) && importsOf(from).anyMatch(place -> leads(place, to, seen));
    }

    private Stream<ModulePart.Place> importsOf(ModulePart.Place place) {
        if (place.brought()) {
            return Optional.ofNullable(parts.get(place.path())).stream().flatMap(ModulePart::imported);
        }
        Stream<ModulePart.Place> present = target.script(place.path()).imports().stream()
                .flatMap(link -> ProjectPaths.resolve(place.path(), link.specifier()).stream())
                .filter(ProjectPaths::isScript)
                .map(path -> new ModulePart.Place(path, inBlocks(path)));
        return Stream.concat(present, place.path().equals(Conventions.ENTRY) ? hooked.stream() : Stream.of());
    }
}
