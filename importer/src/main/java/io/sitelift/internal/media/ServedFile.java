package io.sitelift.internal.media;

import io.sitelift.internal.asset.ImageKinds;
import io.sitelift.internal.asset.Mp4Files;
import io.sitelift.internal.asset.Rasteriser;
import io.sitelift.internal.asset.SvgFiles;
import io.sitelift.internal.document.Image;
import io.sitelift.internal.files.AtomicFiles;
import io.sitelift.internal.url.Url;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Optional;

/**
 * A linked or framed file in a form that EDS serves.
 *
 * @param extension what its bytes are, whatever its old name said
 */
public record ServedFile(Path file, String extension) {
    private static final int LIMIT_MEGABYTES = 20;
    private static final int VIDEO_LIMIT_MEGABYTES = 36;

    static ServedFile of(String address, Downloads downloads, Rasteriser rasteriser) throws Downloads.Unavailable {
        boolean video = Url.of(address).extension().equals("mp4");
        Path file = downloads.of(address, video ? VIDEO_LIMIT_MEGABYTES : LIMIT_MEGABYTES);
        byte[] bytes = AtomicFiles.read(file);
        if (new String(bytes, 0, Math.min(bytes.length, 4), StandardCharsets.ISO_8859_1).equals("%PDF")) {
            return new ServedFile(file, "pdf");
        }
        if (Mp4Files.isMp4(bytes)) {
            Optional<String> refusal = Mp4Files.refusal(bytes);
            if (refusal.isPresent()) {
                throw new Downloads.Unavailable(refusal.get());
            }
            return new ServedFile(file, "mp4");
        }
        String kind = ImageKinds.of(bytes)
                .orElseThrow(() -> new Downloads.Unavailable("its bytes are not those of a PDF, an MP4 or a picture"));
        if (kind.equals("svg")) {
            byte[] cleaned = SvgFiles.unsized(bytes)
                    .filter(svg -> svg.length <= SvgFiles.LIMIT_BYTES)
                    .orElseThrow(() -> new Downloads.Unavailable("it is no SVG within EDS's limit of 40 KB"));
            return new ServedFile(downloads.keep(cleaned, kind), kind);
        }
        if (kind.equals("avif")) {
            Image drawn = rasteriser
                    .redrawn(bytes, kind)
                    .orElseThrow(() -> new Downloads.Unavailable("it is a damaged AVIF"));
            return new ServedFile(downloads.keep(drawn.bytes(), drawn.extension()), drawn.extension());
        }
        return new ServedFile(file, kind);
    }
}
