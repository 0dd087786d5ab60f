package io.sitelift.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ArrayNode;
import io.sitelift.internal.files.AtomicFiles;
import io.sitelift.internal.files.JsonFiles;
import io.sitelift.internal.importing.ImportReport;
import io.sitelift.internal.model.Warning;
import io.sitelift.internal.project.Project;
import io.sitelift.internal.serve.FolderServer;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;

/** A folder of pages on which an import can lose or scramble content, analysed and imported in every format. */
record AwkwardSite(Project project, Path out, ImportReport report) {
    private static final Path PAGES = Path.of("src/test/resources/import/awkward");

    private static AwkwardSite shared;

    /** Made once for all the tests of a process, which only read it. */
    static synchronized AwkwardSite shared() {
        if (shared == null) {
            try {
                shared = imported(Files.createTempDirectory(Path.of("target").toAbsolutePath(), "awkward"));
                WordConverter.convert(Sitelift.files(shared.out.resolve("docx")).stream()
                        .filter(file -> file.toString().endsWith(".docx"))
                        .toList());
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
        return shared;
    }

    private static AwkwardSite imported(Path folder) throws IOException {
        Path site = folder.resolve("site");
        for (Path file : Sitelift.files(PAGES)) {
            AtomicFiles.write(site.resolve(file.getFileName()), AtomicFiles.read(file));
        }
        AtomicFiles.write(site.resolve("docs/index.pdf"), "%PDF-1.4");
        AtomicFiles.write(site.resolve("no.pdf"), "Plain text");
        AtomicFiles.write(site.resolve("really-png.jpg"), AtomicFiles.read(site.resolve("plan.png")));
        AtomicFiles.write(site.resolve("short.mp4"), film(120, 1000));
        AtomicFiles.write(site.resolve("long.mp4"), film(121, 1000));
        AtomicFiles.write(site.resolve("dense.mp4"), film(1, 301 * 1024));
        Path list = Files.write(
                folder.resolve("pages.txt"),
                Sitelift.files(PAGES).stream()
                        .map(file -> "/" + file.getFileName())
                        .filter(name -> name.endsWith(".html"))
                        .map(name -> name.replace("index.html", ""))
                        .toList());
        try (FolderServer server = FolderServer.start(site, "")) {
            return imported(server.origin(), list, folder);
        }
    }

    private static AwkwardSite imported(String origin, Path list, Path folder) {
        Path root = folder.resolve("project");
        succeed("start-analysis", "--url", origin, "--pages", list, "--yes", "--project", root);
        Project project = Project.open(root, warning -> {});
        project.updateConfig(tree -> {
            tree.putArray("exclusions").add(".advert");
            ArrayNode rules = tree.withObjectProperty("detection").putArray("rules");
            rules.addObject().put("selector", ".promo").put("type", "ignore");
            rules.addObject().put("selector", ".shelf").put("type", "carousel");
            rules.addObject().put("selector", ".sums").put("type", "calculator");
        });
        succeed("analyze-page", "--all", "--workers", "1", "--project", root);
        succeed("map-to-eds", "--suggest", "--project", root);
        Path out = folder.resolve("out");
        succeed("import-content", "--out", out, "--format", "html,da,docx", "--project", root);
        return new AwkwardSite(project, out, reportOf(project));
    }

    static ImportReport reportOf(Project project) {
        return JsonFiles.read(project.root().resolve("3-eds-content/import-report.json"), ImportReport.class);
    }

    static Sitelift succeed(Object... arguments) {
        Sitelift run = Sitelift.run(arguments);
        assertThat(run.status()).as(run.err()).isZero();
        return run;
    }

    ImportReport.Page page(String path) {
        return Stream.concat(report.pages().stream(), report.shared().stream())
                .filter(page -> page.path().equals(path))
                .findFirst()
                .orElseThrow();
    }

    List<String> notes(String path, String code) {
        return page(path).notes().stream()
                .filter(note -> note.code().equals(code))
                .map(Warning::message)
                .toList();
    }

    Document read(String name) {
        return Jsoup.parse(text(name));
    }

    String text(String name) {
        return new String(AtomicFiles.read(out.resolve(name)), StandardCharsets.UTF_8);
    }

    /** The boxes of an MP4 file that give its kind and its length. */
    private static byte[] film(int seconds, int bytes) {
        return ByteBuffer.allocate(bytes)
                .putInt(16)
                .put("ftypisom".getBytes(StandardCharsets.US_ASCII))
                .putInt(0)
                .putInt(116)
                .put("moov".getBytes(StandardCharsets.US_ASCII))
                .putInt(108)
                .put("mvhd".getBytes(StandardCharsets.US_ASCII))
                .put(new byte[12])
                .putInt(600)
                .putInt(600 * seconds)
                .array();
    }
}
