package io.sitelift.internal.site.run;

import io.sitelift.internal.authoring.BlockTable;
import io.sitelift.internal.authoring.ImportedExamples;
import io.sitelift.internal.authoring.ImportedTables;
import io.sitelift.internal.authoring.MigratedLooks;
import io.sitelift.internal.catalogue.EdsRepository;
import io.sitelift.internal.catalogue.Suggester;
import io.sitelift.internal.config.PageEntry;
import io.sitelift.internal.decide.Suggestions;
import io.sitelift.internal.detect.type.Types;
import io.sitelift.internal.draw.Bitmap;
import io.sitelift.internal.files.JsonFiles;
import io.sitelift.internal.importing.ExampleImport;
import io.sitelift.internal.mapping.BlockPictures;
import io.sitelift.internal.mapping.EdsCapture;
import io.sitelift.internal.mapping.Mapping;
import io.sitelift.internal.mapping.Mappings;
import io.sitelift.internal.model.Component;
import io.sitelift.internal.model.Rect;
import io.sitelift.internal.project.Project;
import io.sitelift.internal.site.compare.DeviceScore;
import io.sitelift.internal.site.compare.InstanceScore;
import io.sitelift.internal.site.compare.SiteComparison;
import io.sitelift.internal.site.compose.BlockChoice;
import io.sitelift.internal.site.look.Look;
import io.sitelift.internal.site.report.ReportPictures;
import io.sitelift.internal.site.style.Device;
import io.sitelift.internal.survey.Example;
import io.sitelift.internal.survey.Survey;
import io.sitelift.internal.survey.Usage;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** Makes the mapping report and the guide show what migrate-site writes. A mapping that a person confirmed stays as it is. */
final class MappingUpdate implements SiteComparison.Onlooker {
    /** They keep their look as default content, but what they did still takes a block. */
    private static final Set<String> UNSETTLED =
            Set.of(Component.HEADER, Component.FOOTER, Component.UNKNOWN, Types.SEARCH, Types.PAGINATION);

    /** Ends each selector that this class writes, and so tells it from a person's. */
    private static final String OWN_SELECTOR = ":is(.arranged, .block)";

    private final Survey survey;
    private final Project project;
    private final List<Subject> subjects = new ArrayList<>();
    private final Set<Mapping> pictured = ConcurrentHashMap.newKeySet();

    /** A mapping whose picture is Sitelift's to take. {@code use} is null for the header and the footer. */
    private record Subject(Mapping mapping, Example example, LookUses.@Nullable Use use) {}

    MappingUpdate(Survey survey) {
        this.survey = survey;
        project = survey.project();
    }

    /** Comes before the import, whose notes and stamp rest on the mappings. */
    void suggest(Path repository) {
        Suggester suggester = new Suggester(EdsRepository.read(repository));
        Suggestions.fill(survey, suggester.showing(new ExampleImport(survey)).following(blocksByType()));
    }

    /** Points each suggestion at its example on the new site. {@code addresses} go by slug. */
    void aim(LookUses uses, Map<String, String> addresses) {
        Mappings mappings = Mappings.of(project);
        for (Usage usage : survey.pairs()) {
            Example example = usage.examples().get(0);
            Optional<Mapping> mapping = mappings.exact(usage.pair()).filter(MappingUpdate::isFree);
            Optional<LookUses.Use> use = uses.of(example.page(), example.component());
            String address = addresses.get(example.page());
            if (mapping.isPresent()
                    && address != null
                    && (use.isPresent() || example.component().chrome())) {
                String holder = use.map(LookUses.Use::selector)
                        .orElse("body > " + usage.pair().type() + " > ");
                EdsCapture capture = new EdsCapture(
                        address, holder + OWN_SELECTOR, usage.pair().anchor() + ".png");
                subjects.add(new Subject(mapping.get().withCapture(capture), example, use.orElse(null)));
            }
        }
        Mappings.save(project, subjects.stream().map(Subject::mapping).toList());
    }

    @Override
    public void see(PageEntry page, DeviceScore score, Bitmap old, Bitmap fresh) {
        for (Subject subject : subjects) {
            if (score.device() == Device.DESKTOP && subject.example().page().equals(page.slug())) {
                Rect box = freshBox(
                        subject, score, fresh.bounds().height() - old.bounds().height());
                if (box.intersection(fresh.bounds()).hasArea()) {
                    String name = Objects.requireNonNull(subject.mapping().edsCapture())
                            .filename();
                    fresh.part(box).copy().write(project.edsScreenshotsFolder().resolve(name));
                    pictured.add(subject.mapping());
                }
            }
        }
    }

    void finish(List<Look> looks, LookUses uses, ReportPictures pictures) {
        BlockPictures taken = BlockPictures.of(project);
        pictured.forEach(taken::noteCaptured);
        List<MigratedLooks.Entry> entries = new ArrayList<>();
        for (Look look : looks) {
            uses.firstOf(look)
                    .ifPresent(use -> entries.add(new MigratedLooks.Entry(
                            look.block(),
                            look.name(),
                            look.instances().size(),
                            use.instance().slug(),
                            pictures.of(look).orElse(null),
                            look.isSection() ? List.of() : tablesOf(use))));
        }
        Mappings mappings = Mappings.of(project);
        Map<String, MigratedLooks.Written> examples = new TreeMap<>();
        for (Usage usage : survey.pairs()) {
            Example example = usage.examples().get(0);
            String eds = mappings.lookup(usage.pair()).map(Mapping::eds).orElse("");
            uses.of(example.page(), example.component())
                    .filter(use -> !use.look().isSection())
                    .ifPresent(use -> examples.put(usage.pair().id(), new MigratedLooks.Written(eds, tablesOf(use))));
        }
        JsonFiles.write(MigratedLooks.file(project), new MigratedLooks(blocksByType(), entries, examples));
    }

    private Map<String, String> blocksByType() {
        Map<String, String> blocks = new TreeMap<>();
        for (Usage usage : survey.pairs()) {
            String type = usage.pair().type();
            if (!UNSETTLED.contains(type)) {
                blocks.put(type, BlockChoice.usualFor(type).orElse(Mapping.DEFAULT_CONTENT));
            }
        }
        return blocks;
    }

    /** {@code growth} is how much taller the new page is. */
    private static Rect freshBox(Subject subject, DeviceScore score, int growth) {
        Component component = subject.example().component();
        LookUses.Use use = subject.use();
        if (use == null) {
            return component.rect().moved(0, component.type().equals(Component.FOOTER) ? growth : 0);
        }
        for (InstanceScore shown : score.instances()) {
            if (shown.instance().equals(use.instance()) && shown.look().equals(use.look())) {
                Rect moved = component
                        .rect()
                        .moved(0, shown.fresh().y() - shown.old().y());
                return use.look().isSection() ? moved.intersection(shown.fresh()) : shown.fresh();
            }
        }
        return Rect.NONE;
    }

    private static List<BlockTable> tablesOf(LookUses.Use use) {
        return ImportedTables.of(new ImportedExamples.Content(List.of(use.flows()), List.of(), List.of()));
    }

    private static boolean isFree(Mapping mapping) {
        EdsCapture capture = mapping.edsCapture();
        return mapping.untouched()
                && mapping.match().covers()
                && (capture == null
                        || capture.onSamplePage()
                        || capture.selector().endsWith(OWN_SELECTOR)
                        || capture.url().matches(".*/sample(-\\d+)?"));
    }
}
