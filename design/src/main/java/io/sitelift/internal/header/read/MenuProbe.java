package io.sitelift.internal.header.read;

import io.sitelift.internal.header.source.CutOuts;
import io.sitelift.internal.header.source.Item;
import io.sitelift.internal.header.source.Menu;
import io.sitelift.internal.header.source.MenuEntry;
import io.sitelift.internal.page.Node;
import io.sitelift.internal.record.LivePage;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Hovers over and clicks on a header's items, and records the menus that only a script or a style sheet reveals. */
final class MenuProbe {
    private static final Pattern CAROUSEL =
            Pattern.compile("(?i)^(?!.*(menu|nav)).*(carousel|slider|slideshow|swiper|slick)");
    /** Keeps a mega menu of hundreds of links within the time for one page. */
    private static final int MOST_INNER_PROBES = 70;

    private static final int DEEPEST_LEVEL = 4;
    private static final int PANEL_REACH_PX = 320;

    private final LivePage live;
    private final HeaderPage closed;
    private final CutOuts cutOuts;
    private final boolean scripted;
    private final Map<Integer, String> hoverColours = new HashMap<>();
    private int innerProbes;
    private int openedByHover;
    private int openedByClick;
    private boolean cutShort;

    /** {@code detached} says that the menu's markup lies outside the site's navigation. */
    private record Opened(Menu menu, HeaderPage page, boolean detached) {}

    MenuProbe(LivePage live, HeaderPage closed, CutOuts cutOuts, boolean scripted) {
        this.live = live;
        this.closed = closed;
        this.cutOuts = cutOuts;
        this.scripted = scripted;
    }

    /** The item with its menu, from what opens and what the markup holds. */
    Item explore(Item item) {
        if (!item.is(Item.Sign.CONTROL) || item.is(Item.Sign.SEARCH)) {
            return item;
        }
        Menu marked = item.menu();
        Optional<Menu> opened = closed.node(item.id()).flatMap(trigger -> open(trigger, closed, 0, marked != null));
        live.moveMouseAway();
        return opened.map(
                        menu -> item.with(marked == null ? menu : menu.with(merged(menu.entries(), marked.entries()))))
                .orElse(item);
    }

    Map<Integer, String> hoverColours() {
        return hoverColours;
    }

    /** Whether the visit's time ran out before every item was tried. */
    boolean wasCutShort() {
        return cutShort;
    }

    boolean opensOnHover() {
        return openedByHover >= openedByClick;
    }

    /** {@code page} is the record in which the trigger shows and its menu does not. */
    private Optional<Menu> open(Node trigger, HeaderPage page, int level, boolean expected) {
        if (!live.page().hasTime()) {
            cutShort = true;
            return Optional.empty();
        }
        int handle = page.handle(trigger);
        Optional<Runnable> hover = page.onShow(trigger) ? live.approach(handle) : Optional.empty();
        if (hover.isEmpty()) {
            return Optional.empty();
        }
        LivePage.LinkPlaces before = live.links();
        Optional<Opened> opened = after(hover.get(), handle, page, before);
        if (level == 0) {
            trigger.subtree().stream()
                    .filter(node -> node.isText() && node.characters() > 0)
                    .findFirst()
                    .flatMap(words -> live.colourNow(page.handle(words)))
                    .ifPresent(colour -> hoverColours.put(handle, NodeLooks.hex(colour)));
            opened = opened.filter(first -> !first.detached() || comesBack(first.menu(), handle, hover.get()));
        }
        if (opened.isPresent()) {
            openedByHover++;
            return Optional.of(whole(opened.get(), handle, level));
        }
        if (!expected && !mayBeClicked(trigger, page)) {
            return Optional.empty();
        }
        // The arrow beside a link opens its menu.
        int target = page.handle(trigger.subtree().stream()
                .filter(node -> node.has("aria-expanded") || node.name().matches("button|summary"))
                .reduce((first, last) -> last)
                .orElse(trigger));
        Optional<Menu> menu =
                after(() -> live.press(target), handle, page, before).map(clicked -> whole(clicked, handle, level));
        if (menu.isPresent()) {
            openedByClick++;
            live.press(target);
            live.rest();
            if (level == 0 && !before.places().containsAll(live.links().places())) {
                live.page().tab().press("Escape");
                live.rest();
            }
        }
        return menu;
    }

    private static boolean mayBeClicked(Node trigger, HeaderPage page) {
        String href = trigger.attribute("href");
        boolean idle = href.matches("#.+")
                ? page.tree().withId(href.substring(1)).filter(page::isPainted).isEmpty()
                : page.destination(trigger).length() < 2;
        return !trigger.name().matches("input|select")
                && (idle
                        || Stream.of("aria-haspopup", "aria-expanded", "data-toggle", "data-bs-toggle")
                                .anyMatch(trigger::has));
    }

    /** What an action opens. The page is recorded only if a link has come or moved. */
    private Optional<Opened> after(Runnable action, int handle, HeaderPage earlier, LivePage.LinkPlaces before) {
        action.run();
        if (scripted) {
            live.rest();
        } else {
            live.finishMotion();
        }
        LivePage.LinkPlaces now = live.links();
        if (Math.abs(now.scrolled() - before.scrolled()) > 2) {
            live.scrollTo(before.scrolled());
            return Optional.empty();
        }
        Set<Integer> shownBefore = new HashSet<>();
        earlier.links(earlier.tree().body()).stream()
                .filter(earlier::onShow)
                .forEach(link -> shownBefore.add(earlier.handle(link)));
        before.places().stream().filter(LivePage.Place::reachable).forEach(place -> shownBefore.add(place.handle()));
        if (now.places().stream()
                .allMatch(place ->
                        shownBefore.contains(place.handle()) || before.places().contains(place))) {
            return Optional.empty();
        }
        HeaderPage page = earlier.later(live.record());
        return page.node(handle).flatMap(trigger -> revealed(page, trigger, shownBefore));
    }

    private Optional<Opened> revealed(HeaderPage page, Node trigger, Set<Integer> shownBefore) {
        Set<Node> known = new HashSet<>();
        List<Node> fresh = new ArrayList<>();
        for (Node link : page.links(page.tree().body())) {
            // A carousel's slides come and go by themselves.
            boolean slide = link.closest(MenuProbe::isNavigation).isEmpty()
                    && link.closest(one -> HeaderPage.isNamed(one, CAROUSEL) && !one.contains(trigger))
                            .isPresent();
            if (shownBefore.contains(page.handle(link))) {
                known.add(link);
            } else if (page.onShow(link)
                    && !link.equals(trigger)
                    && !slide
                    && link.box().y() < live.window().height() * 2) {
                fresh.add(link);
            }
        }
        if (fresh.stream().allMatch(link -> link.box().y() - trigger.box().y() > PANEL_REACH_PX)) {
            return Optional.empty();
        }
        boolean detached = fresh.get(0)
                .closest(one -> isNavigation(one) || one.equals(trigger.parent()))
                .isEmpty();
        return new MenuPanels(page, new NodeLooks(page))
                .opened(trigger, fresh, known)
                .map(menu -> new Opened(menu, page, detached));
    }

    private static boolean isNavigation(Node node) {
        return node.name().matches("header|nav") || node.attribute("role").matches("banner|navigation");
    }

    /** A menu goes and comes back with the mouse. What does not only arrived just then. */
    private boolean comesBack(Menu first, int handle, Runnable hover) {
        live.moveMouseAway();
        live.rest();
        return after(hover, handle, closed, live.links())
                .filter(second -> hrefs(second.menu().entries()).containsAll(hrefs(first.entries())))
                .isPresent();
    }

    /** With its icons, and the levels that scripts add. Without scripts, the markup already holds every level. */
    private Menu whole(Opened opened, int trigger, int level) {
        Menu menu = opened.menu();
        // The trigger stays under the mouse, or the menu would close.
        cutOuts.take(
                live, menu.all().map(MenuEntry::graphic), List.of(new LivePage.Drawn(trigger, LivePage.Layer.BOX)));
        return scripted && level < DEEPEST_LEVEL ? menu.with(deepened(menu.entries(), opened.page(), level + 1)) : menu;
    }

    private List<MenuEntry> deepened(List<MenuEntry> entries, HeaderPage page, int level) {
        List<MenuEntry> deeper = new ArrayList<>();
        for (MenuEntry entry : entries) {
            if (entry.heading()) {
                deeper.add(entry.with(deepened(entry.children(), page, level)));
            } else {
                Optional<Menu> inner = page.node(entry.id())
                        .filter(node -> innerProbes++ < MOST_INNER_PROBES)
                        .flatMap(node -> open(node, page, level, false));
                deeper.add(inner.map(menu -> entry.with(merged(menu.entries(), entry.children())))
                        .orElse(entry));
            }
        }
        return deeper;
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
