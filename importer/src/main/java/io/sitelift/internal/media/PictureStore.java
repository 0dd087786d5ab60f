package io.sitelift.internal.media;

import io.sitelift.internal.asset.ImageKinds;
import io.sitelift.internal.asset.Rasteriser;
import io.sitelift.internal.asset.SvgFiles;
import io.sitelift.internal.document.EdsNames;
import io.sitelift.internal.document.Image;
import io.sitelift.internal.files.AtomicFiles;
import io.sitelift.internal.files.Digests;
import io.sitelift.internal.model.Rect;
import io.sitelift.internal.model.Warning;
import io.sitelift.internal.read.Media;
import io.sitelift.internal.read.PictureSources;
import io.sitelift.internal.url.Url;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A site's pictures: each fetched once, at the best size that answers, and kept once however many addresses it has. */
public final class PictureStore implements AutoCloseable {
    private static final int LIMIT_MEGABYTES = 20;

    private static final int LONGEST_NAME = 48;
    private static final int LETTER_PX = 24;
    private static final Set<String> SHOWN_BY_WORD = Set.of("png", "jpg", "gif");

    private final Downloads downloads;
    private final PictureSources sources;
    private final Rasteriser rasteriser = new Rasteriser();
    private final Map<String, Outcome> bySource = new HashMap<>();
    private final Map<String, Stored> byContent = new HashMap<>();
    private final Map<Stored, Stored> forWord = new HashMap<>();

    /**
     * A picture that is ready.
     *
     * @param name its file's name in the output
     * @param address where the old site serves it in a form that EDS takes; null if it does not
     */
    public record Stored(
            String name,
            Path file,
            String extension,
            int width,
            int height,
            @Nullable String address) {
        public Image image() {
            return new Image(AtomicFiles.read(file), extension, width, height);
        }
    }

    /** The picture if it could be had, and anything that a person should know of it. */
    public record Outcome(@Nullable Stored stored, @Nullable Warning note) {}

    public PictureStore(Downloads downloads, PictureSources sources) {
        this.downloads = downloads;
        this.sources = sources;
    }

    public Outcome fetch(String source) {
        return bySource.computeIfAbsent(source, this::firstThatAnswers);
    }

    /** Makes a picture known that lies in a file and not on the old site. */
    public void adopt(String source, byte[] bytes) {
        try {
            bySource.put(source, fitted(bytes, source, Rect.NONE, source));
        } catch (Downloads.Unavailable unavailable) {
            bySource.put(source, missing(source, String.valueOf(unavailable.getMessage())));
        }
    }

    /** A file that a link or a frame leads to. */
    public ServedFile linked(String address) throws Downloads.Unavailable {
        return ServedFile.of(address, downloads, rasteriser);
    }

    /** The size to write for it: its own, or for one that only ever stands in a line of text, the size that it had there. */
    public Rect size(String source) {
        Stored stored = get(source);
        Rect shown = sources.wanted(source).shown();
        boolean shrunk = shown.hasArea() && shown.height() <= Media.IN_LINE_PX && shown.height() < stored.height();
        return shrunk
                ? new Rect(0, 0, Math.max(1, stored.width() * shown.height() / stored.height()), shown.height())
                : new Rect(0, 0, stored.width(), stored.height());
    }

    /** For a source that {@link #fetch} has succeeded with. */
    public Stored get(String source) {
        return Objects.requireNonNull(fetch(source).stored());
    }

    /** The same in a kind that Word shows. */
    public Image forWord(String source) {
        Image shown = forWord.computeIfAbsent(
                        get(source),
                        stored -> SHOWN_BY_WORD.contains(stored.extension())
                                ? stored
                                : rasteriser
                                        .redrawn(stored.image().bytes(), stored.extension())
                                        .map(image -> keep(image, stored.name(), null))
                                        .orElse(stored))
                .image();
        Rect size = size(source);
        return new Image(shown.bytes(), shown.extension(), size.width(), size.height());
    }

    @Override
    public void close() {
        rasteriser.close();
    }

    private Outcome firstThatAnswers(String source) {
        PictureSources.Wanted wanted = sources.wanted(source);
        String shown = source.startsWith("data:") ? "that is written into the page" : source;
        String reason = "";
        for (String address : wanted.addresses()) {
            try {
                byte[] bytes = AtomicFiles.read(downloads.of(address, LIMIT_MEGABYTES));
                bytes = address.startsWith("data:image/svg") ? SvgParts.included(bytes, downloads) : bytes;
                return fitted(bytes, address, wanted.shown(), shown);
            } catch (Downloads.Unavailable unavailable) {
                reason = String.valueOf(unavailable.getMessage());
            }
        }
        return missing(shown, reason);
    }

    private static Outcome missing(String shown, String reason) {
        return new Outcome(
                null,
                new Warning(
                        "missing-picture",
                        "The picture " + shown + " is left out: " + reason
                                + ". Import again once the site sends it, or add it by hand."));
    }

    private Outcome fitted(byte[] bytes, String address, Rect box, String shown) throws Downloads.Unavailable {
        String kind = ImageKinds.of(bytes).orElse("");
        Optional<Image> read = kind.equals("svg")
                ? SvgFiles.cleaned(bytes, box)
                : kind.isEmpty() ? Optional.empty() : ImageKinds.measured(bytes, kind);
        boolean tooLarge = kind.equals("svg")
                && read.filter(svg -> svg.bytes().length > SvgFiles.LIMIT_BYTES).isPresent();
        // EDS serves no AVIF, and nothing that only a browser can make out.
        boolean converted = tooLarge || kind.isEmpty() || kind.equals("avif");
        Image image = read.orElse(null);
        if (image == null || converted) {
            Image drawn = rasteriser
                    .redrawn(image == null ? bytes : image.bytes(), kind)
                    .orElseThrow(() -> new Downloads.Unavailable("it is not a picture that a browser can show"));
            image = converted ? drawn : new Image(bytes, kind, drawn.width(), drawn.height());
        }
        // EDS shows a picture at its own size, which for one that is set like a letter must be the letter's.
        boolean oversized =
                box.hasArea() && Math.max(box.width(), box.height()) <= LETTER_PX && image.height() > box.height() * 2;
        Optional<Image> shrunk = oversized ? ImageKinds.shrunk(image, box.height()) : Optional.empty();
        image = shrunk.orElse(image);
        boolean inline = address.startsWith("data:");
        boolean taken = Url.of(address).isWeb()
                && !converted
                && shrunk.isEmpty()
                && (!kind.equals("svg") || SvgFiles.isAcceptable(bytes));
        Stored stored = keep(image, inline ? "drawing" : Url.of(address).fileName(), taken ? address : null);
        return new Outcome(
                stored,
                tooLarge
                        ? new Warning(
                                "converted-picture",
                                "The SVG " + shown + " is over EDS's limit of 40 KB, so it became a PNG.")
                        : null);
    }

    private Stored keep(Image image, String fileName, @Nullable String address) {
        return byContent.computeIfAbsent(Digests.of(image.bytes()), digest -> {
            String stem = fileName.replaceFirst("\\.\\w{1,5}$", "");
            String name = EdsNames.segment(stem.substring(0, Math.min(stem.length(), LONGEST_NAME)), "picture") + "-"
                    + digest.substring(0, 8) + "." + image.extension();
            Path file = downloads.keep(image.bytes(), image.extension());
            return new Stored(name, file, image.extension(), image.width(), image.height(), address);
        });
    }
}
