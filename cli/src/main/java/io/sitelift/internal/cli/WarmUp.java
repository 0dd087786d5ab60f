package io.sitelift.internal.cli;

import io.sitelift.internal.config.PageEntry;
import io.sitelift.internal.draw.Png;
import io.sitelift.internal.files.Json;
import io.sitelift.internal.files.Resources;
import io.sitelift.internal.project.Project;
import io.sitelift.internal.record.RecordingSettings;
import io.sitelift.internal.snapshot.Snapshot;
import io.sitelift.internal.start.Charter;
import io.sitelift.internal.start.ProjectCreator;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipFile;

/**
 * Runs the usual commands on one recorded page of the demo site, with no browser. The launcher has Java archive the
 * classes that this loads.
 */
public final class WarmUp {
    private static final String SITE = "https://example.com/";

    /** The code that only a visit would load. */
    private static final Pattern VISITING = Pattern.compile(
            "(com/microsoft/playwright|com/google/gson|io/sitelift/internal/(browser|visit|record|discover))/.*\\.class");

    private WarmUp() {}

    public static void main(String[] arguments) throws IOException {
        rehearse(Path.of(arguments[0]));
        for (String jar : System.getProperty("java.class.path").split(File.pathSeparator)) {
            if (jar.matches(".*(playwright|gson|sitelift)-[^/]*\\.jar")) {
                load(jar);
            }
        }
        System.exit(0);
    }

    /** Makes a project in the folder, and returns the worst exit status. */
    static int rehearse(Path folder) {
        Project project = Project.at(folder, warning -> {});
        ProjectCreator.create(project, new Charter(SITE, null, null, null, List.of()));
        PageEntry page = project.addPages(List.of(SITE)).get(0);
        Snapshot snapshot = snapshot();
        byte[] picture =
                Png.encode(new BufferedImage(snapshot.width(), snapshot.height(), BufferedImage.TYPE_3BYTE_BGR));
        project.page(page)
                .pageRecord()
                .save(
                        SITE,
                        new RecordingSettings(project.config(), false).fingerprint(),
                        List.of(),
                        snapshot,
                        picture,
                        null);
        int first = run(folder, "analyze-page --all --offline");
        project.updateConfig(config -> config.withObjectProperty("detection")
                .withArrayProperty("rules")
                .addObject()
                .put("selector", "h2:nth-of-type(1), [id=none]")
                .put("type", "banner"));
        return Math.max(
                first, run(folder, "analyze-page --all --offline", "map-to-eds --suggest", "status", "run --help"));
    }

    private static int run(Path folder, String... commands) {
        return Stream.of(commands)
                .map(command -> Stream.concat(Stream.of(command.split(" ")), Stream.of("--project", folder.toString())))
                .mapToInt(words -> SiteliftCommand.commandLine().execute(words.toArray(String[]::new)))
                .max()
                .orElseThrow();
    }

    private static Snapshot snapshot() {
        try (InputStream in = new GZIPInputStream(
                new ByteArrayInputStream(Resources.bytes(WarmUp.class, "warm-up-snapshot.json.gz")))) {
            return Json.MAPPER.readValue(in, Snapshot.class);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static void load(String jar) throws IOException {
        try (ZipFile classes = new ZipFile(jar)) {
            classes.stream()
                    .map(entry -> entry.getName())
                    .filter(VISITING.asMatchPredicate())
                    .forEach(WarmUp::loadClass);
        }
    }

    private static void loadClass(String file) {
        try {
            Class.forName(file.replace(".class", "").replace('/', '.'), false, WarmUp.class.getClassLoader());
        } catch (ClassNotFoundException | LinkageError needsAnOptionalLibrary) {
            System.err.println("Left out: " + file);
        }
    }
}
