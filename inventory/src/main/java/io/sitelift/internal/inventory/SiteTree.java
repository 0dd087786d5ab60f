package io.sitelift.internal.inventory;

import io.sitelift.internal.render.Label;
import io.sitelift.internal.render.PageLink;
import io.sitelift.internal.render.Presenter;
import io.sitelift.internal.survey.PageSummary;
import io.sitelift.internal.survey.Survey;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Arranges the pages by their addresses. */
record SiteTree(Presenter presenter, Map<String, Label> templates) {
    private static final int LEAVES_SHOWN = 24;
    private static final int MOST_OPEN_PAGES = 60;
    private static final int DEEPEST = 12;
    private static final Pattern ENDING = Pattern.compile("(?i)(/(index|default))?\\.(s?html?|php|aspx?|jsp|cfm)$");

    /**
     * A folder.
     *
     * @param card the page at the folder's own address
     * @param size the pages below it
     * @param leaves its first pages that have none below them; {@code folded} has the others
     */
    record Node(
            String path,
            @Nullable Card card,
            int size,
            boolean open,
            List<Card> leaves,
            List<Card> folded,
            List<Node> folders) {}

    /** {@code state} is null for a page that is done. */
    record Card(
            PageLink page,
            @Nullable String thumbnail,
            @Nullable Label template,
            @Nullable String state) {}

    Node root() {
        List<PageSummary> pages = presenter.survey().pages();
        boolean severalHosts = pages.stream().map(SiteTree::host).distinct().count() > 1;
        Branch root = new Branch("");
        for (PageSummary page : pages) {
            Branch branch = severalHosts ? root.child(host(page), host(page)) : root;
            String[] pathAndQuery = page.path().split("[?#]", 2);
            for (String name : ENDING.matcher(pathAndQuery[0]).replaceFirst("").split("/", DEEPEST)) {
                branch = name.isEmpty() ? branch : branch.child(name, branch.path + "/" + name);
            }
            if (pathAndQuery.length > 1 || branch.page != null) {
                branch = branch.child("?" + page.slug(), page.path());
            }
            branch.page = page;
        }
        return node(root.withoutEmptyLevels(), true);
    }

    private Node node(Branch branch, boolean top) {
        List<Card> leaves = new ArrayList<>();
        List<Node> folders = new ArrayList<>();
        for (Branch child : branch.children.values()) {
            Branch shown = child.withoutEmptyLevels();
            if (shown.children.isEmpty() && shown.page != null) {
                leaves.add(card(shown.page));
            } else {
                folders.add(node(shown, false));
            }
        }
        int size = leaves.size()
                + folders.stream()
                        .mapToInt(folder -> folder.size() + (folder.card() == null ? 0 : 1))
                        .sum();
        int shown = leaves.size() <= MOST_OPEN_PAGES ? leaves.size() : LEAVES_SHOWN;
        return new Node(
                branch.path + "/",
                branch.page == null ? null : card(branch.page),
                size,
                top || presenter.survey().size() <= MOST_OPEN_PAGES,
                leaves.subList(0, shown),
                leaves.subList(shown, leaves.size()),
                folders);
    }

    private Card card(PageSummary page) {
        return new Card(
                presenter.link(page),
                presenter.thumbnail(page),
                page.analysed() ? templates.get(Survey.templateOf(page)) : null,
                page.state() == PageSummary.State.DONE ? null : page.state().id());
    }

    private static String host(PageSummary page) {
        return page.url()
                .replaceFirst("(?is)^\\w+://(?:www\\.)?([^/?#]*).*", "$1")
                .toLowerCase(Locale.ROOT);
    }

    private static final class Branch {
        private final String path;
        private final Map<String, Branch> children = new LinkedHashMap<>();
        private @Nullable PageSummary page;

        Branch(String path) {
            this.path = path;
        }

        Branch child(String name, String childPath) {
            return children.computeIfAbsent(name, unused -> new Branch(childPath));
        }

        /** A folder with no page and one child says nothing of its own. */
        Branch withoutEmptyLevels() {
            return page == null && children.size() == 1
                    ? children.values().iterator().next().withoutEmptyLevels()
                    : this;
        }
    }
}
