package io.sitelift.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.sitelift.internal.files.AtomicFiles;
import io.sitelift.internal.files.Digests;
import io.sitelift.internal.files.JsonFiles;
import io.sitelift.internal.project.Project;
import io.sitelift.internal.site.compare.PageScore;
import io.sitelift.internal.site.compare.SiteComparison;
import io.sitelift.internal.site.report.DesignReport;
import io.sitelift.internal.site.style.Device;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** The nursery's project, with a copy of the demo's EDS project to migrate into. */
record MigratedNursery(Project project, Path repository) {
    Sitelift migrate(Object... flags) {
        return Sitelift.run(arguments(flags));
    }

    Object[] arguments(Object... flags) {
        return Stream.concat(
                        Stream.of("migrate-site", "--auth", "--eds-repo", repository, "--project", project.root()),
                        Stream.of(flags))
                .toArray();
    }

    /** Runs another command on the project, which must succeed. */
    Sitelift run(Object... arguments) {
        Sitelift run = Sitelift.run(Stream.concat(Stream.of(arguments), Stream.of("--project", project.root()))
                .toArray());
        assertThat(run.status()).as(run.err()).isZero();
        return run;
    }

    DesignReport report() {
        return JsonFiles.read(project.designFolder().resolve("design-report.json"), DesignReport.class);
    }

    /** Each look as an editor names it. */
    List<String> looks() {
        return report().looks().stream()
                .map(look -> look.block() + " (" + look.variant() + ")")
                .toList();
    }

    /** The likeness to the old home page, on a desktop, of the page at this address in the repository. */
    double likeness(String address) {
        SiteComparison.Subject subject =
                new SiteComparison.Subject(project.config().pages().get(0), address);
        PageScore score = new SiteComparison(project, repository)
                .score(List.of(subject), List.of(Device.DESKTOP), List.of(), SiteComparison.Onlooker.NONE)
                .get(0);
        assertThat(score.warnings()).isEmpty();
        return score.devices().get(0).score().likeness();
    }

    /** The fingerprint of each file, by its path in the folder, but for the saved login and the tests' own files. */
    static Map<String, String> contents(Path folder) throws IOException {
        Map<String, String> contents = new TreeMap<>();
        for (Path file : Sitelift.files(folder)) {
            contents.put(folder.relativize(file).toString(), Digests.of(AtomicFiles.read(file)));
        }
        contents.keySet().removeIf(name -> name.contains(".sitelift/") || name.startsWith("trip/"));
        return contents;
    }
}
