package io.sitelift.internal.site.asset;

import io.sitelift.internal.document.EdsNames;
import io.sitelift.internal.files.AtomicFiles;
import io.sitelift.internal.files.Digests;
import io.sitelift.internal.files.Json;
import io.sitelift.internal.site.style.Css;
import io.sitelift.internal.site.style.CssValues;
import io.sitelift.internal.snapshot.FullStyles;
import io.sitelift.internal.url.Url;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.BitSet;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The old site's web fonts: copied into the repository, or linked where a subscription serves them. */
public final class SiteFonts {
    private static final List<String> SUBSCRIPTIONS =
            Json.resource(SiteFonts.class, "font-services.json", Services.class).subscriptions();
    private static final Map<String, String> FORMATS = Map.of("wOF2", "woff2", "wOFF", "woff", "OTTO", "otf");
    private static final Pattern RANGE = Pattern.compile("(?i)U\\+([\\p{XDigit}?]{1,6})(?:-(\\p{XDigit}{1,6}))?");
    private static final String FALLBACK = "-fallback";

    private final Map<FullStyles.FontFace, Optional<byte[]>> faces = new LinkedHashMap<>();
    private final Map<String, Optional<String>> fallbacks = new TreeMap<>();
    private final FontLab lab;

    record Services(List<String> subscriptions) {}

    /** What became of a family. */
    public enum Fate {
        COPIED,
        LINKED,
        MISSING
    }

    /** {@code source} is where the old site got it. */
    public record Font(String family, Fate fate, String source, List<String> files) {}

    /** What goes into the repository, by path, and what the report says of it. */
    public record Hosted(Map<String, byte[]> files, List<Font> fonts) {}

    /** Of a font that comes in parts, those with one of the site's {@code letters} are kept. */
    public SiteFonts(
            Collection<FullStyles.FontFace> declared,
            Function<FullStyles.FontFace, Optional<Path>> files,
            BitSet letters,
            FontLab lab) {
        this.lab = lab;
        for (FullStyles.FontFace face : declared) {
            if (!face.sources().isEmpty() && covers(face, letters)) {
                faces.put(face, written(face).or(() -> files.apply(face).map(AtomicFiles::read)));
            }
        }
    }

    /** The files of the first of these families that has any, the nearest in weight first. None of a subscription. */
    List<byte[]> filesOf(String families, String weight) {
        for (String family : CssValues.familyNames(families)) {
            List<byte[]> files = of(family)
                    .filter(face -> !isSubscribed(face))
                    .sorted(Comparator.comparingInt(face -> distance(face, weight)))
                    .flatMap(face -> bytesOf(face).stream())
                    .toList();
            if (!files.isEmpty()) {
                return files;
            }
        }
        return List.of();
    }

    /** The list with a stand-in of the same size after its first font, so that nothing moves when that arrives. */
    public String withFallback(String families) {
        List<String> names = new ArrayList<>(CssValues.split(families));
        String first = CssValues.familyNames(families).get(0);
        boolean serif = families.matches(".*(?<!-)\\bserif$") && names.size() > 2;
        if (fallbacks
                .computeIfAbsent(fallbackName(first), name -> fallback(first, serif ? "Times New Roman" : "Arial"))
                .isPresent()) {
            names.add(1, CssValues.family(fallbackName(first)));
        }
        return String.join(", ", names);
    }

    /** The rules of the stand-ins that have been asked for. */
    public String fallbackRules() {
        return fallbacks.values().stream().flatMap(Optional::stream).collect(Collectors.joining("\n"));
    }

    /** {@code site} is the old site's address, of which nothing may be asked. */
    public Hosted host(Predicate<String> wanted, String site) {
        Map<String, byte[]> files = new TreeMap<>();
        Map<String, Font> fonts = new TreeMap<>();
        Set<String> rules = new LinkedHashSet<>();
        for (FullStyles.FontFace face : faces.keySet().stream()
                .filter(face -> wanted.test(face.family()))
                .toList()) {
            String source = face.sources().get(0);
            Optional<byte[]> bytes = bytesOf(face).filter(any -> !isSubscribed(face));
            boolean linked =
                    bytes.isEmpty() && Url.of(source).isWeb() && !Url.of(source).isOnSiteOf(site);
            List<String> own = new ArrayList<>(
                    fonts.containsKey(face.family()) ? fonts.get(face.family()).files() : List.of());
            bytes.ifPresent(file -> {
                String path = pathOf(face, file);
                files.put(path, file);
                own.add(path);
                rules.add(rule(face, "../" + path));
            });
            if (linked) {
                rules.add(rule(face, source));
            }
            Fate fate = !own.isEmpty() ? Fate.COPIED : linked ? Fate.LINKED : Fate.MISSING;
            fonts.put(
                    face.family(),
                    new Font(
                            face.family(),
                            fate,
                            source.startsWith("data:") ? "a style sheet of the old site" : source,
                            own.stream().distinct().toList()));
        }
        files.put(
                "styles/fonts.css",
                ("/* The old site's fonts. Check that their licences cover this site. */\n" + String.join("\n", rules))
                        .getBytes(StandardCharsets.UTF_8));
        return new Hosted(files, List.copyOf(fonts.values()));
    }

    private Optional<String> fallback(String family, String local) {
        return of(family)
                .filter(face ->
                        face.style().equals("normal") && covers(face, BitSet.valueOf(new long[] {0, 1L << ('a' - 64)})))
                .min(Comparator.comparingInt(face -> distance(face, "400")))
                .flatMap(this::bytesOf)
                .flatMap(file -> lab.measure(file, local))
                .filter(metrics -> Math.abs(metrics.ratio() - 1) > 0.0001)
                .map(metrics -> """
                @font-face {
                  font-family: %s;
                  size-adjust: %s;
                  ascent-override: %s;
                  descent-override: %s;
                  src: local("%s"), local("%s");
                }
                """.formatted(
                                CssValues.family(fallbackName(family)),
                                Css.percent(metrics.ratio(), 1),
                                Css.percent(metrics.ascent() / metrics.ratio(), 1),
                                Css.percent(metrics.descent() / metrics.ratio(), 1),
                                local,
                                local.equals("Arial") ? "Liberation Sans" : "Liberation Serif"));
    }

    private static String fallbackName(String family) {
        return EdsNames.segment(family, "font") + FALLBACK;
    }

    private Stream<FullStyles.FontFace> of(String family) {
        return faces.keySet().stream().filter(face -> face.family().equalsIgnoreCase(family));
    }

    private Optional<byte[]> bytesOf(FullStyles.FontFace face) {
        return faces.getOrDefault(face, Optional.empty());
    }

    private static String rule(FullStyles.FontFace face, String address) {
        String range = face.unicodeRange().isEmpty() ? "" : "  unicode-range: " + face.unicodeRange() + ";\n";
        return "@font-face {\n  font-family: " + CssValues.family(face.family()) + ";\n  font-style: " + face.style()
                + ";\n  font-weight: " + face.weight() + ";\n  font-display: swap;\n  src: url("
                + CssValues.quoted(address) + ");\n" + range + "}\n";
    }

    private static String pathOf(FullStyles.FontFace face, byte[] file) {
        String format =
                FORMATS.getOrDefault(new String(file, 0, Math.min(4, file.length), StandardCharsets.ISO_8859_1), "ttf");
        return "fonts/" + EdsNames.segment(face.family(), "font") + "-"
                + Digests.of(file).substring(0, 8) + "." + format;
    }

    private static Optional<byte[]> written(FullStyles.FontFace face) {
        try {
            return face.sources().stream()
                    .filter(source -> source.matches("(?s)data:[^,]*;base64,.*"))
                    .findFirst()
                    .map(source -> Base64.getMimeDecoder().decode(source.substring(source.indexOf(',') + 1)));
        } catch (IllegalArgumentException damaged) {
            return Optional.empty();
        }
    }

    private static boolean isSubscribed(FullStyles.FontFace face) {
        String host = "." + Url.of(face.sources().get(0)).host();
        return SUBSCRIPTIONS.stream().anyMatch(service -> host.endsWith("." + service));
    }

    private static int distance(FullStyles.FontFace face, String weight) {
        ToIntFunction<String> number =
                text -> text.matches("\\d{1,4}") ? Integer.parseInt(text) : text.equals("bold") ? 700 : 400;
        return Math.abs(number.applyAsInt(face.weight()) - number.applyAsInt(weight));
    }

    private static boolean covers(FullStyles.FontFace face, BitSet letters) {
        return face.unicodeRange().isEmpty()
                || RANGE.matcher(face.unicodeRange()).results().anyMatch(range -> {
                    int first =
                            letters.nextSetBit(Integer.parseInt(range.group(1).replace('?', '0'), 16));
                    return first >= 0
                            && first
                                    <= Integer.parseInt(
                                            Objects.requireNonNullElse(
                                                    range.group(2),
                                                    range.group(1).replace('?', 'f')),
                                            16);
                });
    }
}
