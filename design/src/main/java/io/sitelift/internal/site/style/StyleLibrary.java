package io.sitelift.internal.site.style;

import io.sitelift.internal.page.Node;
import io.sitelift.internal.page.PageTree;
import io.sitelift.internal.snapshot.FullStyles;
import io.sitelift.internal.snapshot.Snapshot;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.ToIntFunction;

/** What the full records know of a site's elements. A page without such records borrows from the pages that have them. */
public final class StyleLibrary {
    private final Map<Long, NodeLook> exact = new HashMap<>();
    private final Map<Long, NodeLook> loose = new HashMap<>();
    private final Set<FullStyles.FontFace> fonts = new LinkedHashSet<>();
    private final Map<Integer, Integer> breakpoints = new TreeMap<>();
    private final Set<Device> madeUp = EnumSet.noneOf(Device.class);

    /** {@code records} has the page's full record on each device. */
    public PageStyles learn(PageTree tree, List<Snapshot> records) {
        List<FullPage> pages = Device.each(device -> new FullPage(device, device.in(records), tree));
        Set<Device> overflowing = EnumSet.noneOf(Device.class);
        for (Device device : Device.values()) {
            FullPage page = device.in(pages);
            page.declared().fonts().stream().filter(FullStyles.FontFace::used).forEach(fonts::add);
            page.declared().breakpoints().forEach(width -> breakpoints.merge(width, 1, Integer::sum));
            if (device != Device.DESKTOP && page.overflows()) {
                overflowing.add(device);
            }
        }
        madeUp.addAll(overflowing);
        NodeKeys keys = new NodeKeys(tree);
        Map<Node, NodeLook> own = new HashMap<>();
        for (Node node : tree.nodes()) {
            if (Device.DESKTOP.in(pages).stylesOf(node).isPresent()) {
                NodeLook look = lookOf(node, pages, overflowing);
                own.put(node, look);
                exact.putIfAbsent(keys.exact(node), look);
                loose.putIfAbsent(keys.loose(node), look);
            }
        }
        return new PageStyles(
                tree, node -> Optional.ofNullable(own.get(node)).or(() -> borrowed(node, keys)), overflowing);
    }

    public PageStyles lend(PageTree tree) {
        NodeKeys keys = new NodeKeys(tree);
        return new PageStyles(tree, node -> borrowed(node, keys), madeUp);
    }

    public Set<FullStyles.FontFace> fonts() {
        return fonts;
    }

    /** The devices for which some page had no layout. */
    public Set<Device> madeUp() {
        return madeUp;
    }

    /** The narrowest window that gets the device's layout: the old site's breakpoint nearest to the usual one. */
    public int startOf(Device device) {
        if (device == Device.PHONE) {
            return 0;
        }
        int usual = device == Device.TABLET ? 700 : 1000;
        int narrower = device.narrower().width();
        return breakpoints.keySet().stream()
                .filter(width -> width > narrower + 80 && width <= Math.min(device.width(), usual + 300))
                .min(Comparator.comparingInt(width -> Math.abs(width - usual)))
                .orElse(device == Device.TABLET ? 600 : 900);
    }

    private Optional<NodeLook> borrowed(Node node, NodeKeys keys) {
        NodeLook look = exact.getOrDefault(keys.exact(node), loose.get(keys.loose(node)));
        return Optional.ofNullable(look)
                .map(found -> new NodeLook(
                        found.own(),
                        found.pseudos(),
                        found.states(),
                        Device.each(device -> device == Device.DESKTOP
                                ? node.box()
                                : found.box(device)
                                        .moved(
                                                0,
                                                node.box().y()
                                                        - found.box(Device.DESKTOP)
                                                                .y()))));
    }

    private static NodeLook lookOf(Node node, List<FullPage> pages, Set<Device> overflowing) {
        FullPage widest = Device.DESKTOP.in(pages);
        // An element that a script has moved keeps the styles that it has in a wider window.
        Function<Device, FullPage> source = device -> overflowing.contains(device)
                ? widest
                : pages.stream()
                        .skip(pages.indexOf(device.in(pages)))
                        .filter(page -> page.stylesOf(node).isPresent())
                        .findFirst()
                        .orElse(widest);
        CssSet own = CssSet.of(device -> {
            Css css = part(source.apply(device), node, FullStyles.Styled::own).orElseThrow();
            return overflowing.contains(device) ? NarrowLayout.of(css, node) : css;
        });
        Map<String, CssSet> pseudos = new TreeMap<>();
        Map<String, ToIntFunction<FullStyles.Styled>> parts =
                Map.of("::before", FullStyles.Styled::before, "::after", FullStyles.Styled::after);
        parts.forEach((name, position) -> part(widest, node, position)
                .ifPresent(wide -> pseudos.put(
                        name,
                        CssSet.of(device ->
                                part(source.apply(device), node, position).orElse(wide.with("display", "none"))))));
        Map<String, Css> states = new TreeMap<>();
        part(widest, node, FullStyles.Styled::hover).ifPresent(css -> states.put(":hover", css));
        part(widest, node, FullStyles.Styled::focus).ifPresent(css -> states.put(":focus-visible", css));
        return new NodeLook(
                own, pseudos, states, Device.each(device -> device.in(pages).boxOf(node)));
    }

    private static Optional<Css> part(FullPage page, Node node, ToIntFunction<FullStyles.Styled> position) {
        return page.stylesOf(node)
                .map(position::applyAsInt)
                .filter(found -> found >= 0)
                .map(page::css);
    }
}
