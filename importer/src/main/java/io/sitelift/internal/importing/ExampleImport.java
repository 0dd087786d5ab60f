package io.sitelift.internal.importing;

import io.sitelift.internal.authoring.ImportedExamples;
import io.sitelift.internal.compose.Assembler;
import io.sitelift.internal.compose.Draft;
import io.sitelift.internal.compose.FormSheets;
import io.sitelift.internal.compose.Plans;
import io.sitelift.internal.compose.SectionPart;
import io.sitelift.internal.detect.layout.Content;
import io.sitelift.internal.document.EdsDocument;
import io.sitelift.internal.document.Section;
import io.sitelift.internal.error.SiteliftException;
import io.sitelift.internal.model.Component;
import io.sitelift.internal.prompt.PlainText;
import io.sitelift.internal.read.Parts;
import io.sitelift.internal.survey.Example;
import io.sitelift.internal.survey.Survey;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Imports the components that the mappings and the guide show, without fetching or writing anything. */
public final class ExampleImport implements ImportedExamples {
    private static final String WARNING = "Warning: the guide has no examples from the site";

    private final Survey survey;
    private @Nullable Map<Example, Content> contents;

    /** No record is read until an example is asked for. */
    public ExampleImport(Survey survey) {
        this.survey = survey;
    }

    @Override
    public Optional<Content> of(Example example) {
        if (contents == null) {
            contents = read();
        }
        return Optional.ofNullable(contents.get(example));
    }

    /** The reports need neither the profiles nor the records, so a fault in those is only a warning. */
    private Map<Example, Content> read() {
        Map<Example, Content> read = new HashMap<>();
        try {
            SiteReading reading = new SiteReading(survey, Plans.withGapsFilled(survey));
            List<Example> wanted = survey.pairs().stream()
                    .map(usage -> usage.examples().get(0))
                    .toList();
            reading.withExamples(
                    wanted, (example, open, component) -> read.put(example, content(open, component, reading.forms())));
            List<ImportReport.Failure> failed = reading.failed();
            if (!failed.isEmpty()) {
                String others = failed.size() > 1 ? " and " + PlainText.count(failed.size() - 1, "other page") : "";
                survey.project()
                        .warnOnce(WARNING + " for the components of "
                                + failed.get(0).slug() + others + ". "
                                + failed.get(0).reason());
            }
        } catch (SiteliftException refused) {
            survey.project().warnOnce(WARNING + ". " + refused.getMessage());
        }
        return read;
    }

    private static Content content(SiteReading.Open open, Component component, FormSheets forms) {
        EdsDocument document = component.chrome()
                ? open.composer().chrome(component)
                : document(open.composer().stretch(component));
        Parts parts = Parts.of(component, open.composer().rootsOf(component), open.source(), node -> false);
        List<RoledFlow> roled = Stream.concat(
                        parts.items().stream().flatMap(item -> item.passages().stream()), parts.loose().stream())
                .map(passage -> new RoledFlow(passage.role(), passage.flow()))
                .toList();
        return new Content(document.authored(), forms.of(document), roled);
    }

    /** Section Metadata shows only for a picture, which would else be missing. */
    private static EdsDocument document(SectionPart part) {
        if (part.backdrops().isEmpty() && part.sharing() != SectionPart.Sharing.ALWAYS) {
            return new EdsDocument(List.of(new Section(part.flows())));
        }
        Draft draft = new Draft(List.of(part), List.of(), "", false, Map.of());
        return new Assembler(List.of(), Set.of()).assemble(draft).document();
    }
}
