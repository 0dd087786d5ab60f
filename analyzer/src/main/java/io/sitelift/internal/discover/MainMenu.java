package io.sitelift.internal.discover;

import io.sitelift.internal.visit.PageLinks;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The entries of the site's main menu, which a sample takes before any other page. */
final class MainMenu {
    private final int room;
    private List<PageAddress> entries = List.of();

    /** {@code room} is how many pages the sample may gain. */
    MainMenu(int room) {
        this.room = room;
    }

    /**
     * Takes the menu of the first page that has one. Submenus count if the sample has room for them all: else they
     * would fill it with whatever the first of them lists.
     */
    void learn(PageLinks page, Gate gate) {
        if (entries.isEmpty()) {
            Map<String, PageAddress> top = addresses(page, PageLinks.Place.MENU, gate);
            Map<String, PageAddress> all = new LinkedHashMap<>(top);
            addresses(page, PageLinks.Place.SUBMENU, gate).forEach(all::putIfAbsent);
            long others = all.values().stream()
                    .filter(entry -> !entry.segments().isEmpty())
                    .count();
            entries = List.copyOf((others <= room ? all : top).values());
        }
    }

    List<PageAddress> entries() {
        return entries;
    }

    private static Map<String, PageAddress> addresses(PageLinks page, PageLinks.Place place, Gate gate) {
        Map<String, PageAddress> addresses = new LinkedHashMap<>();
        for (PageLinks.Link link : page.links()) {
            PageAddress.of(link.url())
                    .map(gate::atHome)
                    .filter(address -> link.place() == place && gate.isOnSite(address) && gate.wants(address))
                    .ifPresent(address -> addresses.putIfAbsent(address.key(), address));
        }
        return addresses;
    }
}
