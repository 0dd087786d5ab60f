package io.sitelift.internal.compose;

import io.sitelift.internal.document.EdsDocument;
import io.sitelift.internal.document.EdsNames;
import io.sitelift.internal.document.Flow;
import io.sitelift.internal.document.HeadingIds;
import io.sitelift.internal.document.Section;
import io.sitelift.internal.document.Setting;
import io.sitelift.internal.document.Span;
import io.sitelift.internal.prompt.PlainText;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** Groups a site's stretches into sections, and moves those that are shared into fragments. */
public final class Assembler {
    private final Set<List<Flow>> repeated = new HashSet<>();
    private final Map<List<Flow>, String> fragments = new LinkedHashMap<>();
    private final Set<String> names = new HashSet<>();

    /**
     * A page's document.
     *
     * @param headingIds the id of each of the draft's headings
     */
    public record Assembled(EdsDocument document, List<String> headingIds) {}

    /** Content that several of {@code drafts} have in common becomes a fragment; give none for no such fragments. */
    public Assembler(Collection<Draft> drafts, Set<String> takenPaths) {
        names.addAll(takenPaths);
        Set<List<Flow>> seen = new HashSet<>();
        for (Draft draft : drafts) {
            draft.stretches().stream()
                    .filter(stretch -> stretch.sharing() == SectionPart.Sharing.IF_REPEATED)
                    .map(SectionPart::flows)
                    .distinct()
                    .filter(flows -> !seen.add(flows))
                    .forEach(repeated::add);
        }
    }

    public Assembled assemble(Draft draft) {
        List<Section> sections = new ArrayList<>();
        List<String> ids = new ArrayList<>();
        HeadingIds pageIds = new HeadingIds();
        List<Flow> flows = new ArrayList<>();
        List<Span> backdrops = new ArrayList<>();
        SectionPart previous = null;
        for (SectionPart stretch : draft.stretches()) {
            if (previous != null && !flows.isEmpty() && breaksBetween(previous, stretch)) {
                sections.add(section(flows, previous.band(), backdrops));
                flows.clear();
                backdrops.clear();
            }
            boolean shared = !stretch.flows().isEmpty()
                    && (stretch.sharing() == SectionPart.Sharing.ALWAYS
                            || (stretch.sharing() == SectionPart.Sharing.IF_REPEATED
                                    && repeated.contains(stretch.flows())));
            HeadingIds.headings(stretch.flows().stream())
                    .map((shared ? new HeadingIds() : pageIds)::next)
                    .forEachOrdered(ids::add);
            flows.addAll(shared ? List.of(reference(stretch)) : stretch.flows());
            backdrops.addAll(stretch.backdrops());
            previous = stretch;
        }
        if (previous != null && !(flows.isEmpty() && backdrops.isEmpty())) {
            sections.add(section(flows, previous.band(), backdrops));
        }
        return new Assembled(new EdsDocument(sections, draft.metadata(), draft.language(), draft.rightToLeft()), ids);
    }

    /** Each fragment that a page has used so far, by its path. */
    public Map<String, EdsDocument> fragments() {
        Map<String, EdsDocument> documents = new LinkedHashMap<>();
        fragments.forEach((flows, path) -> documents.put(path, new EdsDocument(List.of(new Section(flows)))));
        return documents;
    }

    public static Flow.EdsBlock fragmentBlock(String path) {
        return Flow.EdsBlock.stacked("fragment", List.of(List.of(Flow.Paragraph.of(Span.link(path, path)))));
    }

    public static Section section(List<Flow> flows, Stripe band, List<Span> backdrops) {
        List<Setting> settings = new ArrayList<>();
        if (!band.style().isEmpty()) {
            settings.add(Setting.of("style", band.style()));
        }
        Set<String> keys = new HashSet<>();
        backdrops.stream()
                .distinct()
                .forEach(picture -> settings.add(new Setting(EdsNames.unique("background", keys), picture)));
        return new Section(List.copyOf(flows), settings);
    }

    private static boolean breaksBetween(SectionPart one, SectionPart next) {
        return one.band().id() != next.band().id()
                || one.place() == SectionPart.Place.ALONE
                || next.place() != SectionPart.Place.FLOWING;
    }

    private Flow reference(SectionPart stretch) {
        return fragmentBlock(fragments.computeIfAbsent(stretch.flows(), flows -> {
            String words = PlainText.shortened(flows.stream().map(Flow::words).collect(Collectors.joining(" ")), 32)
                    .replace("…", "");
            return EdsNames.unique("/fragments/" + EdsNames.segment(stretch.type() + " " + words, "shared"), names);
        }));
    }
}
