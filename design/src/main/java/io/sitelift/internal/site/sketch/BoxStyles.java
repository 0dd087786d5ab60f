package io.sitelift.internal.site.sketch;

import io.sitelift.internal.page.Node;
import io.sitelift.internal.site.style.Css;
import io.sitelift.internal.site.style.CssSet;
import io.sitelift.internal.site.style.CssValues;
import io.sitelift.internal.site.style.Device;
import io.sitelift.internal.site.style.NodeLook;
import io.sitelift.internal.site.style.PageStyles;
import io.sitelift.internal.site.style.PropertyGroups;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** An element's styles without those that do nothing where it is, and with sizes that let its text flow. */
final class BoxStyles {
    private static final Pattern BACKGROUND_LAYOUT =
            Pattern.compile("background-(size|position|repeat|origin|attachment|blend-mode)");
    private static final int WIDEST_RIGID_PX = 160;
    private static final double SEEN = 0.05;
    private static final String PICTURE = "var(--picture)";

    private final PageStyles page;
    private final Set<Node> pictured;
    private final Set<Node> read;

    /**
     * @param pictured the elements and pseudo-elements whose background picture is content
     * @param read the pseudo-elements whose words are content
     */
    BoxStyles(PageStyles page, Set<Node> pictured, Set<Node> read) {
        this.page = page;
        this.pictured = pictured;
        this.read = read;
    }

    NodeLook look(Node node) {
        return page.of(node);
    }

    CssSet of(Node node) {
        CssSet around = node.closest(above ->
                        !above.equals(node) && !look(above).own().desktop().is("display", "contents"))
                .map(parent -> look(parent).own())
                .orElse(CssSet.BLOCK);
        return CssSet.of(device -> {
            Css css = tidied(look(node).own().at(device), around.at(device));
            css = pictured.contains(node) ? withPicture(css) : css;
            return flowing(faceUp(entered(css, node, device)), node, device);
        });
    }

    /** Gives a box or a slot the element's pseudo-elements and states. {@code key} is that of the element's own rule. */
    void addExtras(Node node, Sketch sketch, String key) {
        look(node).pseudos().forEach((name, styles) -> {
            Optional<Node> twin =
                    node.children().stream().filter(child -> child.is(name)).findFirst();
            if (twin.filter(read::contains).isEmpty()) {
                addPseudo(sketch, key, name, CssSet.of(device -> {
                    Css css = tidied(styles.at(device), look(node).own().at(device));
                    return twin.filter(pictured::contains).isPresent() ? withPicture(css) : css;
                }));
            }
        });
        addStates(node, sketch, key);
    }

    void addStates(Node node, Sketch sketch, String key) {
        Css resting = look(node).own().desktop();
        look(node).states().forEach((state, css) -> {
            Css reacting =
                    sketch.rules().getOrDefault(key, CssSet.NONE).desktop().only(PropertyGroups.REACTING);
            boolean changes = false;
            for (String name : Css.namesInOrder()) {
                boolean browsersOwn = name.equals("outline") && css.get(name).contains("auto");
                if (PropertyGroups.REACTING.matcher(name).matches()
                        && !browsersOwn
                        && !css.get(name).equals(resting.get(name))) {
                    reacting = reacting.with(name, css.get(name));
                    changes = true;
                }
            }
            if (changes) {
                sketch.rules().put(key + state, CssSet.same(reacting));
            }
        });
    }

    static boolean hides(Css css) {
        boolean flattened = (css.is("height", "0") || css.is("max-height", "0"))
                && !css.is("overflow-y", "visible")
                && !css.has("padding-top")
                && !css.has("padding-bottom");
        return css.is("display", "none") || isFaded(css) || flattened;
    }

    static boolean isFaded(Css css) {
        return !css.is("visibility", "visible") || Double.parseDouble(css.get("opacity")) < SEEN;
    }

    /** As it is once it has appeared. */
    static Css unfaded(Css css) {
        boolean centred = css.get("transform").contains("-50%");
        Css seen = css.without("opacity", "visibility", "filter");
        return centred ? seen : seen.without(PropertyGroups.MOVES);
    }

    static void addPseudo(Sketch sketch, String key, String name, CssSet styles) {
        Css wide = styles.desktop();
        boolean worded = !wide.get("content").matches("\"[\\s.]*\"")
                && !wide.get("content").contains("counter");
        boolean takesRoom = !wide.outOfFlow()
                && wide.hasAny(Pattern.compile("padding-.*|margin-.*|height"))
                && !wide.is("height", "0");
        boolean flattened =
                wide.get("transform").matches("matrix\\((0, 0, .*|[^,]*, [^,]*, 0, 0, .*)") || wide.is("scale", "0");
        if (wide.is("display", "none") || ((isFaded(wide) || flattened) && wide.outOfFlow())) {
            return;
        }
        if (worded || wide.paints() || takesRoom) {
            sketch.rules()
                    .put(
                            key + name,
                            worded
                                    ? styles
                                    : styles.map(css -> css.uninherited().with("content", "\"\"")));
        } else if (!wide.outOfFlow() && (wide.has("clear") || wide.is("display", "table")) && key.isEmpty()) {
            // It only makes the box hold its floats, for which CSS has a word now.
            sketch.restyle(css -> css.is("display", "block") ? css.with("display", "flow-root") : css);
        }
    }

    private static Css withPicture(Css css) {
        Matcher url = CssValues.URL.matcher(css.get("background-image"));
        return url.find()
                ? css.with("background-image", url.replaceFirst(PICTURE))
                : css.with("background-image", PICTURE, "background-size", "cover");
    }

    static Css tidied(Css computed, Css around) {
        Css css = computed.without("outline", "appearance", "mask-image");
        css = computed.has("mask-image") && !computed.get("mask-image").contains("url(")
                ? css.with("mask-image", computed.get("mask-image"))
                : css;
        css = css.is("position", "sticky") ? css.without(PropertyGroups.INSETS).with("position", "relative") : css;
        css = css.is("position", "fixed") ? css.with("position", "absolute") : css;
        if (!css.outOfFlow()) {
            Css placed = css;
            css = css.only(name -> !PropertyGroups.INSETS.matcher(name).matches()
                    || (placed.has("position") && !placed.is(name, "0")));
            css = css.has("position") || around.arranges() ? css : css.without("z-index");
        }
        css = css.arranges()
                ? css
                : css.without(PropertyGroups.ARRANGING)
                        .with(
                                "column-gap",
                                css.has("column-count") || css.has("column-width") ? css.get("column-gap") : "normal");
        css = around.arranges() ? css.without("float", "clear") : css.without(PropertyGroups.AS_ITEM);
        css = css.is("min-height", "0") ? css.without("min-height") : css;
        css = css.is("min-width", "0") && !around.arranges() ? css.without("min-width") : css;
        css = css.has("background-image") ? css : css.without(BACKGROUND_LAYOUT);
        css = css.inlineLevel() || css.is("display", "table-cell") ? css : css.without("vertical-align");
        css = css.is("transform", "matrix(1, 0, 0, 1, 0, 0)", "translate(0, 0)", "translate3d(0, 0, 0)", "scale(1, 1)")
                ? css.without("transform")
                : css;
        css = css.hasAny(PropertyGroups.MOVES) ? css : css.without("transform-origin");
        css = css.has("-webkit-line-clamp") ? css.with("display", "-webkit-box") : css.without("-webkit-box-orient");
        css = css.is("display", "list-item") && css.is("list-style-type", "none") ? css.with("display", "block") : css;
        css = css.paints() || !css.is("overflow-x", "visible") || css.has("object-fit")
                ? css
                : css.without("background-clip");
        boolean sizingMatters = css.hasAny(PropertyGroups.SIZES) || css.has("flex-basis");
        boolean edged = css.hasAny(Pattern.compile("padding-.*|border-(top|right|bottom|left)"));
        return sizingMatters && edged ? css : css.without("box-sizing");
    }

    /** What waits for its entrance is shown. So is what a visitor sees on a desktop, where a narrower record has it faded. */
    private Css entered(Css css, Node node, Device device) {
        boolean waits = node.shows() && (device == Device.DESKTOP || !css.outOfFlow());
        return isFaded(css) && waits ? unfaded(css) : css;
    }

    /** The back of a card that turns is a layer that waits for the pointer. */
    private static Css faceUp(Css css) {
        return css.outOfFlow() && css.get("transform").matches(".*rotate3d\\([01], [01], 0, -?180deg\\).*")
                ? css.without("transform").with("opacity", "0")
                : css;
    }

    private Css flowing(Css fixed, Node node, Device device) {
        Css css = fixed;
        boolean withinParent = node.closest(above -> !above.equals(node))
                .filter(parent -> look(parent).box(device).width() + 1
                        >= look(node).box(device).width())
                .isPresent();
        if (css.px("width") > WIDEST_RIGID_PX
                && !css.has("max-width")
                && withinParent
                && !css.get("display").startsWith("table")) {
            css = css.with("max-width", "100%");
        }
        boolean tall = (css.isPx("height") || css.is("height", "100vh")) && !scrolls(css, node, device);
        if (tall
                && node.shows()
                && node.characters() > 0
                && !css.has("min-height")
                && !css.get("display").startsWith("table")) {
            // Longer words may then make it taller, and its children can still take their share of its height.
            css = css.with("min-height", "min-content");
        }
        return css;
    }

    /** Whether a visitor has to scroll it to see all that it holds. */
    private boolean scrolls(Css css, Node node, Device device) {
        int bottom = look(node).box(device).bottom();
        return css.is("overflow-y", "auto", "scroll")
                && node.children().stream()
                        .anyMatch(child ->
                                child.isElement() && look(child).box(device).bottom() > bottom + WIDEST_RIGID_PX);
    }
}
