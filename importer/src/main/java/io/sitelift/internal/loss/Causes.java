package io.sitelift.internal.loss;

import io.sitelift.internal.compose.PageComposer;
import io.sitelift.internal.config.DetectionConfig;
import io.sitelift.internal.config.SiteConfig;
import io.sitelift.internal.detect.type.Types;
import io.sitelift.internal.model.Component;
import io.sitelift.internal.model.Part;
import io.sitelift.internal.page.Node;
import io.sitelift.internal.read.FormControls;
import io.sitelift.internal.read.Hidden;
import io.sitelift.internal.read.SourcePage;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Says what to blame if an element's content does not arrive. */
final class Causes {
    private static final Set<String> WITH_PANELS = Set.of(Types.CAROUSEL, Types.TABS, Types.ACCORDION);
    private static final int LONGEST_CONTROL = 24;

    private final SourcePage page;
    private final PageComposer composer;
    private final Map<Node, ContentUnit.Cause> ruledOut = new HashMap<>();
    private final Map<Node, Component> components = new HashMap<>();

    private final Set<Node> withPanels = new HashSet<>();

    Causes(SourcePage page, PageComposer composer, SiteConfig config) {
        this.page = page;
        this.composer = composer;
        List<DetectionConfig.Rule> rules = config.detection().rules();
        for (int i = 0; i < rules.size(); i++) {
            DetectionConfig.Rule rule = rules.get(i);
            if (rule.type().equals(DetectionConfig.Rule.IGNORE)
                    && (rule.page() == null || rule.page().equals(composer.slug()))) {
                blame(
                        rule.selector(),
                        new ContentUnit.Cause(Reason.RULE, "detection.rules[" + i + "], " + rule.selector(), 0));
            }
        }
        config.exclusions().stream()
                .filter(selector -> !selector.isBlank())
                .forEach(selector -> blame(selector, new ContentUnit.Cause(Reason.EXCLUSION, selector, 0)));
        for (Component component : composer.components()) {
            composer.rootsOf(component).forEach(root -> components.putIfAbsent(root, component));
            if (hasPanels(component)) {
                withPanels.addAll(composer.rootsOf(component));
            }
        }
    }

    /** The header or the footer that starts at this element. */
    Optional<String> chromeAt(Node node) {
        return Optional.ofNullable(components.get(node))
                .filter(Component::chrome)
                .map(Component::type);
    }

    /** {@code outer} is the cause for what lies around the node. */
    ContentUnit.Cause within(Node node, ContentUnit.Cause outer) {
        Reason around = outer.reason();
        if (around.certain()) {
            return outer;
        }
        ContentUnit.Cause rule = ruledOut.get(node);
        if (rule != null) {
            return new ContentUnit.Cause(rule.reason(), rule.detail(), node.index());
        }
        if (around.hidden()) {
            return outer;
        }
        if (node.leaves() > 0 && !node.shows() && !page.controls().isField(node)) {
            return isFormMessage(node)
                    ? new ContentUnit.Cause(Reason.FORM_MESSAGE, "", 0)
                    : at(node, Hidden.isPopUp(node) ? Reason.POP_UP : Reason.HIDDEN);
        }
        Optional<String> chrome = chromeAt(node);
        if (chrome.isPresent()) {
            return new ContentUnit.Cause(Reason.CHROME, chrome.get(), 0);
        }
        return around == Reason.UNPLACED ? inContent(node).orElse(outer) : outer;
    }

    /** Whether it opens a menu, a panel or a slide, which the new block does by itself. */
    boolean isOpener(Node link) {
        boolean declared = link.hasRole("tab")
                || Stream.of("aria-controls", "aria-expanded", "aria-haspopup", "data-slide", "data-bs-slide")
                        .anyMatch(link::has);
        boolean idle = link.attribute("href").matches("(?i)javascript:\\s*(void\\s*\\(?0\\)?)?;?\\s*");
        return declared
                || (idle
                        && (hasPanels(link)
                                || link.closest(node -> chromeAt(node).isPresent())
                                        .isPresent()));
    }

    private Optional<ContentUnit.Cause> inContent(Node node) {
        if (composer.floats(node)) {
            return Optional.of(at(node, Reason.FLOATING));
        }
        if (page.controls().isField(node) || page.controls().isLabel(node)) {
            return Optional.of(
                    at(FormControls.formOf(node).or(() -> owner(node)).orElse(node), Reason.FORM));
        }
        if (node.isElement() && node.isControl() && node.characters() <= LONGEST_CONTROL && hasPanels(node)) {
            return owner(node).map(root -> at(root, Reason.CONTROL));
        }
        return Optional.of(at(node, Reason.UNPLACED)).filter(cause -> components.containsKey(node));
    }

    /** Hidden words that follow a form in its own box. */
    private static boolean isFormMessage(Node node) {
        Node parent = node.parent();
        return parent != null
                && node.leaves() <= 2
                && parent.filledChildren().stream()
                        .findFirst()
                        .filter(first -> first.is("form") && first.shows())
                        .isPresent();
    }

    private boolean hasPanels(Node node) {
        return owner(node).filter(withPanels::contains).isPresent();
    }

    static boolean hasPanels(Component component) {
        return WITH_PANELS.contains(component.type())
                || component.anatomy().stream()
                        .anyMatch(part ->
                                part.type().equals(Part.ITEM) && !part.rect().hasArea());
    }

    private Optional<Node> owner(Node node) {
        return node.closest(components::containsKey);
    }

    private void blame(String selector, ContentUnit.Cause cause) {
        page.tree().select(selector).stream().filter(page::isRuledOut).forEach(node -> ruledOut.put(node, cause));
    }

    static ContentUnit.Cause at(Node node, Reason reason) {
        return new ContentUnit.Cause(reason, "", node.index());
    }
}
