package io.sitelift.internal.judge;

import io.sitelift.internal.config.DetectionConfig;
import io.sitelift.internal.config.PageEntry;
import io.sitelift.internal.config.Palette;
import io.sitelift.internal.config.PictureMode;
import io.sitelift.internal.detect.Detected;
import io.sitelift.internal.detect.PageDetector;
import io.sitelift.internal.detect.cut.Deadline;
import io.sitelift.internal.detect.hint.DetectionSettings;
import io.sitelift.internal.detect.type.Types;
import io.sitelift.internal.error.SiteliftException;
import io.sitelift.internal.files.Digests;
import io.sitelift.internal.model.Component;
import io.sitelift.internal.model.LeanPictures;
import io.sitelift.internal.model.PageComponents;
import io.sitelift.internal.project.PageFolder;
import io.sitelift.internal.project.Project;
import io.sitelift.internal.snapshot.RecordInfo;
import io.sitelift.internal.snapshot.Snapshot;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Writes one page's results from its record, and skips what is as it was. */
final class PageJudge {
    private static final int FRAGMENT_TEXT_LENGTH = 80;

    private final Project project;
    private final DetectionSettings settings;
    private final Palette palette;
    private final Duration timeout;

    PageJudge(Project project, DetectionSettings settings, Duration timeout) {
        this.timeout = timeout;
        this.project = project;
        this.settings = settings;
        palette = new Palette(settings.config());
    }

    /** {@code repeated} holds the edges that are known to be chrome. */
    Judgement judge(PageEntry page, Set<String> repeated) {
        PageFolder folder = project.page(page);
        RecordInfo info = folder.pageRecord()
                .info()
                .orElseThrow(() -> SiteliftException.badInput("The page " + page.slug()
                        + " has no record. Record it with: sitelift analyze-page " + page.slug()));
        Optional<PageNames> known = PageNames.read(folder, info);
        Optional<Snapshot> loaded = known.isPresent()
                ? Optional.empty()
                : Optional.of(folder.pageRecord().snapshot(info));
        PageNames names =
                known.orElseGet(() -> PageNames.of(loaded.orElseThrow().nodes()).save(folder, info));
        String inputs = inputs(page, info, names);
        ComponentsFile file = new ComponentsFile(folder, project::warn);
        Optional<Judgement> before = Judgement.of(folder).filter(judgement -> judgement.hasPictures(folder));
        if (before.isPresent()
                && before.get().inputs().equals(inputs)
                && before.get().hasChrome(repeated)
                && (file.fingerprint().equals(before.get().written()) || file.isReadable())) {
            return before.get();
        }
        Snapshot snapshot = loaded.orElseGet(() -> folder.pageRecord().snapshot(info));
        Detected detected = PageDetector.detect(snapshot, settings, page.slug(), repeated, new Deadline(timeout));
        // Until the new judgement is saved, nothing on disk may pass for finished.
        Judgement.forget(folder);
        Map<String, String> drawn = before.map(Judgement::pictures).orElse(Map.of());
        Pictured pictured = isLean(settings)
                ? layOutLean(folder, info, snapshot, detected)
                : drawFull(folder, info, snapshot, detected, drawn);
        PageComponents.Size size = new PageComponents.Size(
                detected.content().width(), detected.content().height());
        file.write(new PageComponents(
                page.slug(),
                page.url(),
                snapshot.title(),
                page.template(),
                size,
                pictured.components(),
                info.warnings(),
                detected.findings(),
                pictured.lean()));
        PageSelectors.of(detected, settings.config().detection().rules(), page.slug())
                .save(folder);
        Judgement judgement = new Judgement(
                inputs,
                settingsFor(settings, page, names),
                pictured.fingerprints(),
                detected.edges(),
                shared(detected.edges(), repeated),
                Templates.outline(pictured.components()),
                wording(detected),
                detected.matched(),
                file.fingerprint(),
                "");
        judgement.save(folder);
        return judgement;
    }

    /** The components with their boxes in pixels of the pictures, and what each picture file shows. */
    private record Pictured(
            List<Component> components, @Nullable LeanPictures lean, Map<String, String> fingerprints) {}

    private Pictured drawFull(
            PageFolder folder, RecordInfo info, Snapshot snapshot, Detected detected, Map<String, String> drawn) {
        List<Component> located = PagePictures.locate(detected);
        PagePictures pictures = new PagePictures(folder, palette);
        return new Pictured(
                located, null, pictures.draw(info, snapshot.viewport().height(), detected, located, drawn));
    }

    private Pictured layOutLean(PageFolder folder, RecordInfo info, Snapshot snapshot, Detected detected) {
        List<Component> located = PagePictures.locate(detected);
        LeanLayout.compress(folder.pageRecord(), info);
        LeanPictures lean = LeanLayout.of(folder, info, snapshot, detected, located);
        Map<String, String> fingerprints = new LinkedHashMap<>();
        lean.files().forEach(name -> fingerprints.put(name, info.content()));
        new PagePictures(folder, palette).removeAllBut(fingerprints.keySet());
        List<Component> withoutFiles = located.stream()
                .map(component -> component.withPictures(null, null))
                .toList();
        return new Pictured(withoutFiles, lean, fingerprints);
    }

    static List<String> shared(List<String> edges, Set<String> repeated) {
        return edges.stream().filter(repeated::contains).toList();
    }

    /** A heading or a button that recurs is not worth a fragment. */
    private static Map<String, String> wording(Detected detected) {
        Map<String, String> wording = new LinkedHashMap<>();
        for (Component component : detected.components()) {
            boolean worthIt = Types.isMinor(component.type())
                    ? component.text().length() >= FRAGMENT_TEXT_LENGTH
                            && !component.type().equals(Types.HEADING)
                            && !component.type().equals(Types.BREADCRUMB)
                    : !component.chrome();
            if (worthIt) {
                wording.put(
                        component.id(),
                        component.type() + "-"
                                + detected.wording()
                                        .getOrDefault(component.id(), "")
                                        .substring(0, 8));
            }
        }
        return wording;
    }

    private String inputs(PageEntry page, RecordInfo info, PageNames names) {
        return Digests.of(ProgramVersion.DETECTION
                + ProgramVersion.DRAWING
                + info.content()
                + info.warnings()
                + page.url()
                + settings.shared()
                + settings.config().pictures()
                + rulesFor(settings, page, names)
                + settings.config().componentColors());
    }

    /** Changes with what a person can set that bears on the page's components, and not with the program. */
    static String settingsFor(DetectionSettings settings, PageEntry page, PageNames names) {
        // Full pictures add nothing, so that the fingerprints in earlier projects hold.
        return Digests.of(settings.ofProject() + rulesFor(settings, page, names) + (isLean(settings) ? "lean" : ""));
    }

    private static boolean isLean(DetectionSettings settings) {
        return settings.config().pictures() == PictureMode.LEAN;
    }

    /** The rules that can bear on a page, with their places in the list, which its evidence names. */
    private static String rulesFor(DetectionSettings settings, PageEntry page, PageNames names) {
        List<DetectionConfig.Rule> rules = settings.config().detection().rules();
        StringBuilder bearing = new StringBuilder();
        for (int i = 0; i < rules.size(); i++) {
            DetectionConfig.Rule rule = rules.get(i);
            if (rule.page() == null
                    ? names.mayMatch(rule.selector())
                    : rule.page().equals(page.slug())) {
                bearing.append(i).append(rule);
            }
        }
        return bearing.toString();
    }
}
