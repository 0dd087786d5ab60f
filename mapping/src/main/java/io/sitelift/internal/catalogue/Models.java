package io.sitelift.internal.catalogue;

import io.sitelift.internal.mapping.EdsAuthoring;
import io.sitelift.internal.mapping.Mapping;
import io.sitelift.internal.mapping.Pair;
import io.sitelift.internal.model.Component;
import io.sitelift.internal.model.Part;
import io.sitelift.internal.prompt.PlainText;
import io.sitelift.internal.survey.Usage;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Works out how an editor would write a component as a given block. */
final class Models {
    private Models() {}

    /** The fields for {@code eds}. */
    static EdsAuthoring of(String eds, Usage usage) {
        Optional<SuggestionRule> advice =
                SuggestionRule.on(usage.pair()).filter(found -> found.eds().equalsIgnoreCase(eds));
        List<String> blocks = new ArrayList<>(Mapping.blocksIn(eds));
        String first = blocks.isEmpty() ? eds : blocks.remove(0);
        Component sample = usage.examples().get(0).component();
        EdsAuthoring model =
                advice.flatMap(SuggestionRule::ownModel).orElseGet(() -> model(first, usage.pair(), sample));
        List<EdsAuthoring.Field> fields = new ArrayList<>(model.fields());
        for (String other : blocks) {
            model(other, usage.pair(), sample).fields().forEach(field -> fields.add(field.inBlock(other)));
        }
        String title = first
                + advice.map(SuggestionRule::option)
                        .map(option -> " (" + option + ")")
                        .orElse("");
        String blockName = Stream.concat(Stream.of(title), blocks.stream()).collect(Collectors.joining(" + "));
        return new EdsAuthoring(blockName, model.notes(), model.layout(), fields);
    }

    /** For a block that migrate-site writes. Its cells are those of each look, so only the fields hold for all. */
    static EdsAuthoring migrated(String block, Usage usage) {
        if (block.equals(Mapping.DEFAULT_CONTENT)) {
            return of(block, usage);
        }
        EdsAuthoring model = SuggestionRule.on(usage.pair())
                .flatMap(SuggestionRule::ownModel)
                .orElseGet(
                        () -> model(block, usage.pair(), usage.examples().get(0).component()));
        String notes =
                "The name in parentheses chooses one of the block's looks. Keep the cells and their order as that look's example has them."
                        + (model.layout() == EdsAuthoring.Layout.ROWS ? " Add a row for each item." : "")
                        + (model.layout() == EdsAuthoring.Layout.SHEET ? " " + model.notes() : "");
        return new EdsAuthoring(block, notes, model.layout(), model.fields());
    }

    private static EdsAuthoring model(String block, Pair pair, Component sample) {
        return Catalogue.SHIPPED
                .block(block)
                .map(Catalogue.Block::authoring)
                .orElseGet(() -> fromAnatomy(block, pair, sample));
    }

    /** For a block that the catalogue does not know: a field for each kind of part, with pictures in a cell of their own. */
    private static EdsAuthoring fromAnatomy(String block, Pair pair, Component sample) {
        List<String> parts = sample.anatomy().stream()
                .map(Part::type)
                .filter(type -> !type.equals(Part.ITEM))
                .distinct()
                .toList();
        List<EdsAuthoring.Field> fields = (parts.isEmpty() ? List.of("text") : parts)
                .stream()
                        .map(type -> new EdsAuthoring.Field(
                                PlainText.capitalised(type),
                                type,
                                "",
                                false,
                                "",
                                type.equals("image") || type.equals("icon") ? 1 : 2,
                                null))
                        .toList();
        if (block.equalsIgnoreCase(Mapping.DEFAULT_CONTENT)) {
            return new EdsAuthoring("", "Type it straight into the document.", EdsAuthoring.Layout.TEXT, fields);
        }
        return new EdsAuthoring(
                "",
                "This table is proposed from the parts of " + pair.id() + ". Check it against the block's code.",
                sample.items() > 0 ? EdsAuthoring.Layout.ROWS : EdsAuthoring.Layout.SINGLE,
                fields);
    }
}
