package io.sitelift.internal.export;

import io.sitelift.internal.files.AtomicFiles;
import io.sitelift.internal.files.Folders;
import io.sitelift.internal.project.Project;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;

/** The design report as a client gets it. Its pictures are small already, so they go as they are or not at all. */
record DesignCopy(Project project) {
    /** The report's template marks what needs a picture. */
    private static final Pattern PICTURED = Pattern.compile("(?s)<!--picture-->.*?<!--/picture-->");

    long pictureBytes() {
        return pictures().stream().mapToLong(file -> file.toFile().length()).sum();
    }

    void into(ClientEdition edition, boolean withPictures) {
        if (!Files.isRegularFile(project.designReport(), LinkOption.NOFOLLOW_LINKS)) {
            return;
        }
        String report = new String(AtomicFiles.read(project.designReport()), StandardCharsets.UTF_8);
        if (withPictures) {
            pictures().forEach(file -> AtomicFiles.write(edition.place(file), AtomicFiles.read(file)));
        } else {
            report = PICTURED.matcher(report).replaceAll("").replace("id=\"no-pictures\" hidden", "id=\"no-pictures\"");
        }
        edition.write(project.designReport(), report);
    }

    private List<Path> pictures() {
        Path folder = project.designFolder().resolve("pictures");
        if (!Files.isDirectory(folder, LinkOption.NOFOLLOW_LINKS)) {
            return List.of();
        }
        return Folders.walk(folder).stream()
                .filter(file -> Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS)
                        && String.valueOf(file.getFileName()).matches("(page|look)-.*\\.jpg"))
                .toList();
    }
}
