package io.sitelift.internal.site.asset;

import io.sitelift.internal.files.Digests;
import io.sitelift.internal.media.PictureStore;
import io.sitelift.internal.page.Node;
import io.sitelift.internal.page.PageTree;
import io.sitelift.internal.read.InlineSvg;
import io.sitelift.internal.read.Media;
import io.sitelift.internal.site.look.LookNames;
import io.sitelift.internal.site.look.StableNames;
import io.sitelift.internal.site.sketch.Glyph;
import io.sitelift.internal.site.style.CssValues;
import io.sitelift.internal.url.Url;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Makes EDS icons of the symbols that fonts draw, and of small drawings that are written into a page. */
public final class SiteIcons {
    /** The group of their {@link StableNames}. */
    public static final String GROUP = "icons";

    private static final int LARGEST_PX = 64;
    private static final Pattern NAMING_CLASS = Pattern.compile("(?i)^(?:[a-z]+-){1,2}?(?:icon-)?([a-z][a-z-]{1,30})$");
    private static final Pattern NO_NAME = Pattern.compile(
            "solid|regular|light|brands|thin|fw|lg|sm|xs|xl|icon|icons|svg|inline|stack|spin|inverse|full|auto|[a-z]{1,2}");

    private final SiteFonts fonts;
    private final FontLab lab;
    private final PictureStore pictures;
    private final StableNames names;
    private final Map<String, Optional<String>> known = new HashMap<>();
    private final Map<String, byte[]> files = new TreeMap<>();
    private final Map<String, FontLab.Traced> glyphs = new TreeMap<>();

    public SiteIcons(SiteFonts fonts, FontLab lab, PictureStore pictures, StableNames names) {
        this.fonts = fonts;
        this.lab = lab;
        this.pictures = pictures;
        this.names = names;
    }

    /** Empty unless the element is an icon, and one that can be had. */
    public Optional<String> nameOf(Node element, PageTree tree) {
        if (!element.is("svg")) {
            return Glyph.of(element)
                    .flatMap(glyph -> known.computeIfAbsent(
                            glyph.text() + glyph.families() + glyph.weight(), key -> traced(glyph, element, key)));
        }
        boolean small = element.laidOut()
                ? Math.max(element.box().width(), element.box().height()) <= LARGEST_PX
                : Media.isOrnament(element);
        if (!small || element.attribute("preserveAspectRatio").equals("none")) {
            return Optional.empty();
        }
        return known.computeIfAbsent(
                InlineSvg.address(element, tree),
                address -> Optional.ofNullable(pictures.fetch(address).stored())
                        .filter(stored -> stored.extension().equals("svg"))
                        .map(stored -> add(address, element, stored.image().bytes())));
    }

    public Map<String, byte[]> files() {
        return files;
    }

    /** A symbol is drawn as a mask, so that it takes the colour of its text as it did. */
    public String rules() {
        if (glyphs.isEmpty()) {
            return "";
        }
        StringBuilder css = new StringBuilder("/* Icons that take the colour and the size of their text */\n");
        String all = glyphs.keySet().stream()
                .map(name -> ".icon-" + name)
                .collect(Collectors.joining(", ", ".icon:where(", ")"));
        css.append(all).append(" {\n  width: auto;\n  height: auto;\n}\n\n");
        css.append(all).append(" img {\n  display: none;\n}\n\n");
        css.append(all)
                .append(
                        "::before {\n  content: \"\";\n  display: inline-block;\n  width: var(--icon-width);\n  height: var(--icon-height);\n  margin: -0.3em 0;\n  vertical-align: calc(var(--icon-drop) + 0.3em);\n  background-color: currentcolor;\n  mask: var(--icon) center / contain no-repeat;\n}\n");
        glyphs.forEach((name, glyph) -> css.append(
                "\n.icon-%s {\n  --icon: url(\"/icons/%s.svg\");\n  --icon-width: %s;\n  --icon-height: %s;\n  --icon-drop: %s;\n}\n"
                        .formatted(
                                name,
                                name,
                                ems(glyph.width()),
                                ems(glyph.height()),
                                ems(glyph.top() - glyph.height()))));
        return css.toString();
    }

    private Optional<String> traced(Glyph glyph, Node element, String key) {
        for (byte[] font : fonts.filesOf(glyph.families(), glyph.weight())) {
            Optional<FontLab.Traced> found = lab.trace(font, glyph.text());
            if (found.isPresent()) {
                FontLab.Traced outline = found.get();
                String svg =
                        "<svg xmlns=\"http://www.w3.org/2000/svg\" viewBox=\"0 %s %s %s\"><path fill-rule=\"evenodd\" d=\"%s\"/></svg>\n"
                                .formatted(-outline.top(), outline.width(), outline.height(), outline.path());
                String name = add(key, element, svg.getBytes(StandardCharsets.UTF_8));
                glyphs.put(name, outline);
                return Optional.of(name);
            }
        }
        return Optional.empty();
    }

    private String add(String key, Node element, byte[] svg) {
        String name = names.claim(GROUP, Digests.of(key).substring(0, 12), wantedName(element));
        files.put("icons/" + name + ".svg", svg);
        return name;
    }

    /** What its markup calls it; else what it links to, or the words beside it. */
    private static String wantedName(Node element) {
        Stream<String> ofClasses = Stream.of(element.attribute("class").split("\\s+"))
                .filter(name -> !element.is("svg") || name.matches("(?i).*(icon|fa[bsr]?-|bi-|lucide|feather).*"))
                .map(NAMING_CLASS::matcher)
                .filter(Matcher::matches)
                .map(found -> found.group(1));
        Optional<Node> link = element.closest(Node::isLink);
        Stream<String> ofLink = link.stream()
                .flatMap(found -> Stream.of(
                        found.attribute("aria-label"),
                        found.attribute("title"),
                        Url.of(found.attribute("href")).site().replaceFirst("\\..*", "")));
        String beside =
                element.closest(node -> node.characters() > 0).map(Node::text).orElse("");
        return Stream.of(
                        Stream.of(
                                element.attribute("aria-label"),
                                element.attribute("data-icon"),
                                element.is("svg") ? "" : element.text()),
                        ofClasses,
                        ofLink,
                        Stream.of(beside))
                .flatMap(Function.identity())
                .map(words -> LookNames.topic(words.replace('_', ' ')))
                .filter(name -> !name.isEmpty() && !NO_NAME.matcher(name).matches())
                .findFirst()
                .orElse("symbol");
    }

    private static String ems(int units) {
        return CssValues.written(String.valueOf((double) units / FontLab.EM)) + "em";
    }
}
