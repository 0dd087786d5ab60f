package io.sitelift.internal.compose;

import io.sitelift.internal.document.EdsDocument;
import io.sitelift.internal.document.Flow;
import io.sitelift.internal.document.Section;
import io.sitelift.internal.document.Setting;
import io.sitelift.internal.document.Span;
import io.sitelift.internal.model.Rect;
import io.sitelift.internal.page.Node;
import io.sitelift.internal.page.Words;
import io.sitelift.internal.read.ContentReader;
import io.sitelift.internal.read.HiddenScope;
import io.sitelift.internal.read.Passage;
import io.sitelift.internal.read.SourcePage;
import io.sitelift.internal.url.Url;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Makes the nav document of a header, and the footer document of a footer. */
final class ChromeDocuments {
    private static final int LONGEST_ENTRY = 45;
    private static final int MOST_TOOLS = 2;

    private final SourcePage page;
    private final List<Node> roots;
    private final Predicate<Node> foreign;
    private final Unblocked unblocked;

    ChromeDocuments(SourcePage page, List<Node> roots, Predicate<Node> foreign, Unblocked unblocked) {
        this.page = page;
        this.roots = roots;
        this.foreign = foreign;
        this.unblocked = unblocked;
    }

    EdsDocument footer() {
        List<Passage> passages = ContentReader.read(page, roots, foreign, HiddenScope.PAGE);
        List<Setting> backdrop = passages.stream()
                .filter(passage -> passage.is(Passage.BACKDROP))
                .limit(1)
                .map(passage -> new Setting("background", passage.spans().get(0)))
                .toList();
        return new EdsDocument(List.of(new Section(
                unblocked.flows(passages.stream()
                        .filter(passage -> !passage.is(Passage.BACKDROP))
                        .toList()),
                backdrop)));
    }

    /** Three sections, which the header block knows by their position: the brand, the menu and the tools. A fourth holds whatever else the header had. */
    EdsDocument nav() {
        Optional<Node> menu = menu(Node::shows).or(() -> menu(node -> true));
        List<Node> entries = menu.map(node -> entries(node, menu.get().shows() ? Node::shows : entry -> true))
                .orElse(List.of());
        List<Flow.Bullet> bullets = new ArrayList<>();
        entries.forEach(entry -> add(ContentReader.read(page, List.of(entry), foreign, HiddenScope.MENU), bullets));
        List<Passage> rest = ContentReader.read(page, roots, foreign.or(entries::contains), HiddenScope.PAGE).stream()
                .filter(passage -> !passage.is(Passage.BACKDROP, Passage.DIVIDER, Passage.FIELD))
                .collect(Collectors.toCollection(ArrayList::new));
        if (roots.stream()
                .anyMatch(root ->
                        root.holds(node -> node.shows() && page.controls().isField(node)))) {
            page.note("nav", "The header has a search or another field, which the nav document cannot hold.");
        }
        Optional<Passage> brand = brand(rest);
        List<Passage> branding = rest.stream()
                .filter(passage -> brand.filter(logo -> logo.equals(passage)
                                || logo.node()
                                        .closest(Node::isLink)
                                        .filter(link -> link.contains(passage.node()))
                                        .isPresent())
                        .isPresent())
                .toList();
        rest.removeAll(branding);
        List<Passage> tools = tools(rest, menu.map(Node::box).orElse(Rect.NONE));
        rest.removeAll(tools);
        // A bold link would become a button, on which the boilerplate's header fails.
        List<Span> logo = new ArrayList<>();
        for (Passage passage : branding) {
            if (!logo.isEmpty()) {
                logo.add(Span.text(" ").linkedTo(logo.get(0).href()));
            }
            passage.spans().forEach(span -> logo.add(span.withMarks(Set.of())));
        }
        if (logo.isEmpty()) {
            logo.add(Span.link(
                    Url.of(page.tree().snapshot().url()).authority(),
                    page.tree().resolve("/")));
        }
        return new EdsDocument(List.of(
                new Section(List.of(new Flow.Paragraph(logo))),
                new Section(new Flow.Bullets(bullets)
                        .rewritten(UnaryOperator.identity()).stream().toList()),
                new Section(unblocked.flows(tools)),
                new Section(unblocked.flows(rest))));
    }

    /** The element with the most children that each start with a few linked words, counting what drops down from them. */
    private Optional<Node> menu(Predicate<Node> eligible) {
        return roots.stream()
                .flatMap(root -> root.subtree().stream())
                .filter(node -> node.isElement() && eligible.test(node) && isMadeOfEntries(node, eligible))
                .max(Comparator.comparingDouble(node -> weightAsMenu(node, eligible)));
    }

    private static boolean isMadeOfEntries(Node holder, Predicate<Node> eligible) {
        int entries = entries(holder, eligible).size();
        return entries >= 2
                && entries * 2L
                        > holder.filledChildren().stream().filter(eligible).count();
    }

    private static double weightAsMenu(Node holder, Predicate<Node> eligible) {
        boolean inNav = holder.closest(above -> above.is("nav")).isPresent();
        boolean dropsDown = holder.holds(child -> child.isLink() && !child.shows());
        return entries(holder, eligible).size() * (inNav ? 1.5 : 1) + (dropsDown ? 0.5 : 0);
    }

    private static List<Node> entries(Node holder, Predicate<Node> eligible) {
        return holder.filledChildren().stream()
                .filter(child -> eligible.test(child) && isEntry(child, eligible))
                .toList();
    }

    private static boolean isEntry(Node child, Predicate<Node> eligible) {
        Optional<Node> label = child.subtree().stream()
                .filter(node -> node.isText() && node.characters() > 0 && eligible.test(node))
                .findFirst();
        long linksOnShow = child.subtree().stream()
                .filter(node -> node.isLink() && node.shows())
                .count();
        return label.filter(words -> words.characters() <= LONGEST_ENTRY).isPresent()
                && child.holds(Node::isControl)
                && linksOnShow <= 1;
    }

    /** An entry's first words are its label, and all else in it drops down. */
    private static void add(List<Passage> entry, List<Flow.Bullet> bullets) {
        int depth = 0;
        int listDepth = 0;
        for (Passage passage : entry) {
            if (passage.flow() instanceof Flow.Bullets list) {
                int shift = listDepth;
                list.entries()
                        .forEach(bullet ->
                                bullets.add(new Flow.Bullet(bullet.depth() + shift, false, plain(bullet.spans()))));
            } else if (passage.isWorded() || (depth > 0 && passage.is(Passage.IMAGE))) {
                bullets.add(new Flow.Bullet(depth, false, plain(passage.spans())));
                listDepth = depth + 1;
                depth = 1;
            }
        }
    }

    /** A label that only opens its drop-down is no link. */
    private static List<Span> plain(List<Span> spans) {
        return spans.stream()
                .map(span -> span.withMarks(Set.of()).linkedTo("#".equals(span.href()) ? null : span.href()))
                .toList();
    }

    /** The header block has little room beside its menu. Buttons come first, then links from the menu's own row. */
    private static List<Passage> tools(List<Passage> passages, Rect menu) {
        List<Passage> buttons =
                passages.stream().filter(passage -> passage.is(Passage.BUTTON)).toList();
        List<Passage> beside = passages.stream()
                .filter(passage -> passage.is(Passage.LINK)
                        && passage.rect().y() < menu.bottom()
                        && passage.rect().bottom() > menu.y())
                .toList();
        return Stream.concat(buttons.stream(), beside.stream())
                .limit(MOST_TOOLS)
                .sorted(Comparator.comparingInt(passages::indexOf))
                .toList();
    }

    /** The largest picture, else the words in the largest type. */
    private static Optional<Passage> brand(List<Passage> passages) {
        return passages.stream()
                .filter(passage -> passage.is(Passage.IMAGE)
                        || (passage.is(Passage.ICON) && passage.rect().width() > 40))
                .max(Comparator.comparingLong(passage -> passage.rect().area()))
                .or(() -> passages.stream()
                        .filter(passage -> passage.isWorded()
                                && !passage.is(Passage.BUTTON)
                                && Words.hasLetters(passage.words())
                                && !passage.words().contains("@"))
                        .max(Comparator.comparingDouble(
                                passage -> passage.node().style().fontSize())));
    }
}
