package io.sitelift.internal.catalogue;

import io.sitelift.internal.checkout.Checkout;
import io.sitelift.internal.error.SiteliftException;
import io.sitelift.internal.mapping.Mapping;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/** The blocks that an EDS project's checkout really has. */
public record EdsRepository(Set<String> blocks) {
    public static EdsRepository read(Path root) {
        Checkout checkout = Checkout.at(root);
        if (!checkout.hasBlocksFolder()) {
            throw SiteliftException.badInput(
                    root
                            + " is not an EDS project: it has no folder \"blocks\". Give --eds-repo the top folder of the checkout.");
        }
        return new EdsRepository(new TreeSet<>(checkout.blocks()));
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
}
