package io.sitelift.internal.export;

import io.sitelift.internal.files.AtomicFiles;
import io.sitelift.internal.mapping.BlockPictures;
import io.sitelift.internal.mapping.Mappings;
import io.sitelift.internal.project.PageFolder;
import io.sitelift.internal.project.Project;
import io.sitelift.internal.survey.PageSummary;
import io.sitelift.internal.survey.Survey;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Everything that a client gets, in one file. Only what is named here goes in, so no record or credential can. */
final class ClientZip {
    private ClientZip() {}

    /** {@code exports} go into the zip's top folder. */
    static void write(Path zip, Survey survey, List<Path> exports) {
        Project project = survey.project();
        String top = String.valueOf(zip.getFileName()).replaceFirst("\\.zip$", "/");
        AtomicFiles.stream(zip, file -> {
            try (ZipOutputStream out = new ZipOutputStream(new BufferedOutputStream(file))) {
                for (Path export : exports) {
                    add(out, top + export.getFileName(), export);
                }
                for (Path report : reports(survey)) {
                    add(out, top + project.root().relativize(report).toString().replace('\\', '/'), report);
                }
            }
        });
    }

    private static List<Path> reports(Survey survey) throws IOException {
        Project project = survey.project();
        List<Path> files = new ArrayList<>(List.of(
                project.inventoryReport(),
                project.overviewReport(),
                project.mappingReport(),
                project.authoringGuide(),
                project.authoringGuidePage(),
                project.importReport()));
        Mappings mappings = Mappings.of(project);
        BlockPictures pictures = BlockPictures.of(project);
        survey.pairs()
                .forEach(usage ->
                        mappings.lookup(usage.pair()).flatMap(pictures::current).ifPresent(files::add));
        for (PageSummary page : survey.pages(PageSummary::analysed)) {
            PageFolder folder = project.page(page.entry());
            try (Stream<Path> all = Files.walk(folder.path())) {
                all.filter(file -> !file.startsWith(folder.recordFolder()))
                        .filter(file -> file.toString().endsWith(".png") || file.equals(folder.file(PageFolder.REVIEW)))
                        .sorted()
                        .forEach(files::add);
            }
        }
        return files.stream()
                .filter(file -> Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS))
                .distinct()
                .toList();
    }

    private static void add(ZipOutputStream out, String name, Path file) throws IOException {
        out.putNextEntry(new ZipEntry(name));
        Files.copy(file, out);
    }
}
