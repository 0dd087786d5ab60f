package io.sitelift.internal.site.compare;

import io.sitelift.internal.browser.BrowserException;
import io.sitelift.internal.browser.Chromium;
import io.sitelift.internal.config.PageEntry;
import io.sitelift.internal.config.Viewport;
import io.sitelift.internal.draw.Bitmap;
import io.sitelift.internal.error.ExitStatus;
import io.sitelift.internal.error.SiteliftException;
import io.sitelift.internal.model.Rect;
import io.sitelift.internal.model.Warning;
import io.sitelift.internal.project.Project;
import io.sitelift.internal.record.Appearance;
import io.sitelift.internal.record.FullRecords;
import io.sitelift.internal.serve.FolderServer;
import io.sitelift.internal.site.look.Look;
import io.sitelift.internal.site.style.Device;
import io.sitelift.internal.url.Url;
import io.sitelift.internal.work.Workers;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Scores pages of a repository against their full records, with no request to any other server. Each call renders
 * the repository as it then is.
 */
public final class SiteComparison {
    private static final int BROWSERS =
            Math.max(1, Math.min(4, Runtime.getRuntime().availableProcessors()));
    private static final Duration LIMIT = Duration.ofMinutes(3);
    private static final double OVERFLOW = 1.1;

    private final Project project;
    private final Path repository;

    /** A page that has full records, and its address in the repository, such as {@code /drafts/about}. */
    public record Subject(PageEntry page, String address) {}

    /** Is shown both pictures of each comparison, on any thread. */
    public interface Onlooker {
        Onlooker NONE = (page, score, old, fresh) -> {};

        void see(PageEntry page, DeviceScore score, Bitmap old, Bitmap fresh);
    }

    private record Job(Subject subject, Device device) {}

    /** {@code score} is null if the page could not be compared. */
    private record Outcome(@Nullable DeviceScore score, List<Warning> warnings) {}

    public SiteComparison(Project project, Path repository) {
        this.project = project;
        this.repository = repository;
    }

    public List<PageScore> score(List<Subject> pages, List<Look> looks) {
        return score(pages, List.of(Device.values()), looks, Onlooker.NONE);
    }

    /** One score for each of the pages, in their order. */
    public List<PageScore> score(List<Subject> pages, List<Device> devices, List<Look> looks, Onlooker onlooker) {
        Queue<Job> waiting = new ConcurrentLinkedQueue<>();
        pages.forEach(page -> devices.forEach(device -> waiting.add(new Job(page, device))));
        Map<Job, Outcome> outcomes = new ConcurrentHashMap<>();
        List<Integer> browsers =
                IntStream.range(0, Math.min(BROWSERS, waiting.size())).boxed().toList();
        try (FolderServer server = FolderServer.start(repository, "")) {
            Workers.each(browsers, BROWSERS, browser -> {
                // A page that never returns takes its browser with it, and the next page gets a new one.
                while (!waiting.isEmpty()) {
                    try (Chromium chromium = Chromium.launch()) {
                        for (Job job = waiting.poll();
                                job != null;
                                job = chromium.isRunning() ? waiting.poll() : null) {
                            outcomes.put(job, attempt(job, chromium, server, looks, onlooker));
                        }
                    }
                }
            });
        }
        List<PageScore> scores = new ArrayList<>();
        for (Subject page : pages) {
            List<DeviceScore> own = new ArrayList<>();
            Set<Warning> warnings = new LinkedHashSet<>();
            for (Device device : devices) {
                Outcome outcome = Objects.requireNonNull(outcomes.get(new Job(page, device)));
                Optional.ofNullable(outcome.score()).ifPresent(own::add);
                warnings.addAll(outcome.warnings());
            }
            scores.add(new PageScore(page.page().slug(), own, List.copyOf(warnings)));
        }
        return scores;
    }

    private Outcome attempt(Job job, Chromium chromium, FolderServer server, List<Look> all, Onlooker onlooker) {
        PageEntry page = job.subject().page();
        Optional<Appearance> recorded =
                new FullRecords(project, page).appearance(job.device().width());
        if (recorded.isEmpty()) {
            return unscored("Its record is incomplete. Record it again with analyze-page --force.");
        }
        List<Look> looks =
                all.stream().filter(look -> !instancesOn(page, look).isEmpty()).toList();
        Viewport window =
                new Viewport(job.device().width(), project.config().viewport().height());
        String url = server.origin() + job.subject().address();
        try {
            SeenPage old = SeenPage.of(recorded.get());
            RenderedPage rendered = chromium.within(LIMIT, () -> RenderedPage.of(chromium, url, window, looks));
            SeenPage fresh = SeenPage.of(rendered.appearance());
            DeviceScore score = judge(job, old, fresh, looks, rendered.lookBoxes());
            onlooker.see(page, score, old.picture(), fresh.picture());
            return new Outcome(score, warningsOn(rendered, score));
        } catch (IOException damaged) {
            return unscored("Its record is damaged. Record it again with analyze-page --force.");
        } catch (BrowserException failure) {
            return unscored("The browser could not render it: " + failure.getMessage());
        } catch (SiteliftException failure) {
            if (failure.status() != ExitStatus.SOME_FAILED) {
                throw failure;
            }
            return unscored(String.valueOf(failure.getMessage()));
        }
    }

    private static DeviceScore judge(Job job, SeenPage old, SeenPage fresh, List<Look> looks, List<List<Rect>> boxes) {
        Differences differences = new Differences(old, fresh, RunFinder.Reach.NEARBY);
        List<InstanceScore> instances = new ArrayList<>();
        for (int i = 0; i < looks.size(); i++) {
            Iterator<Rect> shown = boxes.get(i).iterator();
            for (Look.Instance instance : instancesOn(job.subject().page(), looks.get(i))) {
                Rect was = job.device().in(instance.boxes());
                Rect now = shown.hasNext() ? shown.next() : Rect.NONE;
                instances.add(new InstanceScore(looks.get(i), instance, was, now, differences.within(was, now)));
            }
        }
        int width = job.device().width();
        return new DeviceScore(
                job.device(),
                new Differences(old, fresh, RunFinder.Reach.WHOLE_PAGE).within(Bitmap.WHOLE, Bitmap.WHOLE),
                differences.misses(instances),
                instances,
                old.pageWidth() > width * OVERFLOW,
                fresh.pageWidth() > width + 1);
    }

    private List<Warning> warningsOn(RenderedPage rendered, DeviceScore score) {
        List<Warning> warnings = new ArrayList<>(rendered.warnings());
        rendered.foreignRequests().stream()
                .filter(address -> Url.of(address)
                        .origin()
                        .equals(Url.of(project.config().domain()).origin()))
                .sorted()
                .findFirst()
                .ifPresent(address -> warnings.add(new Warning(
                        "needs-old-site",
                        "The page still loads " + address
                                + " from the old site. Host that elsewhere before the old site is switched off.")));
        if (score.freshOverflows()) {
            warnings.add(new Warning(
                    "scrolls-sideways",
                    "The new page scrolls sideways at " + score.device().width()
                            + " px. Give what is too wide a max-width of 100%."));
        }
        return warnings;
    }

    private static List<Look.Instance> instancesOn(PageEntry page, Look look) {
        return look.instances().stream()
                .filter(instance -> instance.slug().equals(page.slug()))
                .toList();
    }

    private static Outcome unscored(String reason) {
        return new Outcome(null, List.of(new Warning("not-compared", "The page has no score. " + reason)));
    }
}
