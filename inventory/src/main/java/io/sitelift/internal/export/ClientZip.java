package io.sitelift.internal.export;

import io.sitelift.internal.files.AtomicFiles;
import io.sitelift.internal.project.Project;
import io.sitelift.internal.survey.PageSummary;
import io.sitelift.internal.survey.Survey;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Everything that a client gets, in one file that can be mailed. */
final class ClientZip {
    private static final long BYTES_PER_PAGE = 800_000;
    /** For a page's review, header, footer and thumbnail, and its share of the four reports and the EDS blocks' pictures. */
    private static final long RESERVED_PER_PAGE = 180_000;
    /** The PDFs of a handful of pages would else leave their pictures nothing. */
    private static final long LEAST_PER_PICTURE = 250_000;

    private ClientZip() {}

    /** {@code exports} go into the zip's top folder. */
    static void write(Path zip, Survey survey, List<Path> exports, Export.Writers writers) {
        String top = String.valueOf(zip.getFileName()).replaceFirst("\\.zip$", "/");
        int pages = Math.max(1, survey.pages(PageSummary::analysed).size());
        AtomicFiles.stream(zip, file -> {
            try (ZipOutputStream out = new ZipOutputStream(new BufferedOutputStream(file))) {
                long taken = 0;
                for (Path export : exports) {
                    taken += add(out, top + export.getFileName(), export);
                }
                long perPicture = Math.max(LEAST_PER_PICTURE, BYTES_PER_PAGE - RESERVED_PER_PAGE - taken / pages);
                try (ClientEdition edition = ClientEdition.toMail(survey.project(), perPicture)) {
                    fill(edition, survey.project(), writers);
                    for (Map.Entry<String, Path> report : edition.files().entrySet()) {
                        add(out, top + report.getKey(), report.getValue());
                    }
                }
            }
        });
    }

    private static void fill(ClientEdition edition, Project project, Export.Writers writers) {
        // The reviews come first, as they convert the pages' pictures on all cores.
        writers.reviews().accept(edition);
        writers.deliverables().accept(edition);
        if (Files.isRegularFile(project.importReport(), LinkOption.NOFOLLOW_LINKS)) {
            AtomicFiles.write(edition.place(project.importReport()), AtomicFiles.read(project.importReport()));
        }
    }

    /** Returns the bytes that it takes in the zip. */
    private static long add(ZipOutputStream out, String name, Path file) throws IOException {
        ZipEntry entry = new ZipEntry(name);
        out.putNextEntry(entry);
        Files.copy(file, out);
        out.closeEntry();
        return entry.getCompressedSize();
    }
}
