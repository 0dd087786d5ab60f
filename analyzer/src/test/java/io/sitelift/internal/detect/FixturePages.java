package io.sitelift.internal.detect;

import io.sitelift.internal.config.SiteConfig;
import io.sitelift.internal.detect.chrome.OverlayingChrome;
import io.sitelift.internal.detect.hint.DetectionSettings;
import io.sitelift.internal.detect.profile.CmsProfiles;
import io.sitelift.internal.page.Words;
import io.sitelift.internal.project.Project;
import io.sitelift.internal.record.PageRecorder;
import io.sitelift.internal.record.Recording;
import io.sitelift.internal.serve.FolderServer;
import io.sitelift.internal.snapshot.Snapshot;
import io.sitelift.internal.taxonomy.Taxonomy;
import io.sitelift.internal.visit.SiteAccess;
import io.sitelift.internal.visit.SiteVisitor;
import io.sitelift.internal.visit.VisitOptions;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** The pages under test/resources/detect, each recorded once in a real browser. */
public final class FixturePages {
    static final Path FOLDER = Path.of("src/test/resources/detect");

    private static final Map<String, Recording> RECORDINGS = new HashMap<>();

    private FixturePages() {}

    static List<String> names() {
        try (Stream<Path> files = Files.list(FOLDER)) {
            return files.map(file -> file.getFileName().toString())
                    .filter(name -> name.endsWith(".html"))
                    .map(name -> name.replace(".html", ""))
                    .sorted()
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static synchronized Recording recording(String name) {
        if (RECORDINGS.isEmpty()) {
            SiteConfig config = SiteConfig.defaults();
            try (FolderServer server = FolderServer.start(FOLDER, "");
                    SiteAccess access = SiteAccess.open(
                            Project.at(Path.of("target/fixtures"), warning -> {}), config, VisitOptions.DEFAULT);
                    SiteVisitor visitor = access.visitor()) {
                names().forEach(page -> RECORDINGS.put(
                        page,
                        PageRecorder.record(
                                visitor, config, server.origin() + "/" + page + ".html", OverlayingChrome::selectors)));
            }
        }
        return RECORDINGS.get(name);
    }

    static Snapshot snapshot(String name) {
        return recording(name).snapshot();
    }

    static Detected detect(Snapshot snapshot, CmsProfiles profiles) {
        return PageDetector.detect(
                snapshot, new DetectionSettings(SiteConfig.defaults(), Taxonomy.starter(), profiles), "page", Set.of());
    }

    static List<String> summary(Detected detected) {
        return detected.components().stream()
                .map(component -> component.type() + (component.variant() == null ? "" : "/" + component.variant())
                        + (component.items() == 0 ? "" : " x" + component.items())
                        + (component.widgetType() == null
                                ? ""
                                : " [" + component.widgetType() + " " + component.elementId() + "]")
                        + ": " + Words.start(component.text(), 30))
                .map(String::strip)
                .toList();
    }
}
