package io.sitelift.internal.importing;

import io.sitelift.internal.compose.Assembler;
import io.sitelift.internal.compose.Plans;
import io.sitelift.internal.compose.SectionPart;
import io.sitelift.internal.document.EdsDocument;
import io.sitelift.internal.document.EdsNames;
import io.sitelift.internal.document.Flow;
import io.sitelift.internal.document.Section;
import io.sitelift.internal.document.Setting;
import io.sitelift.internal.document.Span;
import io.sitelift.internal.mapping.EdsCapture;
import io.sitelift.internal.mapping.Mapping;
import io.sitelift.internal.mapping.Mappings;
import io.sitelift.internal.mapping.Pair;
import io.sitelift.internal.model.Component;
import io.sitelift.internal.model.Warning;
import io.sitelift.internal.project.Project;
import io.sitelift.internal.survey.Example;
import io.sitelift.internal.survey.Survey;
import io.sitelift.internal.survey.Usage;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One page with each mapping once, filled from the very component that the mapping report shows beside it. */
final class SamplePage {
    private static final String KEY = "sample";

    private final Map<Mapping, SectionPart> samples = new LinkedHashMap<>();
    private final Map<Mapping, Example> examples = new LinkedHashMap<>();
    private final Map<String, EdsDocument> fragments = new LinkedHashMap<>();
    private final Set<Warning> notes = new LinkedHashSet<>();

    SamplePage(Survey survey, Plans plans, SiteReading reading, @Nullable Styling styling) {
        for (Usage usage : survey.pairs()) {
            plans.mapping(usage.pair())
                    .filter(mapping -> mapping.match().covers() && !plans.isAutomatic(usage.pair()))
                    .ifPresent(mapping ->
                            examples.putIfAbsent(mapping, usage.examples().get(0)));
        }
        reading.withExamples(examples.values(), (example, open, component) -> {
            if (!component.chrome()) {
                SectionPart sample = Optional.ofNullable(styling)
                        .flatMap(looks -> looks.sampleOf(example.page(), component))
                        .orElseGet(() -> open.composer().stretch(component));
                plans.mapping(Pair.of(component)).ifPresent(mapping -> samples.put(mapping, sample));
                notes.addAll(open.source().notes());
            }
        });
        samples.values().removeIf(stretch -> stretch.flows().isEmpty());
    }

    /** Each sample has a section to itself, marked with its mapping, after one with its name. */
    EdsDocument document(String siteName) {
        List<Section> sections = new ArrayList<>();
        for (Mapping mapping : samples.keySet().stream()
                .sorted(Comparator.comparing(Mapping::defaultContent).thenComparing(Mapping::pair))
                .toList()) {
            SectionPart stretch = Objects.requireNonNull(samples.get(mapping));
            Section plain = Assembler.section(stretch.flows(), stretch.band(), stretch.backdrops());
            Section marked = new Section(
                    plain.content(),
                    Stream.concat(
                                    plain.settings().stream(),
                                    Stream.of(Setting.of(KEY, mapping.pair().anchor())))
                            .toList());
            sections.add(new Section(List.of(Flow.Paragraph.of(
                    Span.text(mapping.pair().id() + " → " + mapping.eds()).withMarks(Set.of(Span.Mark.CODE))))));
            if (stretch.sharing() == SectionPart.Sharing.ALWAYS) {
                // The fragment block may put the fragment's section in the place of its own, so both carry the mark.
                String path =
                        "/fragments/sample-" + EdsNames.className(mapping.pair().anchor());
                fragments.put(path, new EdsDocument(List.of(marked)));
                marked = new Section(List.of(Assembler.fragmentBlock(path)), marked.settings());
            }
            sections.add(marked);
        }
        return new EdsDocument(sections)
                .with(List.of(Setting.of("title", "Blocks of " + siteName), Setting.of("robots", "noindex")));
    }

    /** They are known after {@link #document}. */
    Map<String, EdsDocument> fragments() {
        return fragments;
    }

    List<Warning> notes() {
        return List.copyOf(notes);
    }

    /** Points each mapping at its sample, unless a person has said where to capture it. Gives how many now point there. */
    int fillCaptures(Project project, String url) {
        List<Mapping> filled = new ArrayList<>();
        for (Mapping mapping : examples.keySet()) {
            String section = "main [data-" + KEY + "=\"" + mapping.pair().anchor() + "\"]";
            String block = section + " [data-block-name]";
            String chrome = "body > " + mapping.site() + " [data-block-name]";
            SectionPart sample = samples.get(mapping);
            EdsCapture old = mapping.edsCapture();
            boolean free = old == null
                    || (old.url().isBlank() && old.selector().isBlank())
                    || (List.of(section, block, chrome).contains(old.selector())
                            && old.url().matches(".*/sample(-\\d+)?"));
            boolean isChrome =
                    mapping.site().equals(Component.HEADER) || mapping.site().equals(Component.FOOTER);
            if (free && (sample != null || isChrome)) {
                boolean oneBlock = sample != null
                        && sample.sharing() != SectionPart.Sharing.ALWAYS
                        && sample.flows().stream()
                                        .filter(flow -> flow instanceof Flow.EdsBlock)
                                        .count()
                                == 1;
                String filename =
                        old == null || old.filename().isBlank() ? mapping.pair().anchor() + ".png" : old.filename();
                filled.add(mapping.withCapture(
                        new EdsCapture(url, isChrome ? chrome : oneBlock ? block : section, filename)));
            }
        }
        Mappings.save(project, filled);
        return filled.size();
    }
}
