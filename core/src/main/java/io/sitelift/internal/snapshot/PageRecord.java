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
import java.util.function.Function;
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
    private static final String PAGE = "page";
    private static final String TOP = "top";
    private static final String PNG = ".png";
    private static final String JPEG = ".jpg";

    private final Path folder;

    public PageRecord(Path folder) {
        this.folder = folder;
    }

    /** Empty unless the record is whole. */
    public Optional<RecordInfo> info() {
        return JsonFiles.readIfPresent(folder.resolve(INFO), RecordInfo.class)
                .filter(info -> Files.exists(snapshotFile(info.content())) && Files.exists(pagePicture(info)));
    }

    /**
     * Replaces the record.
     *
     * @param page the whole page as a PNG or a JPEG, with any header or footer hidden that lies over the content
     * @param top the first screen before that was hidden; null if nothing was
     */
    public RecordInfo save(
            String url,
            String settings,
            List<Warning> warnings,
            Snapshot snapshot,
            byte[] page,
            byte @Nullable [] top) {
        byte[] packed = pack(snapshot);
        String content = Digests.of(Digests.of(packed) + Digests.quick(page) + (top == null ? "" : Digests.quick(top)));
        AtomicFiles.write(snapshotFile(content), packed);
        writePicture(PAGE, content, page);
        if (top != null) {
            writePicture(TOP, content, top);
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
        return picture(PAGE, info.content());
    }

    public Optional<Path> topPicture(RecordInfo info) {
        return Optional.of(picture(TOP, info.content())).filter(Files::exists);
    }

    /** Replaces each lossless picture by the JPEG that is made of it, if one is. The record stays the same one. */
    public void compress(RecordInfo info, Function<Path, Optional<byte[]>> toJpeg) {
        for (String kind : List.of(PAGE, TOP)) {
            Path lossless = file(kind, info.content(), PNG);
            if (Files.exists(lossless)) {
                toJpeg.apply(lossless).ifPresent(jpeg -> writePicture(kind, info.content(), jpeg));
            }
        }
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

    private Path picture(String kind, String content) {
        Path lossless = file(kind, content, PNG);
        return Files.exists(lossless) ? lossless : file(kind, content, JPEG);
    }

    private void writePicture(String kind, String content, byte[] picture) {
        boolean jpeg = picture.length > 0 && picture[0] == (byte) 0xff;
        AtomicFiles.write(file(kind, content, jpeg ? JPEG : PNG), picture);
        AtomicFiles.delete(file(kind, content, jpeg ? PNG : JPEG));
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
