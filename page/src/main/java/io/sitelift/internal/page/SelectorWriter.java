package io.sitelift.internal.page;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jsoup.nodes.Element;

/** Writes selectors that hold when the page is loaded again: short, and free of names that scripts make up or toggle. */
public final class SelectorWriter {
    private static final Pattern PLAIN = Pattern.compile("[A-Za-z_][A-Za-z0-9_-]*");
    private static final Pattern GENERATED_ID = Pattern.compile(
            "(?i).*(\\d{4,}|(?=[a-z]*\\d)[a-z0-9]{8,}$|^(ember|yui|ui-id|react|radix|headlessui|slick|swiper|tns|splide)|^_).*");
    private static final Pattern STATE_CLASS = Pattern.compile(
            "(?i).*(active|current|open|show|visible|hidden|hover|focus|select|load|lazy|anim|init|ready|sticky|fixed|scroll|view|next|prev|collaps|expand|enter|done|reveal).*|(is|has|js|no)-.*|in|on");
    private static final Set<String> LANDMARKS =
            Set.of("html", "body", "main", "header", "footer", "nav", "aside", "article", "form", "table");

    private final Map<String, List<Node>> bearers = new HashMap<>();
    private final Map<String, List<Node>> written = new HashMap<>();
    private final Map<String, Boolean> usableClasses = new HashMap<>();
    private final IdentityHashMap<Element, Rank> ranks = new IdentityHashMap<>();

    public SelectorWriter(PageTree page) {
        for (Node node : page.nodes()) {
            if (node.element() != null) {
                handles(node)
                        .forEach(handle -> bearers.computeIfAbsent(handle, added -> new ArrayList<>())
                                .add(node));
            }
        }
    }

    /** Each id, class and landmark that can be relied on, as a selector, with the elements that bear it. */
    public Map<String, List<Node>> names() {
        return Collections.unmodifiableMap(bearers);
    }

    /** One selector for all of these. Text and shadow content stand for the element that holds them. */
    public String of(Collection<Node> nodes) {
        List<Node> elements = nodes.stream()
                .flatMap(node -> node.closest(above -> above.element() != null).stream())
                .distinct()
                .sorted(Comparator.comparingInt(Node::index))
                .toList();
        List<Node> outermost = new ArrayList<>();
        for (Node node : elements) {
            if (outermost.isEmpty() || !outermost.get(outermost.size() - 1).contains(node)) {
                outermost.add(node);
            }
        }
        String selector = shared(outermost)
                .orElseGet(() -> outermost.stream()
                        .collect(Collectors.groupingBy(
                                node -> Objects.requireNonNullElse(node.parent(), node),
                                LinkedHashMap::new,
                                Collectors.toList()))
                        .values()
                        .stream()
                        .map(this::ofSiblings)
                        .collect(Collectors.joining(", ")));
        written.put(selector, outermost);
        return selector;
    }

    /** The elements, in order, for which {@link #of} has written this selector. Running each on a long page is slow. */
    public List<Node> elementsOf(String selector) {
        return written.getOrDefault(selector, List.of());
    }

    /** Three or more in an unbroken run are given as a range. */
    private String ofSiblings(List<Node> siblings) {
        Node parent = siblings.get(0).parent();
        int first = position(siblings.get(0));
        int last = position(siblings.get(siblings.size() - 1));
        if (siblings.size() < 3 || parent == null || parent.element() == null || last - first + 1 != siblings.size()) {
            return siblings.stream().map(this::of).collect(Collectors.joining(", "));
        }
        return of(parent) + " > :nth-child(n+" + first + "):nth-child(-n+" + last + ")";
    }

    private int position(Node node) {
        return rank(Objects.requireNonNull(node.element())).amongAll();
    }

    /** A class that these elements, and no others, have within their common ancestor. */
    private Optional<String> shared(List<Node> nodes) {
        if (nodes.size() < 2) {
            return Optional.empty();
        }
        Node first = nodes.get(0);
        Node last = nodes.get(nodes.size() - 1);
        return first.closest(above -> above.contains(last) && above.element() != null)
                .flatMap(common -> handles(first).stream()
                        .filter(handle -> within(common, handle).equals(nodes))
                        .findFirst()
                        .map(handle -> of(common) + " " + handle));
    }

    private String of(Node node) {
        Optional<String> unique = unique(node);
        if (unique.isPresent()) {
            return unique.get();
        }
        Node above = node.parent();
        Element element = node.element();
        if (above == null || element == null) {
            return ":root";
        }
        Optional<Node> anchor = above.closest(other -> unique(other).isPresent());
        for (String handle : handles(node)) {
            if (anchor.isPresent() && within(anchor.get(), handle).size() == 1) {
                return of(anchor.get()) + " " + handle;
            }
        }
        String parent = of(above.closest(other -> other.element() != null).orElse(above));
        if (!PLAIN.matcher(node.name()).matches()) {
            return parent + " > :nth-child(" + position(node) + ")";
        }
        Rank rank = rank(element);
        boolean alone = rank.alike() == 1 && !above.is("body");
        return parent + " > " + node.name() + (alone ? "" : ":nth-of-type(" + rank.amongAlike() + ")");
    }

    /** An element's place among its siblings and among those of its tag, counted from 1, and how many have that tag. */
    private record Rank(int amongAll, int amongAlike, int alike) {}

    /** Ranks all of its siblings at once, as there may be thousands that each need a selector. */
    private Rank rank(Element element) {
        if (!ranks.containsKey(element)) {
            Element parent = element.parent();
            List<Element> siblings = parent == null ? List.of(element) : parent.children();
            Map<String, Integer> totals = new HashMap<>();
            siblings.forEach(sibling -> totals.merge(sibling.normalName(), 1, Integer::sum));
            Map<String, Integer> seen = new HashMap<>();
            for (int i = 0; i < siblings.size(); i++) {
                String tag = siblings.get(i).normalName();
                ranks.put(
                        siblings.get(i),
                        new Rank(i + 1, seen.merge(tag, 1, Integer::sum), totals.getOrDefault(tag, 1)));
            }
        }
        return Objects.requireNonNull(ranks.get(element));
    }

    private Optional<String> unique(Node node) {
        return node.element() == null
                ? Optional.empty()
                : handles(node).stream()
                        .filter(handle ->
                                bearers.getOrDefault(handle, List.of()).size() == 1)
                        .findFirst();
    }

    private List<Node> within(Node ancestor, String handle) {
        List<Node> all = bearers.getOrDefault(handle, List.of());
        Node last = ancestor.subtree().get(ancestor.subtree().size() - 1);
        return all.subList(countUpTo(all, ancestor), countUpTo(all, last));
    }

    /** How many of the nodes, which are in document order, come no later than this one. */
    private static int countUpTo(List<Node> nodes, Node last) {
        int found = Collections.binarySearch(nodes, last, Comparator.comparingInt(Node::index));
        return found >= 0 ? found + 1 : -found - 1;
    }

    private List<String> handles(Node node) {
        Set<String> handles = new LinkedHashSet<>();
        String id = node.attribute("id");
        if (id.length() < 60
                && PLAIN.matcher(id).matches()
                && !GENERATED_ID.matcher(id).matches()) {
            handles.add("#" + id);
        }
        if (LANDMARKS.contains(node.name())) {
            handles.add(node.name());
        }
        for (String name : node.attribute("class").split("\\s+")) {
            if (usableClasses.computeIfAbsent(name, SelectorWriter::isUsableClass)) {
                handles.add("." + name);
            }
        }
        return List.copyOf(handles);
    }

    private static boolean isUsableClass(String name) {
        return name.length() < 60
                && PLAIN.matcher(name).matches()
                && !STATE_CLASS.matcher(name).matches();
    }
}
