package io.sitelift.internal.importing;

import io.sitelift.internal.model.Component;
import io.sitelift.internal.page.Node;
import io.sitelift.internal.page.Words;
import io.sitelift.internal.prompt.PlainText;
import io.sitelift.internal.read.ComponentRoots;
import io.sitelift.internal.read.SourcePage;
import io.sitelift.internal.read.Tables;
import io.sitelift.internal.survey.PageSummary;
import io.sitelift.internal.survey.Survey;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Finds what detection took for a footer only because it closes its page. As the site's footer it would stand on every page. */
final class DoubtfulFooters {
    private static final int LEAST_LINKS = 3;
    private static final int COMPARED_CHARACTERS = 40;

    private final Survey survey;
    private @Nullable Map<String, Integer> pagesByOpening;

    DoubtfulFooters(Survey survey) {
        this.survey = survey;
    }

    /** The components without such a footer, which is then read as the page's own content. */
    List<Component> without(List<Component> components, SourcePage page) {
        List<Component> kept = new ArrayList<>();
        for (Component component : components) {
            if (component.type().equals(Component.FOOTER)
                    && isDoubtful(component, ComponentRoots.select(component, page))) {
                page.note(
                        "nav",
                        "Detection took “" + PlainText.shortened(component.text(), 60)
                                + "” for a footer. Nothing marks it as one and no other page has it,"
                                + " so it stays on this page. If it is the footer, say so with a rule.");
            } else {
                kept.add(component);
            }
        }
        return kept;
    }

    private boolean isDoubtful(Component footer, List<Node> roots) {
        List<Node> nodes =
                roots.stream().flatMap(root -> root.subtree().stream()).toList();
        boolean marked = footer.confidence() >= 1
                || roots.stream()
                        .anyMatch(
                                root -> root.closest(DoubtfulFooters::isMarked).isPresent())
                || nodes.stream().anyMatch(node -> isMarked(node) || Words.isSmallPrint(node.ownText()));
        if (marked || roots.isEmpty() || pagesByOpening().getOrDefault(opening(footer), 0) > 1) {
            return false;
        }
        boolean table = nodes.stream().anyMatch(node -> node.is("table") && Tables.holdsData(node, false));
        return table || nodes.stream().filter(Node::isLink).count() < LEAST_LINKS;
    }

    private static boolean isMarked(Node node) {
        return !node.is("body")
                && !node.is("html")
                && (node.is("footer")
                        || node.hasRole("contentinfo")
                        || (node.attribute("id") + node.attribute("class"))
                                .toLowerCase(Locale.ROOT)
                                .contains("footer"));
    }

    private Map<String, Integer> pagesByOpening() {
        if (pagesByOpening == null) {
            Map<String, Integer> counts = new HashMap<>();
            for (PageSummary page : survey.pages(PageSummary::analysed)) {
                survey.project().page(page.entry()).components().stream()
                        .flatMap(found -> found.components().stream())
                        .filter(component -> component.type().equals(Component.FOOTER))
                        .forEach(footer -> counts.merge(opening(footer), 1, Integer::sum));
            }
            pagesByOpening = counts;
        }
        return pagesByOpening;
    }

    private static String opening(Component footer) {
        return Words.start(footer.text(), COMPARED_CHARACTERS);
    }
}
