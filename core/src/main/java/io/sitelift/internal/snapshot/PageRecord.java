package io.sitelift.internal.snapshot;

import io.sitelift.internal.config.Slugs;
import io.sitelift.internal.error.SiteliftException;
import io.sitelift.internal.files.AtomicFiles;
import io.sitelift.internal.files.Digests;
import io.sitelift.internal.files.Json;
import io.sitelift.internal.files.JsonFiles;
import io.sitelift.internal.model.Warning;
import java.io.BufferedInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import org.jspecify.annotations.Nullable;

/**
 * A page's record on disk. Its files are named after their content and record.json is written last, so a crash leaves
 * the earlier record whole.
 */
public final class PageRecord {
    private static final String INFO = "record.json";

    private final Path folder;

    public PageRecord(Path folder) {
        this.folder = folder;
    }

    /** Empty unless the record is whole. */
    public Optional<RecordInfo> info() {
        return JsonFiles.readIfPresent(folder.resolve(INFO), RecordInfo.class)
                .filter(info -> Files.exists(snapshotFile(info.content())) && Files.exists(pageFile(info.content())));
    }

    /**
     * Replaces the record.
     *
     * @param pagePng the whole page, with any header or footer hidden that lies over the content
     * @param topPng the first screen before that was hidden; null if nothing was
     */
    public RecordInfo save(
            String url,
            String settings,
            List<Warning> warnings,
            Snapshot snapshot,
            byte[] pagePng,
            byte @Nullable [] topPng) {
        byte[] packed = pack(snapshot);
        String content =
                Digests.of(Digests.of(packed) + Digests.of(pagePng) + (topPng == null ? "" : Digests.of(topPng)));
        AtomicFiles.write(snapshotFile(content), packed);
        AtomicFiles.write(pageFile(content), pagePng);
        if (topPng != null) {
            AtomicFiles.write(topFile(content), topPng);
        }
        RecordInfo info = new RecordInfo(url, settings, content, warnings);
        JsonFiles.write(folder.resolve(INFO), info);
        removeAllBut(content);
        return info;
    }

    public Snapshot snapshot(RecordInfo info) {
        Path file = snapshotFile(info.content());
        try (InputStream in = new GZIPInputStream(new BufferedInputStream(Files.newInputStream(file)))) {
            return Json.MAPPER.readValue(in, Snapshot.class);
        } catch (IOException e) {
            throw damaged(file, e);
        }
    }

    public Path pagePicture(RecordInfo info) {
        return pageFile(info.content());
    }

    public Optional<Path> topPicture(RecordInfo info) {
        return Optional.of(topFile(info.content())).filter(Files::exists);
    }

    public static SiteliftException damaged(Path file, IOException cause) {
        return SiteliftException.badInput(
                "The record " + file + " is damaged. Record the page again with analyze-page --force.",
                new Damaged(cause));
    }

    /** The cause of an error that strikes one page's record, and not the others. */
    public static final class Damaged extends IOException {
        private static final long serialVersionUID = 1L;

        private Damaged(IOException cause) {
            super(cause);
        }
    }

    private Path snapshotFile(String content) {
        return file("snapshot", content, ".json.gz");
    }

    private Path pageFile(String content) {
        return file("page", content, ".png");
    }

    private Path topFile(String content) {
        return file("top", content, ".png");
    }

    private Path file(String kind, String content, String ending) {
        return folder.resolve(kind + "-" + Slugs.fileName(content) + ending);
    }

    private void removeAllBut(String content) {
        try (Stream<Path> files = Files.list(folder)) {
            files.filter(file ->
                            String.valueOf(file.getFileName()).matches("\\.?(snapshot|page|top)-(?!" + content + ").*"))
                    .forEach(AtomicFiles::delete);
        } catch (IOException e) {
            throw SiteliftException.cannotRead(folder, e);
        }
    }

    private static byte[] pack(Snapshot snapshot) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(bytes)) {
            Json.MAPPER.writeValue(out, snapshot);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }
}
