package io.sitelift.internal.header.source;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Hovers over and clicks on a header's items, to find the menus that only a script or a style sheet reveals. */
final class MenuProbe {
    /** Keeps a mega menu of hundreds of links within the time for one page. */
    private static final int MOST_INNER_PROBES = 70;

    private static final int DEEPEST_LEVEL = 4;

    private final LivePage page;
    private final boolean scripted;
    private final Map<Integer, String> hoverColours = new HashMap<>();
    private int innerProbes;
    private int openedByHover;
    private int openedByClick;

    record Aim(boolean shown, boolean clickable, double x, double y) {}

    /** {@code detached} says that the menu's markup lies outside the site's navigation. */
    record Revealed(@Nullable Menu menu, String color, boolean detached) {}

    record Flag(boolean value) {}

    MenuProbe(LivePage page, boolean scripted) {
        this.page = page;
        this.scripted = scripted;
    }

    /** The item with its menu, from what opens and what the markup holds. */
    Item explore(Item item) {
        if (!item.is(Item.Sign.CONTROL) || item.is(Item.Sign.SEARCH)) {
            return item;
        }
        Menu opened = open(item.id(), 0, item.menu() != null);
        leave();
        Menu marked = item.menu();
        return opened == null
                ? item
                : item.with(marked == null ? opened : opened.with(merged(opened.entries(), marked.entries())));
    }

    Map<Integer, String> hoverColours() {
        return hoverColours;
    }

    boolean opensOnHover() {
        return openedByHover >= openedByClick;
    }

    private @Nullable Menu open(int id, int level, boolean expected) {
        Aim aim = page.ask(Aim.class, "aim", id);
        if (!aim.shown()) {
            return null;
        }
        page.tab().devTools().pointAt(aim.x(), aim.y());
        Revealed hovered = look(id);
        if (level == 0 && !hovered.color().isEmpty()) {
            hoverColours.put(id, hovered.color());
        }
        Menu menu = hovered.menu();
        if (menu != null && level == 0 && hovered.detached()) {
            menu = reopened(id, menu);
        }
        if (menu != null) {
            Menu whole = deepened(menu, level);
            openedByHover++;
            return whole;
        }
        if (!aim.clickable() && !expected) {
            return null;
        }
        page.run("press", id);
        menu = look(id).menu();
        if (menu == null) {
            return null;
        }
        openedByClick++;
        Menu whole = deepened(menu, level);
        close(id, level);
        return whole;
    }

    private Revealed look(int id) {
        if (scripted) {
            page.rest();
        } else {
            page.run("finishMotion");
        }
        return page.ask(Revealed.class, "revealed", id);
    }

    /** A menu goes and comes back with the mouse. What does not, such as a carousel's slide, only arrived just then. */
    private @Nullable Menu reopened(int id, Menu first) {
        leave();
        page.rest();
        Aim aim = page.ask(Aim.class, "aim", id);
        page.tab().devTools().pointAt(aim.x(), aim.y());
        Menu second = look(id).menu();
        return second != null && hrefs(second.entries()).containsAll(hrefs(first.entries())) ? second : null;
    }

    private void close(int id, int level) {
        page.run("press", id);
        page.rest();
        if (level == 0 && page.ask(Flag.class, "stillOpen", id).value()) {
            page.tab().press("Escape");
            page.rest();
        }
    }

    /** Without scripts, the markup already holds every level. */
    private Menu deepened(Menu menu, int level) {
        return scripted && level < DEEPEST_LEVEL ? menu.with(deepened(menu.entries(), level + 1)) : menu;
    }

    private List<MenuEntry> deepened(List<MenuEntry> entries, int level) {
        List<MenuEntry> deeper = new ArrayList<>();
        for (MenuEntry entry : entries) {
            if (entry.heading()) {
                deeper.add(entry.with(deepened(entry.children(), level)));
            } else {
                Menu inner = innerProbes++ < MOST_INNER_PROBES ? open(entry.id(), level, false) : null;
                deeper.add(inner == null ? entry : entry.with(merged(inner.entries(), entry.children())));
            }
        }
        return deeper;
    }

    private void leave() {
        page.tab().devTools().pointAt(0, HeaderReader.PHONE.height() - 1);
    }

    /** The fuller of two readings of a menu, with whatever only the other one has. */
    private static List<MenuEntry> merged(List<MenuEntry> one, List<MenuEntry> other) {
        if (hrefs(one).size() < hrefs(other).size()) {
            return merged(other, one);
        }
        Set<String> known = hrefs(one);
        return Stream.concat(one.stream(), other.stream().filter(entry -> !known.containsAll(hrefs(List.of(entry)))))
                .toList();
    }

    private static Set<String> hrefs(List<MenuEntry> entries) {
        return entries.stream()
                .flatMap(MenuEntry::all)
                .map(MenuEntry::href)
                .filter(href -> !href.isEmpty())
                .collect(Collectors.toSet());
    }
}
