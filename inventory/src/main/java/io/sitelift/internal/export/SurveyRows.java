package io.sitelift.internal.export;

import io.sitelift.internal.files.Fields;
import io.sitelift.internal.mapping.Mapping;
import io.sitelift.internal.mapping.Mappings;
import io.sitelift.internal.mapping.Pair;
import io.sitelift.internal.survey.PageSummary;
import io.sitelift.internal.survey.Survey;
import io.sitelift.internal.survey.Usage;
import io.sitelift.internal.taxonomy.Taxonomy;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The inventory, the page matrix and the mapping as rows. */
final class SurveyRows {
    private SurveyRows() {}

    static List<SheetContent> of(Survey survey, Mappings mappings) {
        return List.of(inventory(survey), matrix(survey), mapping(survey, mappings));
    }

    private static SheetContent inventory(Survey survey) {
        return new SheetContent(
                "Inventory",
                List.of(
                        "Type",
                        "Variant",
                        "Classification",
                        "Description",
                        "Atoms",
                        "Instances",
                        "Pages",
                        "Example page"),
                survey.pairs().stream()
                        .map(usage -> inventoryRow(survey, usage))
                        .toList());
    }

    private static List<Object> inventoryRow(Survey survey, Usage usage) {
        Pair pair = usage.pair();
        Optional<Taxonomy.Type> type = survey.taxonomy().type(pair.type());
        Optional<Taxonomy.Variant> variant = type.map(known -> known.variants().get(Fields.text(pair.variant())));
        return List.of(
                pair.type(),
                Fields.text(pair.variant()),
                type.map(known -> known.classification().id()).orElse("not in the taxonomy"),
                (type.map(Taxonomy.Type::description).orElse("") + " "
                                + variant.map(Taxonomy.Variant::description).orElse(""))
                        .strip(),
                String.join(
                        ", ",
                        variant.map(Taxonomy.Variant::atoms)
                                .filter(atoms -> !atoms.isEmpty())
                                .or(() -> type.map(Taxonomy.Type::atoms))
                                .orElse(List.of())),
                usage.instances(),
                usage.slugs().size(),
                survey.page(usage.examples().get(0).page()).url());
    }

    private static SheetContent matrix(Survey survey) {
        List<String> types = survey.pairs().stream()
                .map(usage -> usage.pair().type())
                .distinct()
                .toList();
        List<List<Object>> rows = new ArrayList<>();
        for (PageSummary page : survey.pages()) {
            List<Object> row = new ArrayList<>(List.of(
                    page.slug(),
                    page.title(),
                    page.url(),
                    Fields.text(page.template()),
                    page.state().id()));
            // A page without a result has no counts, which is not the same as none of each.
            types.forEach(type -> row.add(
                    page.analysed()
                            ? (Object) (int) page.sequence().stream()
                                    .filter(pair -> pair.type().equals(type))
                                    .count()
                            : ""));
            rows.add(row);
        }
        return new SheetContent(
                "Page matrix",
                Stream.concat(Stream.of("Slug", "Title", "URL", "Template", "State"), types.stream())
                        .toList(),
                rows);
    }

    private static SheetContent mapping(Survey survey, Mappings mappings) {
        return new SheetContent(
                "Mapping",
                List.of("Type", "Variant", "EDS block", "Match", "Decision", "Instances", "Pages", "Notes"),
                survey.pairs().stream()
                        .map(usage -> mappingRow(usage, mappings.lookup(usage.pair())))
                        .toList());
    }

    private static List<Object> mappingRow(Usage usage, Optional<Mapping> mapping) {
        return List.of(
                usage.pair().type(),
                Fields.text(usage.pair().variant()),
                mapping.map(Mapping::eds).orElse(""),
                mapping.map(entry -> entry.match().id()).orElse(""),
                mapping.map(entry -> entry.suggested() ? "suggested" : "confirmed")
                        .orElse("unmapped"),
                usage.instances(),
                usage.slugs().size(),
                mapping.map(Mapping::notes).orElse(""));
    }
}
