package io.sitelift.internal.header.write;

import io.sitelift.internal.asset.ImageKinds;
import io.sitelift.internal.asset.SvgFiles;
import io.sitelift.internal.document.Image;
import io.sitelift.internal.document.Span;
import io.sitelift.internal.header.design.Design;
import io.sitelift.internal.header.design.Row;
import io.sitelift.internal.header.design.Screen;
import io.sitelift.internal.header.design.Token;
import io.sitelift.internal.header.design.Values;
import io.sitelift.internal.header.source.CutOuts;
import io.sitelift.internal.header.source.Graphic;
import io.sitelift.internal.header.source.Pngs;
import io.sitelift.internal.header.source.View;
import io.sitelift.internal.model.Rect;
import io.sitelift.internal.prompt.PlainText;
import io.sitelift.internal.render.SourceRenderer;
import io.sitelift.internal.url.Url;
import java.awt.image.BufferedImage;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Base64;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jsoup.parser.Parser;

/** The files of the header's logos, icons and pictures. No file that the repository has is replaced. */
public final class Artwork {

    private static final int MOST_DOWNLOADS = 60;

    private final CutOuts cutOuts;
    private final Function<String, Optional<byte[]>> downloads;
    private final Function<String, Optional<byte[]>> existing;
    private final Map<String, byte[]> files = new LinkedHashMap<>();
    private final Map<String, Picture> pictures = new HashMap<>();
    private final Map<String, Optional<byte[]>> downloaded = new HashMap<>();
    private final Set<String> traced = new LinkedHashSet<>();
    private final Set<String> missing = new LinkedHashSet<>();

    /** A picture of the document. {@code path} is where the repository has its copy. */
    record Picture(String path, Image image) {}

    /** What cut-out.svg.peb needs. */
    public record CutOut(int width, int height, String png) {}

    /** {@code downloads} takes an address, and {@code existing} a path in the repository. */
    public Artwork(
            CutOuts cutOuts,
            Function<String, Optional<byte[]>> downloads,
            Function<String, Optional<byte[]>> existing) {
        this.cutOuts = cutOuts;
        this.downloads = downloads;
        this.existing = existing;
    }

    public Map<String, byte[]> files() {
        return files;
    }

    /** The icons that are pictures of what the page drew with a font or with styles. */
    public Set<String> traced() {
        return traced;
    }

    /** The names or addresses of pictures that could not be had. */
    public Set<String> missing() {
        return missing;
    }

    /** The files of the document's pictures, by their sources. */
    public Map<String, byte[]> pictureFiles() {
        Map<String, byte[]> bySource = new TreeMap<>();
        pictures.forEach(
                (source, picture) -> bySource.put(source, picture.image().bytes()));
        return bySource;
    }

    /** The icons and backdrops, which the code needs wherever the document's pictures are kept. */
    public Map<String, byte[]> codeFiles() {
        Map<String, byte[]> code = new TreeMap<>(files);
        code.keySet().removeIf(path -> path.startsWith("icons/") && !path.endsWith(".svg"));
        return code;
    }

    Picture picture(String source) {
        return Objects.requireNonNull(pictures.get(source));
    }

    /** An SVG becomes an icon and any other image a picture. What has no file, or is small, is cut out of the page. */
    Optional<Span> spanOf(Graphic graphic, String name, String alt) {
        Rect box = graphic.box().rounded();
        Optional<BufferedImage> cut = cutOuts.of(graphic);
        Optional<byte[]> file = graphic.markup().isEmpty()
                ? download(graphic.source())
                : Optional.of(graphic.markup().getBytes(StandardCharsets.UTF_8));
        String kind = file.flatMap(ImageKinds::of).orElse("");
        Optional<byte[]> svg = file.filter(bytes -> kind.equals("svg")).flatMap(bytes -> cleaned(bytes, box));
        if (svg.isPresent()) {
            return Optional.of(icon(save("icons/", name, kind, svg.get())));
        }
        if (!kind.matches("svg|") && (cut.isEmpty() || Math.max(box.width(), box.height()) > Graphic.LARGEST_ICON_PX)) {
            Image shown = new Image(file.orElseThrow(), kind, box.width(), box.height());
            return Optional.of(picture(
                    graphic.source(),
                    name,
                    alt,
                    box.hasArea()
                            ? shown
                            : ImageKinds.measured(shown.bytes(), kind).orElse(shown)));
        }
        if (!graphic.source().isEmpty() && kind.isEmpty()) {
            missing.add(PlainText.shortened(Url.of(graphic.source()).withoutQuery(), 80));
        }
        return cut.map(picture -> {
            CutOut view =
                    new CutOut(box.width(), box.height(), Base64.getEncoder().encodeToString(Pngs.write(picture)));
            String path = save(
                    "icons/",
                    name,
                    "svg",
                    SourceRenderer.render("cut-out.svg.peb", view).getBytes(StandardCharsets.UTF_8));
            if (graphic.source().isEmpty()) {
                traced.add(path);
            }
            return icon(path);
        });
    }

    /** Each download waits its turn, so a menu of hundreds of pictures gets only its first ones. */
    private Optional<byte[]> download(String source) {
        return downloaded.computeIfAbsent(
                source, unused -> downloaded.size() < MOST_DOWNLOADS ? downloads.apply(source) : Optional.empty());
    }

    /** Gives each row that has a picture behind it a copy of that, beside the style sheet. */
    public void addBackdrops(Design design) {
        for (Screen screen : Screen.values()) {
            for (Row row : design.layout(screen).rows()) {
                View.Surface surface = row.band().surface();
                Optional<byte[]> file = surface == null ? Optional.empty() : downloads.apply(surface.picture());
                file.flatMap(ImageKinds::of).ifPresent(kind -> {
                    byte[] bytes = kind.equals("svg")
                            ? SvgFiles.cleaned(file.orElseThrow(), Rect.NONE)
                                    .map(Image::bytes)
                                    .orElse(new byte[0])
                            : file.orElseThrow();
                    String name =
                            save("blocks/header/", "backdrop", kind, bytes).replace("blocks/header/", "");
                    design.values()
                            .of(screen, row.selector())
                            .set(
                                    Token.ROW_BACKGROUND,
                                    "url(\"./" + name + "\") "
                                            + Objects.requireNonNull(surface).placement() + " "
                                            + row.band().outside());
                });
            }
        }
    }

    /** Without scripts, and of the size at which the source shows it. */
    private static Optional<byte[]> cleaned(byte[] svg, Rect shown) {
        return SvgFiles.cleaned(svg, shown).map(image -> {
            Document file = Jsoup.parse(new String(image.bytes(), StandardCharsets.UTF_8), Parser.xmlParser());
            Element root = file.expectFirst("svg");
            if (!shown.hasArea()
                    || file.outerHtml().contains("<!ENTITY")
                    || Math.abs(image.width() - shown.width()) <= 1) {
                return image.bytes();
            }
            if (!root.hasAttr("viewBox")) {
                root.attr("viewBox", "0 0 " + image.width() + " " + image.height());
            }
            root.attr("width", Values.px(shown.width())).attr("height", Values.px(shown.height()));
            return file.outerHtml().getBytes(StandardCharsets.UTF_8);
        });
    }

    private Span picture(String source, String name, String alt, Image image) {
        pictures.computeIfAbsent(
                source, unused -> new Picture(save("icons/", name, image.extension(), image.bytes()), image));
        return Span.picture(source, alt);
    }

    private static Span icon(String path) {
        return Span.icon(path.replaceAll("^icons/|\\.svg$", ""));
    }

    private String save(String folder, String words, String extension, byte[] bytes) {
        Optional<String> twin = files.keySet().stream()
                .filter(path -> path.startsWith(folder) && Arrays.equals(files.get(path), bytes))
                .findFirst();
        for (int attempt = 1; twin.isEmpty(); attempt++) {
            String path = folder + IconNames.of(words, attempt) + "." + extension;
            if (!files.containsKey(path)
                    && existing.apply(path)
                            .map(old -> Arrays.equals(old, bytes))
                            .orElse(true)) {
                files.put(path, bytes);
                return path;
            }
        }
        return twin.get();
    }
}
