package io.sitelift.internal.catalogue;

import io.sitelift.internal.error.SiteliftException;
import io.sitelift.internal.mapping.Mapping;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The blocks that an EDS project's checkout really has. */
public record EdsRepository(Set<String> blocks) {
    public static EdsRepository read(Path root) {
        Path folder = root.resolve("blocks");
        if (!Files.isDirectory(folder)) {
            throw SiteliftException.badInput(
                    root
                            + " is not an EDS project: it has no folder \"blocks\". Give --eds-repo the top folder of the checkout.");
        }
        try (Stream<Path> entries = Files.list(folder)) {
            return new EdsRepository(entries.filter(EdsRepository::hasCode)
                    .map(block -> String.valueOf(block.getFileName()))
                    .collect(Collectors.toCollection(TreeSet::new)));
        } catch (IOException e) {
            throw SiteliftException.cannotRead(folder, e);
        }
    }

    public boolean has(String block) {
        return block.equalsIgnoreCase(Mapping.DEFAULT_CONTENT) || blocks.contains(Catalogue.folderName(block));
    }

    /** The catalogue's blocks that could be copied into it. */
    public List<String> obtainable() {
        return Catalogue.SHIPPED.blocks().stream()
                .filter(block -> block.in().contains("collection"))
                .map(Catalogue.Block::name)
                .filter(name -> !has(name))
                .toList();
    }

    private static boolean hasCode(Path block) {
        return Stream.of(".js", ".css")
                .anyMatch(ending -> Files.isRegularFile(block.resolve(block.getFileName() + ending)));
    }
}
