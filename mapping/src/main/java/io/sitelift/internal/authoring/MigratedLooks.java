package io.sitelift.internal.authoring;

import io.sitelift.internal.files.Fields;
import io.sitelift.internal.files.JsonFiles;
import io.sitelift.internal.mapping.Mapping;
import io.sitelift.internal.mapping.Pair;
import io.sitelift.internal.project.Project;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What the last migrate-site wrote, as far as an editor needs to know it.
 *
 * @param blocks by type, the block that a component becomes unless a person has chosen one
 * @param examples by pair, the tables that its first example became
 */
public record MigratedLooks(Map<String, String> blocks, List<Entry> looks, Map<String, Written> examples) {
    public MigratedLooks {
        blocks = Fields.map(blocks);
        looks = Fields.list(looks);
        examples = Fields.map(examples);
    }

    /**
     * A block's variant, or a section's style.
     *
     * @param slug that of the first page that has it
     * @param picture its path from the design folder
     * @param tables how that page writes it; none for a section's style
     */
    public record Entry(
            String block,
            String name,
            int instances,
            String slug,
            @Nullable String picture,
            List<BlockTable> tables) {
        public Entry {
            tables = Fields.list(tables);
        }

        public boolean ofSection() {
            return block.equals("section");
        }
    }

    /** {@code eds} is what the pair's mapping said at the time. */
    public record Written(String eds, List<BlockTable> tables) {}

    public static Path file(Project project) {
        return project.designFolder().resolve("looks.json");
    }

    /** Empty throughout for a site that has not been migrated. */
    public static MigratedLooks of(Project project) {
        return JsonFiles.readIfPresent(file(project), MigratedLooks.class)
                .orElseGet(() -> new MigratedLooks(Map.of(), List.of(), Map.of()));
    }

    /** Empty if the pair got no block, or has been mapped to another since. */
    public Optional<List<BlockTable>> tablesOf(Pair pair, Mapping mapping) {
        return Optional.ofNullable(examples.get(pair.id()))
                .filter(written -> written.eds().equalsIgnoreCase(mapping.eds()))
                .map(Written::tables);
    }

    public boolean has(String block, String name) {
        return looks.stream()
                .anyMatch(look -> look.block().equals(block) && look.name().equals(name));
    }
}
