package io.sitelift.internal.export;

import io.sitelift.internal.error.SiteliftException;
import io.sitelift.internal.files.AtomicFiles;
import io.sitelift.internal.project.Project;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Everything that a client gets, in one file that can be mailed. {@code exports} go into the zip's top folder. */
record ClientZip(Project project, Path zip, List<Path> exports, Export.Writers writers) {
    private static final long BYTES_PER_PAGE = 800_000;
    /** A guess at a page's review, header, footer and thumbnail, and its share of the reports and the blocks' pictures. */
    private static final long RESERVED_PER_PAGE = 150_000;

    private static final long LEAST_PER_PICTURE = 120_000;
    /** Where the PDFs use up the share, as they do for a handful of pages, poor pictures would gain nothing. */
    private static final long AMPLE_PER_PICTURE = 400_000;

    private static final int MOST_ATTEMPTS = 3;

    void write(int pages) {
        long taken = exports.stream().mapToLong(ClientZip::zippedSize).sum();
        long perPicture = BYTES_PER_PAGE - RESERVED_PER_PAGE - taken / pages;
        if (perPicture < LEAST_PER_PICTURE) {
            pack(AMPLE_PER_PICTURE, true);
            return;
        }
        long ofDesign = new DesignCopy(project).pictureBytes() / pages;
        boolean designPictures = perPicture - ofDesign >= LEAST_PER_PICTURE;
        if (designPictures) {
            perPicture -= ofDesign;
        } else {
            project.warn(
                    "Warning: the zip has the design report without its pictures, which would make it too large to mail. To send them, pack "
                            + project.designFolder() + ".");
        }
        for (int attempt = 1; attempt <= MOST_ATTEMPTS; attempt++) {
            pack(perPicture, designPictures);
            long excess = zip.toFile().length() - BYTES_PER_PAGE * pages;
            if (excess <= 0 || perPicture == LEAST_PER_PICTURE) {
                return;
            }
            // Only the larger pictures shrink, so they must give more than the mean.
            perPicture = Math.max(LEAST_PER_PICTURE, perPicture * 9 / 10 - 2 * excess / pages);
        }
    }

    private void pack(long bytesPerPicture, boolean designPictures) {
        String top = String.valueOf(zip.getFileName()).replaceFirst("\\.zip$", "/");
        try (ClientEdition edition = ClientEdition.toMail(project, bytesPerPicture)) {
            fill(edition);
            new DesignCopy(project).into(edition, designPictures);
            AtomicFiles.stream(zip, file -> {
                try (ZipOutputStream out = new ZipOutputStream(new BufferedOutputStream(file))) {
                    for (Path export : exports) {
                        add(out, top + export.getFileName(), export);
                    }
                    for (Map.Entry<String, Path> report : edition.files().entrySet()) {
                        add(out, top + report.getKey(), report.getValue());
                    }
                }
            });
        }
    }

    private void fill(ClientEdition edition) {
        // The reviews come first, as they convert the pages' pictures on all cores.
        writers.reviews().accept(edition);
        writers.deliverables().accept(edition);
        if (Files.isRegularFile(project.importReport(), LinkOption.NOFOLLOW_LINKS)) {
            AtomicFiles.write(edition.place(project.importReport()), AtomicFiles.read(project.importReport()));
        }
    }

    private static long zippedSize(Path file) {
        ZipEntry entry = new ZipEntry("trial");
        try (ZipOutputStream out = new ZipOutputStream(OutputStream.nullOutputStream())) {
            out.putNextEntry(entry);
            Files.copy(file, out);
        } catch (IOException e) {
            throw SiteliftException.cannotRead(file, e);
        }
        return entry.getCompressedSize();
    }

    private static void add(ZipOutputStream out, String name, Path file) throws IOException {
        out.putNextEntry(new ZipEntry(name));
        Files.copy(file, out);
    }
}
