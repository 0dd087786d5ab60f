package io.sitelift.internal.compose;

import io.sitelift.internal.detect.type.Types;
import io.sitelift.internal.document.EdsDocument;
import io.sitelift.internal.document.Flow;
import io.sitelift.internal.document.Setting;
import io.sitelift.internal.mapping.Pair;
import io.sitelift.internal.model.Component;
import io.sitelift.internal.page.Node;
import io.sitelift.internal.prompt.PlainText;
import io.sitelift.internal.read.ComponentRoots;
import io.sitelift.internal.read.ContentReader;
import io.sitelift.internal.read.Headings;
import io.sitelift.internal.read.HiddenScope;
import io.sitelift.internal.read.Parts;
import io.sitelift.internal.read.Passage;
import io.sitelift.internal.read.SourcePage;
import io.sitelift.internal.snapshot.StyleProperty;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;

/** Turns one page into stretches. Each block takes its component's nodes, and all that is left is default content. */
public final class PageComposer {
    private static final int LONGEST_TITLE = 160;

    private final SourcePage page;
    private final List<Component> components;
    private final String slug;
    private final Plans plans;
    private final Unblocked unblocked;
    private final IdentityHashMap<Component, List<Node>> roots = new IdentityHashMap<>();
    private final Map<Node, Component> owners = new HashMap<>();

    private final List<Passage> read = new ArrayList<>();

    public PageComposer(SourcePage page, List<Component> components, String slug, Plans plans, FormSheets forms) {
        this.page = page;
        this.slug = slug;
        this.plans = plans;
        this.components = components;
        unblocked = new Unblocked(page, forms, slug);
        ComponentRoots wholes = new ComponentRoots();
        Map<Node, Integer> claims = new HashMap<>();
        for (Component component : components) {
            List<Node> selected = ComponentRoots.select(component, page);
            roots.put(
                    component,
                    component.items() == 0 && !component.chrome() ? ComponentRoots.widened(selected) : selected);
            rootsOf(component).forEach(root -> claims.merge(root, 1, Integer::sum));
        }
        for (Component component : components) {
            // Selectors stop at a shadow root and at bare text, so several components may name one element.
            if (rootsOf(component).stream()
                    .anyMatch(root -> claims.getOrDefault(root, 0) > 1
                            || root.equals(page.tree().body()))) {
                roots.put(
                        component,
                        Parts.itemNodes(component, page).stream()
                                .flatMap(List::stream)
                                .toList());
            }
            boolean standsAlone = component.chrome()
                    || !plans.isPlain(Pair.of(component))
                    || component.fragment() != null
                    || component.items() > 0;
            if (standsAlone && (component.chrome() || !wholes.lieWithinAWhole(rootsOf(component)))) {
                rootsOf(component).forEach(root -> owners.putIfAbsent(root, component));
                Parts.itemNodes(component, page)
                        .forEach(item -> item.forEach(node -> owners.putIfAbsent(node, component)));
            }
        }
    }

    public List<Component> components() {
        return components;
    }

    public String slug() {
        return slug;
    }

    public List<Node> rootsOf(Component component) {
        return roots.getOrDefault(component, List.of());
    }

    public PageContent content() {
        return new PageContent(this, page, plans, unblocked);
    }

    public Draft draft() {
        TreeMap<Integer, List<SectionPart>> ordered = new TreeMap<>();
        for (Component component : components) {
            if (!component.chrome() && ownsNodes(component)) {
                ordered.computeIfAbsent(
                                opens(component) ? 0 : rootsOf(component).get(0).index(), place -> new ArrayList<>())
                        .add(stretch(component));
            }

            ComponentNotes.of(component, !rootsOf(component).isEmpty(), plans)
                    .ifPresent(note -> page.note(note.code(), note.message()));
        }
        List<Passage> rest = unblocked.set(rest(node -> owners.containsKey(node) || floats(node)));
        int place = 0;
        for (Passage passage : rest) {
            place = Math.max(place, passage.node().index());
            ordered.computeIfAbsent(place, at -> new ArrayList<>()).add(stretch(passage));
        }
        return draft(ordered.values().stream().flatMap(List::stream).toList(), rest, List.of());
    }

    Draft draft(List<SectionPart> stretches, List<Passage> passages, List<Setting> settings) {
        read.addAll(passages);
        Set<Setting> metadata = new LinkedHashSet<>(PageMetadata.of(page));
        components.forEach(component -> metadata.addAll(plans.settings(Pair.of(component))));
        metadata.addAll(settings);
        return new Draft(
                stretches,
                List.copyOf(metadata),
                PageMetadata.language(page),
                runsLeftwards(),
                Anchors.of(page.tree(), stretches, read));
    }

    boolean ownsNodes(Component component) {
        return owners.containsValue(component) && !rootsOf(component).isEmpty();
    }

    Optional<Component> ownerOf(Node node) {
        return Optional.ofNullable(owners.get(node));
    }

    List<Passage> rest(Predicate<Node> foreign) {
        return titled(ContentReader.read(page, List.of(page.tree().body()), foreign, HiddenScope.PAGE));
    }

    Parts parts(Component component) {
        Parts parts = Parts.of(component, rootsOf(component), page, foreignTo(component));
        if (component.type().equals(Types.HEADING)) {
            return new Parts(titled(parts.loose()), parts.items());
        }
        return opens(component) ? parts.withMainTitle() : parts;
    }

    /** One component as its mapping has it. */
    public SectionPart stretch(Component component) {
        Pair pair = Pair.of(component);
        List<Node> own = rootsOf(component);
        Parts parts = parts(component);
        read.addAll(parts.inOrder());
        List<BlockModel> models = plans.models(pair);
        BlockBuilder builder = new BlockBuilder(unblocked, models.isEmpty() ? withoutForms(parts) : parts);
        List<Flow> flows = builder.build(plans.isFragment(pair) || plans.isPlain(pair) ? List.of() : models);
        SectionPart.Sharing sharing = plans.isFragment(pair)
                ? SectionPart.Sharing.ALWAYS
                : component.fragment() == null ? SectionPart.Sharing.NEVER : SectionPart.Sharing.IF_REPEATED;
        boolean alone = component.type().equals(Types.HERO) || plans.isFragment(pair);
        Stripe band = own.isEmpty() ? new Stripe(0, "") : Stripe.of(own.get(0), page.tree());
        return new SectionPart(
                flows,
                band,
                builder.backdrops(),
                alone ? SectionPart.Place.ALONE : SectionPart.Place.FLOWING,
                sharing,
                component.type());
    }

    /** The header as the nav document, or the footer as the footer document. */
    public EdsDocument chrome(Component component) {
        ChromeDocuments documents = new ChromeDocuments(page, rootsOf(component), foreignTo(component), unblocked);
        return component.type().equals(Component.HEADER) ? documents.nav() : documents.footer();
    }

    /** A hero that the page shows first comes first, wherever its markup stands. */
    private boolean opens(Component component) {
        return component.type().equals(Types.HERO)
                && components.stream()
                        .filter(other -> !other.chrome())
                        .findFirst()
                        .equals(Optional.of(component));
    }

    Predicate<Node> foreignTo(Component component) {
        return node -> owners.containsKey(node) && !component.equals(owners.get(node));
    }

    private SectionPart stretch(Passage passage) {
        boolean backdrop = passage.is(Passage.BACKDROP)
                && passage.rect().width() * 2 > page.tree().snapshot().width();
        return new SectionPart(
                backdrop || passage.is(Passage.DIVIDER) ? List.of() : List.of(passage.flow()),
                Stripe.of(passage.node(), page.tree()),
                backdrop ? passage.spans() : List.of(),
                passage.is(Passage.DIVIDER) ? SectionPart.Place.AFTER_A_BREAK : SectionPart.Place.FLOWING,
                SectionPart.Sharing.NEVER,
                "");
    }

    /** What only looks like a heading on the old page becomes one. */
    private List<Passage> titled(List<Passage> passages) {
        List<Passage> titled = new ArrayList<>(passages);
        for (Component component : components) {
            List<Passage> own = component.type().equals(Types.HEADING)
                    ? passages.stream()
                            .filter(passage -> passage.within(rootsOf(component)))
                            .toList()
                    : List.of();
            own.stream()
                    .filter(passage -> passage.isWorded()
                            && passage.words().length() <= LONGEST_TITLE
                            && own.stream().noneMatch(other -> other.is(Passage.HEADING)))
                    .max(Comparator.comparingDouble(
                            passage -> passage.node().style().fontSize()))
                    .ifPresent(title -> titled.replaceAll(
                            passage -> passage.equals(title) ? Headings.promoted(title, 2) : passage));
        }
        return page.keepsLook() ? titled : Headings.joined(titled);
    }

    /** A gap asks for no block, not even the form block, so its fields keep only their labels. */
    private static Parts withoutForms(Parts parts) {
        return new Parts(
                parts.loose().stream()
                        .filter(passage ->
                                !passage.is(Passage.FIELD) || !passage.words().isEmpty())
                        .map(passage -> passage.is(Passage.FIELD) ? passage.as(Passage.TEXT) : passage)
                        .toList(),
                parts.items());
    }

    /** A chat bubble, or a button that scrolls back up. */
    public boolean floats(Node node) {
        return node.isElement()
                && node.laidOut()
                && node.style().fixed()
                && components.stream()
                        .flatMap(component -> rootsOf(component).stream())
                        .noneMatch(root -> node.contains(root) || root.contains(node));
    }

    /** Whether most of the page's own words run from right to left. A lesser part that does gets a note. */
    private boolean runsLeftwards() {
        int balance = 0;
        Passage first = null;
        for (Passage passage : read) {
            boolean leftwards = passage.node().style().is(StyleProperty.DIRECTION, "rtl");
            balance += (leftwards ? 1 : -1) * passage.words().length();
            first = first == null && leftwards && passage.isWorded() ? passage : first;
        }
        if (first != null && balance <= 0) {
            page.note(
                    "direction",
                    "“" + PlainText.shortened(first.words(), 40)
                            + "” runs from right to left, which a document cannot say. Give its section a style that sets the direction.");
        }
        return balance > 0;
    }
}
