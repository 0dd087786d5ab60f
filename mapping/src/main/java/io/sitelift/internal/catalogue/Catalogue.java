package io.sitelift.internal.catalogue;

import io.sitelift.internal.files.Fields;
import io.sitelift.internal.files.Json;
import io.sitelift.internal.mapping.EdsAuthoring;
import io.sitelift.internal.mapping.Mapping;
import java.util.List;
import java.util.Optional;

/** The blocks of the boilerplate and the Block Collection, from blocks.json. */
public record Catalogue(List<Block> blocks) {
    public static final Catalogue SHIPPED = Json.resource(Catalogue.class, "blocks.json", Catalogue.class);

    /**
     * One block.
     *
     * @param in boilerplate, collection or both
     * @param options what may stand in parentheses after its name
     * @param setUp what it needs beyond its own folder
     */
    public record Block(
            String name,
            List<String> in,
            String description,
            List<String> options,
            String setUp,
            EdsAuthoring authoring) {
        public Block {
            options = Fields.list(options);
            setUp = Fields.text(setUp);
        }

        /** Where to copy it from. */
        public String source() {
            return in.contains("collection")
                    ? "the Block Collection (adobe/aem-block-collection)"
                    : "the boilerplate (adobe/aem-boilerplate)";
        }
    }

    /** The block that a name such as {@code Cards (dark)} means. */
    public Optional<Block> block(String name) {
        return blocks.stream()
                .filter(block -> block.name().equals(folderName(name)))
                .findFirst();
    }

    /** A block's name as EDS reads it, without its options. */
    public static String folderName(String name) {
        return Mapping.folderName(name);
    }
}
