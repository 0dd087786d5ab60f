package io.sitelift.internal.landing.read;

import io.sitelift.internal.asset.ImageKinds;
import io.sitelift.internal.error.SiteliftException;
import io.sitelift.internal.files.AtomicFiles;
import io.sitelift.internal.files.TextFiles;
import io.sitelift.internal.landing.figma.FigmaAddress;
import io.sitelift.internal.landing.figma.FigmaApi;
import io.sitelift.internal.landing.sections.DetectedPage;
import io.sitelift.internal.landing.sections.Sections;
import io.sitelift.internal.landing.sections.Shown;
import io.sitelift.internal.landing.spec.PageSpec;
import io.sitelift.internal.landing.spec.SpecReader;
import io.sitelift.internal.record.Recording;
import io.sitelift.internal.url.SiteAddress;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Tells what kind of source was named, and reads it. */
public record Sources(Context context, Browsing browsing) {
    /** {@code source} is a file, an address, or a hyphen for {@code input}. */
    public Reading read(String source, Supplier<byte[]> input) {
        if (source.equals("-")) {
            return spec(input.get(), "The spec on standard input", "", Path.of(""));
        }
        if (!source.contains("://") && Files.isRegularFile(Path.of(source))) {
            return file(Path.of(source));
        }
        if (!source.contains("://")
                && source.matches("(?is)[./~].*|[^./]*(/.*)?|[^/]*\\.(md|markdown|txt|json|png|jpe?g|html?)")
                && !source.startsWith("localhost")) {
            throw SiteliftException.badInput("There is no file " + source
                    + ". Give a Markdown spec, a picture, saved Figma JSON, an address, or - for standard input.");
        }
        String url = SiteAddress.parse(source);
        if (!FigmaAddress.isFigma(url, FigmaApi.base(context.environment()))) {
            return live(url, "");
        }
        FigmaAddress address = FigmaAddress.of(url);
        if (address.prototype()) {
            context.notes()
                    .warn(
                            "A prototype has no node data, so the page is read from a picture of it. The design's own link gives a better result.");
            return Drawings.picture(browsing.record(url).pagePng(), "", "Prototype", context);
        }
        return new FigmaReader(context).fromApi(address);
    }

    static String stem(Path file) {
        return String.valueOf(file.getFileName()).replaceFirst("(?<=.)\\.\\w+$", "");
    }

    private Reading file(Path file) {
        byte[] bytes = AtomicFiles.read(file);
        String name = String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
        if (name.matches(".*\\.(png|jpe?g|gif|bmp|webp|avif|tiff?)")
                || ImageKinds.of(bytes).filter(kind -> !kind.equals("svg")).isPresent()) {
            return Drawings.picture(bytes, stem(file), file.toString(), context);
        }
        if (name.endsWith(".json")) {
            return new FigmaReader(context).fromFile(file);
        }
        if (name.matches(".*\\.html?")) {
            return live(browsing.serve(file), stem(file));
        }
        return spec(
                bytes,
                file.toString(),
                stem(file),
                Objects.requireNonNull(file.toAbsolutePath().getParent()));
    }

    private Reading spec(byte[] bytes, String source, String name, Path folder) {
        PageSpec page =
                SpecReader.read(TextFiles.decode(bytes), source, name.isEmpty() ? "Page" : name, context.notes());
        return new Reading(
                page,
                name,
                Shown.UNKNOWN,
                picture -> browsing.fetch(picture).or(() -> beside(folder, picture)),
                phone -> Optional.empty());
    }

    private static Optional<byte[]> beside(Path folder, String picture) {
        try {
            return Stream.of(
                            folder.resolve(picture.replaceFirst("^/+", "")),
                            folder.resolve("public").resolve(picture.replaceFirst("^/+", "")),
                            folder.resolve(picture))
                    .filter(Files::isRegularFile)
                    .findFirst()
                    .map(AtomicFiles::read);
        } catch (InvalidPathException noFileName) {
            return Optional.empty();
        }
    }

    private Reading live(String url, String name) {
        if (context.visit().auth() && context.project() == null) {
            throw SiteliftException.badInput(
                    "--auth takes the login from a project's site-config.json. Name the project with --project DIR.");
        }
        context.notices().accept("Recording " + url);
        Recording recording = browsing.record(url);
        recording.warnings().forEach(warning -> context.notes().warn(warning.message()));
        DetectedPage page = new DetectedPage(recording.snapshot(), browsing.settings());
        PageSpec spec = new Sections(page, context.theme(), false, context.notes())
                .spec(name.isEmpty() ? url.replaceFirst("^\\w+://", "") : name);
        Cutouts cutouts = new Cutouts(page, recording.snapshot().width(), Optional.of(recording.pagePng()));
        return new Reading(
                spec,
                name,
                page.shown(),
                picture -> page.addresses(picture).stream()
                        .flatMap(address -> browsing.fetch(address).stream())
                        .filter(bytes -> ImageKinds.of(bytes).isPresent())
                        .findFirst()
                        .or(() -> cutouts.of(picture)),
                phone -> phone ? browsing.phonePicture(url) : Optional.of(recording.pagePng()));
    }
}
