package io.sitelift.internal.read;

import io.sitelift.internal.detect.dom.Node;
import io.sitelift.internal.detect.dom.Words;
import io.sitelift.internal.prompt.PlainText;
import io.sitelift.internal.snapshot.StyleProperty;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Tells hidden content, such as a closed panel, from hidden clutter, such as a pop-up or the copy for phones. */
final class Hidden {
    private static final Pattern FOR_SCREEN_READERS =
            Pattern.compile("(?i)sr-only|visually-?hidden|screen-?reader|element-invisible");
    private static final Pattern POP_UP =
            Pattern.compile("(?i)(^|[\\s_-])(modal|popup|lightbox|tooltip|offcanvas)($|\\s)");
    private static final Pattern FOR_PHONES = Pattern.compile(
            "(?i)(^|\\s)(\\S*hidden-(desktop|lg|xl)|(md|lg|xl):hidden|d-(md|lg|xl)-none|visible-(xs|sm)\\S*|\\S*mobile-only|only-mobile)($|\\s)");
    private static final Pattern TAKES_TURNS = Pattern.compile("(?i)slide|pane|tab|collapse|accordion|toggle|answer");
    private static final int WORTH_A_NOTE = 80;

    private final SourcePage page;
    private final List<Node> scope;
    private final Reach reach;
    private @Nullable String shown;

    Hidden(SourcePage page, List<Node> scope, Reach reach) {
        this.page = page;
        this.scope = scope;
        this.reach = reach;
    }

    /** For the outermost element of something that is not on show. */
    boolean keeps(Node node) {
        if (isClutter(node)
                || (reach != Reach.MENU && node.closest(this::isFormOrMenu).isPresent())) {
            return false;
        }
        if (reach == Reach.MENU
                || node.hasRole("tabpanel")
                || (node.parent() != null
                        && Objects.requireNonNull(node.parent()).is("details"))) {
            return true;
        }
        if (!isNew(node)) {
            return false;
        }
        boolean panel = page.isControlled(node)
                || isInTheWings(node)
                || TAKES_TURNS
                        .matcher(node.attribute("class").replace("table", ""))
                        .find();
        if (reach == Reach.ITEM || (panel && !node.holds(this::isFormOrMenu))) {
            return true;
        }
        if (node.characters() >= WORTH_A_NOTE && !node.holds(this::isFormOrMenu)) {
            page.note(
                    "hidden-text",
                    "Hidden text that nothing is known to open was left out: “"
                            + PlainText.shortened(node.text(), WORTH_A_NOTE) + "”");
        }
        return false;
    }

    /** What stays out even within a panel that is kept. */
    boolean isClutter(Node node) {
        String classes = node.attribute("class");
        boolean speck = node.laidOut() && node.box().width() == 1 && node.box().height() == 1;
        return speck
                || FOR_SCREEN_READERS.matcher(classes).find()
                || (!node.is("a") && POP_UP.matcher(classes).find())
                || FOR_PHONES.matcher(classes).find()
                || node.is("dialog")
                || node.attribute("role").matches("(alert)?dialog|alert|status|tooltip")
                || (reach != Reach.MENU && node.laidOut() && node.style().fixed());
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
            shown = scope.stream()
                    .flatMap(root -> root.subtree().stream())
                    .filter(Node::shows)
                    .map(Hidden::gist)
                    .collect(Collectors.joining());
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
