package io.sitelift.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.sitelift.internal.browser.Chromium;
import io.sitelift.internal.files.AtomicFiles;
import io.sitelift.internal.files.Digests;
import io.sitelift.internal.files.JsonFiles;
import io.sitelift.internal.mapping.Mapping;
import io.sitelift.internal.mapping.Mappings;
import io.sitelift.internal.mapping.Match;
import io.sitelift.internal.preview.EdsPage;
import io.sitelift.internal.project.Project;
import io.sitelift.internal.serve.FolderServer;
import io.sitelift.internal.site.compare.PageScore;
import io.sitelift.internal.site.compare.SiteComparison;
import io.sitelift.internal.site.report.DesignReport;
import io.sitelift.internal.site.style.Device;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Consumer;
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

    /** Maps a type to a block that nobody has, as a person would. */
    Mapping confirm(String type, String block) {
        Mapping chosen =
                new Mapping(type, mappingOf(type).variant(), block, Match.GAP, null, "Ours", false, null, null, null);
        Mappings.save(project, List.of(chosen));
        return chosen;
    }

    Mapping mappingOf(String type) {
        return Mappings.of(project).mappings().stream()
                .filter(mapping -> mapping.site().equals(type))
                .findFirst()
                .orElseThrow();
    }

    static Set<String> changed(Map<String, String> before, Map<String, String> after) {
        Set<String> names = new TreeSet<>(before.keySet());
        names.addAll(after.keySet());
        names.removeIf(name -> Objects.equals(before.get(name), after.get(name)));
        return names;
    }

    /** A page of a person's own, with these sections. */
    void writePage(String address, String main) throws IOException {
        String head = Files.readString(repository.resolve("head.html"));
        AtomicFiles.write(repository.resolve("." + address + ".html"), head + "<main>" + main + "</main>");
    }

    void onPage(String address, Consumer<EdsPage> checks) {
        try (FolderServer server = FolderServer.start(repository, "");
                Chromium chromium = Chromium.launch()) {
            checks.accept(EdsPage.open(chromium, server.origin() + address, Duration.ofSeconds(30)));
        }
    }
}
