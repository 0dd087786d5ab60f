package io.sitelift.internal.loss;

import io.sitelift.internal.compose.PageComposer;
import io.sitelift.internal.detect.type.Types;
import io.sitelift.internal.model.Component;
import io.sitelift.internal.model.Warning;
import io.sitelift.internal.page.Node;
import io.sitelift.internal.page.Words;
import io.sitelift.internal.prompt.PlainText;
import io.sitelift.internal.read.FormControls;
import io.sitelift.internal.read.SourcePage;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** Finds the parts of a page that a script drives, such as a calculator or a filter. Their words move, and their behaviour does not. */
public final class ScriptedParts {
    private static final Set<String> BLOCK_DRIVES = Set.of(
            Component.HEADER, Component.FOOTER, Types.CAROUSEL, Types.TABS, Types.ACCORDION, Types.VIDEO, Types.SEARCH);
    private static final int FIRST_WORDS = 60;

    private ScriptedParts() {}

    public static List<Warning> notes(SourcePage page, PageComposer composer) {
        Set<Node> settled = new HashSet<>();
        Set<Node> sliders = new HashSet<>();
        for (Component component : composer.components()) {
            if (BLOCK_DRIVES.contains(component.type())) {
                settled.addAll(composer.rootsOf(component));
            } else if (Causes.hasPanels(component)) {
                sliders.addAll(composer.rootsOf(component));
            }
        }
        List<Node> parts = new ArrayList<>();
        for (Node node : page.tree().body().subtree()) {
            boolean driven = node.isElement()
                    && node.shows()
                    && (isLooseField(node, page)
                            || (isSwitch(node, page)
                                    && node.closest(sliders::contains).isEmpty()));
            if (driven
                    && node.closest(above -> settled.contains(above)
                                    || page.isRuledOut(above)
                                    || page.isFurniture(above)
                                    || composer.floats(above))
                            .isEmpty()) {
                parts.add(node.closest(above -> above.characters() > node.characters())
                        .orElse(node));
            }
        }
        return byKind(parts).stream().map(ScriptedParts::note).toList();
    }

    /** The same button on each of many cards is one finding. */
    private static Collection<List<Node>> byKind(List<Node> parts) {
        Map<String, List<Node>> kinds = new LinkedHashMap<>();
        for (Node part : new LinkedHashSet<>(parts)) {
            Node parent = part.parent();
            String kind =
                    part.has("class") ? part.attribute("class") : String.valueOf(parent == null ? 0 : parent.index());
            kinds.computeIfAbsent(kind, first -> new ArrayList<>()).add(part);
        }
        return kinds.values();
    }

    private static Warning note(List<Node> alike) {
        String words = PlainText.shortened(alike.get(0).text(), FIRST_WORDS);
        String others = alike.size() > 1 ? ", and " + (alike.size() - 1) + " more like it" : "";
        return new Warning(
                "script",
                "A script drives " + (words.isEmpty() ? "a field" : "“" + words + "”") + others
                        + ", as it does a calculator or a filter. The document has how it first looked, and not what it does. Build a block for it.");
    }

    /** A field that no button sends anywhere, or a result that is worked out from others. */
    private static boolean isLooseField(Node node, SourcePage page) {
        if (node.is("output")) {
            return true;
        }
        return FormControls.isControl(node)
                && page.controls().isField(node)
                && !FormControls.isButton(node)
                && FormControls.formOf(node)
                        .filter(form -> form.has("action")
                                || form.holds(part -> page.controls().isField(part) && FormControls.isButton(part)))
                        .isEmpty();
    }

    /** A button that sends no form, and is no link. */
    private static boolean isSwitch(Node node, SourcePage page) {
        boolean marked =
                Stream.of("data-filter", "data-group", "data-sort", "onclick").anyMatch(node::has);
        boolean button = node.is("button")
                || (node.hasRole("button") && !node.is("a"))
                || (node.is("input") && node.attribute("type").equalsIgnoreCase("button"));
        boolean leads = node.closest(SourcePage::leadsSomewhere)
                .filter(link -> !"#".equals(page.target(link)))
                .isPresent();
        return (button || (marked && node.isControl()))
                && !leads
                && (node.is("input") || Words.hasLetters(node.text()))
                && !(node.is("button") && page.controls().isField(node))
                && !node.has("aria-expanded");
    }
}
