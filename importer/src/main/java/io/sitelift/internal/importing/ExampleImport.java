package io.sitelift.internal.importing;

import io.sitelift.internal.authoring.ImportedExamples;
import io.sitelift.internal.compose.Assembler;
import io.sitelift.internal.compose.FormSheets;
import io.sitelift.internal.compose.Plans;
import io.sitelift.internal.compose.SectionPart;
import io.sitelift.internal.detect.layout.Content;
import io.sitelift.internal.document.EdsDocument;
import io.sitelift.internal.document.Flow;
import io.sitelift.internal.document.Section;
import io.sitelift.internal.error.SiteliftException;
import io.sitelift.internal.model.Component;
import io.sitelift.internal.survey.Example;
import io.sitelift.internal.survey.PageSummary;
import io.sitelift.internal.survey.Survey;
import io.sitelift.internal.survey.Usage;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Imports the components that the mapping report and the guide show, without fetching or writing anything. */
public final class ExampleImport implements ImportedExamples {
    private final Map<Place, Content> contents = new HashMap<>();

    private record Place(String page, String component) {}

    private ExampleImport() {}

    public static ImportedExamples of(Survey survey) {
        ExampleImport examples = new ExampleImport();
        try {
            examples.read(survey);
        } catch (SiteliftException refused) {
            // The reports need neither the profiles nor the records, so they are still written.
            survey.project()
                    .warnOnce("Warning: the guide's examples may differ from what the import writes. "
                            + refused.getMessage());
        }
        return examples;
    }

    private void read(Survey survey) {
        Plans plans = new Plans(survey);
        List<Place> wanted = new ArrayList<>();
        for (Usage usage : survey.pairs()) {
            Example example = usage.examples().get(0);
            boolean covered = plans.mapping(usage.pair())
                    .filter(mapping -> mapping.match().covers())
                    .isPresent();
            if (covered
                    && !plans.isAutomatic(usage.pair())
                    && !example.component().chrome()) {
                wanted.add(new Place(example.page(), example.component().id()));
            }
        }
        SiteReading reading = new SiteReading(survey, plans);
        for (PageSummary page : survey.pages(
                page -> wanted.stream().anyMatch(place -> place.page().equals(page.slug())))) {
            reading.with(page, open -> {
                for (Component component : open.composer().components()) {
                    Place place = new Place(page.slug(), component.id());
                    if (wanted.contains(place)) {
                        add(place, open.composer().stretch(component), reading.forms());
                    }
                }
            });
        }
    }

    @Override
    public Optional<Content> of(Example example) {
        return Optional.ofNullable(
                contents.get(new Place(example.page(), example.component().id())));
    }

    /** A fragment's content is not what its block holds. Section Metadata shows only for a picture, which would else be missing. */
    private void add(Place place, SectionPart part, FormSheets forms) {
        if (part.flows().isEmpty() || part.sharing() == SectionPart.Sharing.ALWAYS) {
            return;
        }
        Section section = Assembler.section(part.flows(), part.band(), part.backdrops());
        EdsDocument document = new EdsDocument(List.of(section));
        List<Flow> flows =
                part.backdrops().isEmpty() ? part.flows() : document.authored().get(0);
        contents.put(place, new Content(flows, forms.of(document)));
    }
}
