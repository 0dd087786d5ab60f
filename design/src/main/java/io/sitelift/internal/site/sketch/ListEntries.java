package io.sitelift.internal.site.sketch;

import io.sitelift.internal.page.Node;
import io.sitelift.internal.site.style.Css;
import io.sitelift.internal.site.style.CssSet;
import io.sitelift.internal.site.style.PropertyGroups;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** Gives the slot of a list the rules for its entries and their links. The first and the last often differ from the rest. */
record ListEntries(BoxStyles styles, Sketch slot) {
    private static final String ENTRY = " li";
    private static final Pattern OF_A_WRAPPER = Pattern.compile("(margin|padding)-.*|border-.*|background-color");

    void addAll(Node list) {
        List<Node> entries = list.filledChildren();
        if (entries.isEmpty()) {
            return;
        }
        Node usual = entries.get(entries.size() > 2 ? 1 : 0);
        slot.rules().put(ENTRY, entry(usual));
        wrapped(usual).ifPresent(inner -> styles.addExtras(inner, slot, ENTRY));
        styles.addExtras(usual, slot, ENTRY);
        link(usual).ifPresent(link -> slot.rules().put(TextSlots.LINK, link));
        addEnd(ENTRY + ":first-child", entries.get(0), usual);
        addEnd(ENTRY + ":last-child", entries.get(entries.size() - 1), usual);
        Css ofEntry = styles.look(usual).own().desktop();
        slot.restyle(css -> css.with(ofEntry.only(name -> name.startsWith("list-style") || name.equals("text-align"))));
    }

    private void addEnd(String key, Node entry, Node usual) {
        CssSet ink = inkOf(entry).equals(inkOf(usual)) ? CssSet.NONE : inkOf(entry);
        if (!entry(entry).with(ink).equals(entry(usual))) {
            slot.rules().put(key, entry(entry).with(ink));
        }
        link(entry)
                .map(link -> link.with(ink))
                .filter(link -> link(usual).filter(other -> !other.equals(link)).isPresent())
                .ifPresent(link -> slot.rules().put(key + TextSlots.LINK, link));
        for (String pseudo : List.of("::before", "::after")) {
            if (slot.rules().containsKey(ENTRY + pseudo)
                    && styles.look(usual).pseudos().containsKey(pseudo)
                    && !styles.look(entry).pseudos().containsKey(pseudo)) {
                slot.rules().put(key + pseudo, CssSet.same(Css.NONE.with("display", "none")));
            }
        }
    }

    /** An entry has no boxes in the new page, so it takes over those that it wraps. */
    private CssSet entry(Node entry) {
        CssSet own = styles.of(entry);
        for (Optional<Node> inner = wrapped(entry); inner.isPresent(); inner = wrapped(inner.get())) {
            CssSet wrapper = styles.of(inner.get());
            own = wrapper.only(OF_A_WRAPPER).with(own);
            if (wrapper.desktop().arranges() && inner.get().filledChildren().size() <= 2) {
                own = own.with(wrapper.only(PropertyGroups.ARRANGING)).with("display", "flex");
            }
        }
        return own.map(Css::uninherited);
    }

    private CssSet inkOf(Node entry) {
        Node words = entry.subtree().stream()
                .filter(node -> node.isText() && node.characters() > 0)
                .findFirst()
                .orElse(entry);
        return styles.look(words).own().only(Pattern.compile("color|font-weight"));
    }

    private Optional<Node> wrapped(Node box) {
        List<Node> elements = box.children().stream()
                .filter(child -> child.isElement() && child.laidOut())
                .toList();
        return elements.stream()
                .filter(child -> elements.size() == 1
                        && child.leaves() == box.leaves()
                        && !child.isLink()
                        && !styles.look(child).own().desktop().inlineLevel())
                .findFirst();
    }

    /** The slot's rule for links, with the spacing that this entry's link had. */
    private Optional<CssSet> link(Node entry) {
        Pattern spacing = Pattern.compile("(margin|padding)-.*|border-(top|right|bottom|left)");
        return entry.subtree().stream()
                .filter(node -> node.isLink() && node.leaves() == entry.leaves())
                .findFirst()
                .flatMap(link -> Optional.ofNullable(slot.rules().get(TextSlots.LINK))
                        .map(rule -> rule.without(spacing).with(styles.of(link).only(spacing))));
    }
}
