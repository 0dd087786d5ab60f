package io.sitelift.internal.importing;

import io.sitelift.internal.compose.Draft;
import io.sitelift.internal.compose.FormSheets;
import io.sitelift.internal.compose.PageComposer;
import io.sitelift.internal.compose.Plans;
import io.sitelift.internal.config.PageEntry;
import io.sitelift.internal.detect.hint.DetectionSettings;
import io.sitelift.internal.error.SiteliftException;
import io.sitelift.internal.loss.ContentUnit;
import io.sitelift.internal.loss.RecordedContent;
import io.sitelift.internal.loss.ScriptedParts;
import io.sitelift.internal.model.Component;
import io.sitelift.internal.model.PageComponents;
import io.sitelift.internal.model.Warning;
import io.sitelift.internal.page.Node;
import io.sitelift.internal.profiles.ProfileFiles;
import io.sitelift.internal.project.PageFolder;
import io.sitelift.internal.prompt.PlainText;
import io.sitelift.internal.read.PictureSources;
import io.sitelift.internal.read.SourcePage;
import io.sitelift.internal.record.RecordingSettings;
import io.sitelift.internal.snapshot.RecordInfo;
import io.sitelift.internal.survey.Example;
import io.sitelift.internal.survey.NextStep;
import io.sitelift.internal.survey.PageSummary;
import io.sitelift.internal.survey.Survey;
import io.sitelift.internal.visit.WarningCode;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Reads the records of a site, one at a time, and keeps only what the documents need. */
final class SiteReading {
    private static final Set<String> INCOMPLETE =
            Set.of(WarningCode.COVERED.id(), WarningCode.CUT_OFF.id(), WarningCode.EMPTY_PANELS.id());
    private static final int FIRST_WORDS = 70;

    private final Survey survey;
    private final Plans plans;
    private final DetectionSettings settings;
    private final PictureSources pictures = new PictureSources();
    private final FormSheets forms = new FormSheets();
    private final List<ReadPage> pages = new ArrayList<>();
    private final Set<ImportReport.Failure> failed = new LinkedHashSet<>();
    private final ChromeChoice headers = new ChromeChoice(Component.HEADER);
    private final ChromeChoice footers = new ChromeChoice(Component.FOOTER);
    private final DoubtfulFooters doubtfulFooters;
    private final Set<String> sharedLinks = new TreeSet<>();
    private Instant lastRecorded = Instant.EPOCH;
    private boolean loggedIn;

    /**
     * A page that has been read.
     *
     * @param finalUrl the address that the browser ended on
     * @param chrome its header and footer as detected
     */
    record ReadPage(
            PageEntry entry,
            String finalUrl,
            Draft draft,
            RecordedContent.Regions content,
            List<ImportReport.Chrome> chrome,
            List<Warning> notes) {}

    /** A page while it is open. */
    record Open(SourcePage source, PageComponents found, PageComposer composer) {}

    /** {@code component} is the example as its open page knows it. */
    interface ExampleWork {
        void on(Example example, Open open, Component component);
    }

    SiteReading(Survey survey, Plans plans) {
        this.survey = survey;
        this.plans = plans;
        settings = ProfileFiles.settings(survey.project());
        doubtfulFooters = new DoubtfulFooters(survey);
    }

    void readPage(PageSummary page, @Nullable Styling styling) {
        with(page, open -> {
            Draft draft = styling == null
                    ? open.composer().draft()
                    : styling.draft(open.composer().content());
            List<Warning> notes = new ArrayList<>(open.source().notes());
            if (page.state() == PageSummary.State.STALE) {
                notes.add(new Warning(
                        "stale",
                        "It was imported from an earlier record. "
                                + page.trouble().message()));
            }
            open.found().warnings().stream()
                    .filter(warning -> INCOMPLETE.contains(warning.code()))
                    .forEach(warning -> notes.add(new Warning("record", warning.message())));
            notes.addAll(ScriptedParts.notes(open.source(), open.composer()));
            RecordedContent.Regions content = RecordedContent.of(open.source(), open.composer(), survey.config());
            List<ImportReport.Chrome> chrome = open.composer().components().stream()
                    .filter(Component::chrome)
                    .map(component -> new ImportReport.Chrome(
                            component.type(), PlainText.shortened(component.text(), FIRST_WORDS), ""))
                    .toList();
            pages.add(new ReadPage(page.entry(), open.source().tree().snapshot().url(), draft, content, chrome, notes));
            headers.consider(open, content.header(), open.composer()::chrome);
            footers.consider(
                    open,
                    content.footer(),
                    footer -> styling == null
                            ? open.composer().chrome(footer)
                            : styling.footer(open.composer().content(), footer));
            noteSharedLinks(open, content.header());
        });
    }

    private void noteSharedLinks(Open open, List<ContentUnit> header) {
        header.stream()
                .filter(unit -> unit.kind() == ContentUnit.Kind.LINK)
                .forEach(link -> sharedLinks.add(link.value()));
        for (Node node : open.source().tree().nodes()) {
            if (node.isLink() && node.attribute("href").matches("(?s).*#.+")) {
                Optional.ofNullable(open.source().target(node)).ifPresent(sharedLinks::add);
            }
        }
    }

    /** The addresses that a nav may have: the headers' links, and any that lead to an anchor. */
    Set<String> sharedLinks() {
        return sharedLinks;
    }

    /** Whether any page was recorded behind a login. */
    boolean loggedIn() {
        return loggedIn;
    }

    /** Opens each page that has one of the examples once,  for some work on each example. */
    void withExamples(Collection<Example> examples, ExampleWork work) {
        Map<String, List<Example>> byPage = examples.stream().collect(Collectors.groupingBy(Example::page));
        for (PageSummary page : survey.pages(page -> byPage.containsKey(page.slug()))) {
            with(page, open -> {
                for (Component component : open.composer().components()) {
                    byPage.getOrDefault(page.slug(), List.of()).stream()
                            .filter(example -> example.component().id().equals(component.id()))
                            .forEach(example -> work.on(example, open, component));
                }
            });
        }
    }

    /** Opens a page for some work. A page that cannot be read is noted, and the rest go on. */
    void with(PageSummary page, Consumer<Open> work) {
        PageFolder folder = survey.project().page(page.entry());
        try {
            RecordInfo info = folder.pageRecord()
                    .info()
                    .orElseThrow(() -> SiteliftException.badInput("It has no record. Run: "
                            + NextStep.command(survey.project(), "analyze-page " + page.slug())));
            Instant recorded = Instant.ofEpochMilli(
                    folder.pageRecord().pagePicture(info).toFile().lastModified());
            lastRecorded = recorded.isAfter(lastRecorded) ? recorded : lastRecorded;
            loggedIn |= RecordingSettings.wasLoggedIn(info);
            PageComponents found = folder.components().orElseThrow();
            SourcePage source = new SourcePage(folder.pageRecord().snapshot(info), settings, page.slug(), pictures);
            Open open = new Open(
                    source,
                    found,
                    new PageComposer(
                            source, doubtfulFooters.without(found.components(), source), page.slug(), plans, forms));
            work.accept(open);
        } catch (SiteliftException unreadable) {
            failed.add(new ImportReport.Failure(page.slug(), String.valueOf(unreadable.getMessage())));
        } catch (RuntimeException | StackOverflowError unforeseen) {
            failed.add(new ImportReport.Failure(
                    page.slug(), "Something unforeseen went wrong (" + unforeseen + "). Please report it."));
        }
    }

    List<ReadPage> pages() {
        return pages;
    }

    List<ImportReport.Failure> failed() {
        return List.copyOf(failed);
    }

    ChromeChoice headers() {
        return headers;
    }

    ChromeChoice footers() {
        return footers;
    }

    PictureSources pictures() {
        return pictures;
    }

    FormSheets forms() {
        return forms;
    }

    Instant lastRecorded() {
        return lastRecorded;
    }
}
