package io.sitelift.internal.read;

import io.sitelift.internal.page.Node;
import io.sitelift.internal.page.Words;
import io.sitelift.internal.snapshot.StyleProperty;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Tells hidden content, such as a closed panel, from hidden clutter, such as a pop-up or the copy for phones. */
public final class Hidden {
    private static final Pattern FOR_SCREEN_READERS =
            Pattern.compile("(?i)sr-only|visually-?hidden|screen-?reader|element-invisible");
    private static final Pattern POP_UP =
            Pattern.compile("(?i)(^|[\\s_-])(modal|popup|lightbox|tooltip|offcanvas)($|\\s)");
    private static final Pattern FOR_PHONES = Pattern.compile(
            "(?i)(^|\\s)(\\S*hidden-(desktop|lg|xl)|(md|lg|xl):hidden|d-(md|lg|xl)-none|visible-(xs|sm)\\S*|\\S*mobile-only|only-mobile)($|\\s)");
    private static final Pattern TAKES_TURNS = Pattern.compile("(?i)slide|pane|tab|collapse|accordion|toggle|answer");

    private final SourcePage page;
    private final List<Node> scope;
    private final HiddenScope reach;
    private @Nullable String shown;

    Hidden(SourcePage page, List<Node> scope, HiddenScope reach) {
        this.page = page;
        this.scope = scope;
        this.reach = reach;
    }

    /** For the outermost element of something that is not on show. */
    boolean keeps(Node node) {
        if (isClutter(node)
                || (reach != HiddenScope.MENU
                        && node.closest(this::isFormOrMenu).isPresent())) {
            return false;
        }
        if (reach == HiddenScope.MENU
                || node.hasRole("tabpanel")
                || (node.parent() != null
                        && Objects.requireNonNull(node.parent()).is("details"))) {
            return true;
        }
        if (!isNew(node) || isHoverPicture(node)) {
            return false;
        }
        boolean panel = page.isControlled(node)
                || isInTheWings(node)
                || TAKES_TURNS
                        .matcher(node.attribute("class").replace("table", ""))
                        .find();
        return reach == HiddenScope.ITEM || (panel && !node.holds(this::isFormOrMenu));
    }

    /** Whether hidden words only repeat those that an item shows in the same place, as its hover state does. */
    boolean isHoverCopy(Node text) {
        if (reach != HiddenScope.ITEM || !text.laidOut()) {
            return false;
        }
        Optional<Node> layer = text.closest(
                node -> node.isElement() && !node.shows() && node.style().outOfFlow());
        return layer.isPresent()
                && shownNodes().anyMatch(other -> other.isText() && gist(other).equals(gist(text)))
                && shownNodes().anyMatch(other -> (other.isText() || other.isMedia()) && covers(layer.get(), other));
    }

    private static boolean covers(Node layer, Node other) {
        return Math.max(other.box().shareIn(layer.box()), layer.box().shareIn(other.box())) > 0.5;
    }

    /** Whether a hidden picture lies exactly over one that is on show, to take its place under the pointer. */
    private boolean isHoverPicture(Node node) {
        return reach == HiddenScope.ITEM
                && node.characters() == 0
                && node.leaves() == 1
                && shownNodes()
                        .anyMatch(other -> other.is("img")
                                && (node.laidOut()
                                        ? other.box().shareIn(node.box()) > 0.8
                                                && node.box().shareIn(other.box()) > 0.5
                                        : node.attribute("class")
                                                .toLowerCase(Locale.ROOT)
                                                .contains("hover")));
    }

    private Stream<Node> shownNodes() {
        return scope.stream().flatMap(root -> root.subtree().stream()).filter(Node::shows);
    }

    /** Whether it speaks only to screen readers, or reports what a script has done. */
    public static boolean isAside(Node node) {
        boolean speck = node.laidOut() && node.box().width() == 1 && node.box().height() == 1;
        return speck
                || FOR_SCREEN_READERS.matcher(node.attribute("class")).find()
                || node.attribute("role").matches("alert|status");
    }

    public static boolean isPopUp(Node node) {
        return (!node.is("a") && POP_UP.matcher(node.attribute("class")).find())
                || node.is("dialog")
                || node.attribute("role").matches("(alert)?dialog|tooltip");
    }

    /** What stays out even within a panel that is kept. */
    boolean isClutter(Node node) {
        return isAside(node)
                || isPopUp(node)
                || FOR_PHONES.matcher(node.attribute("class")).find()
                || (reach != HiddenScope.MENU && node.laidOut() && node.style().fixed());
    }

    /** Some frameworks wrap the whole page in one form. */
    private boolean isFormOrMenu(Node node) {
        return node.is("nav")
                || (node.is("form") && node.leaves() * 2 < page.tree().body().leaves());
    }

    /** Laid out and painted, but cut off by a box that scrolls or slides. */
    private static boolean isInTheWings(Node node) {
        return node.box().hasArea()
                && !node.style().outOfFlow()
                && !node.attribute("aria-hidden").equals("true")
                && node.closest(above -> above.laidOut()
                                && !above.is("body")
                                && !above.is("html")
                                && !above.style().is(StyleProperty.OVERFLOW_X, "visible")
                                && above.shows()
                                && node.box().shareIn(above.box()) < 0.1)
                        .isPresent();
    }

    /** Whether it says or shows something that the scope does not show anyway. */
    private boolean isNew(Node node) {
        if (shown == null) {
            shown = shownNodes().map(Hidden::gist).collect(Collectors.joining());
        }
        String known = shown;
        List<String> pieces = node.subtree().stream()
                .filter(part -> node.characters() == 0 || part.isText())
                .map(Hidden::gist)
                .filter(gist -> !gist.isEmpty())
                .toList();
        int unseen = pieces.stream()
                .filter(gist -> !known.contains(gist))
                .mapToInt(String::length)
                .sum();
        return unseen * 4 > pieces.stream().mapToInt(String::length).sum();
    }

    private static String gist(Node node) {
        return node.isText()
                ? Words.tidy(node.ownText()).replace(" ", "")
                : node.attribute("src") + node.attribute("data-src");
    }
}
