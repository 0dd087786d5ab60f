package io.sitelift.internal.header.design;

import io.sitelift.internal.header.source.Item;
import io.sitelift.internal.header.source.Menu;
import io.sitelift.internal.header.source.MenuEntry;
import io.sitelift.internal.header.source.View;
import io.sitelift.internal.url.Url;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The links that no item of the desktop header leads to, sorted out so that none is lost and none repeated.
 *
 * @param items the desktop's, with any submenu that only the phone's menu has
 * @param skipLinks hidden links to the page's own content, for keyboard users
 * @param rest what only a phone shows, or nothing does
 */
record SpareLinks(List<Item> items, List<MenuEntry> skipLinks, List<MenuEntry> rest) {
    private static final Pattern SKIPS = Pattern.compile("(?i)skip|jump|main|content");

    static SpareLinks of(View desktop, @Nullable View phone) {
        List<MenuEntry> spare = new ArrayList<>();
        List<Item> onPhone = phone == null ? List.of() : phone.items();
        onPhone.stream().map(Item::menu).filter(Objects::nonNull).forEach(menu -> spare.addAll(menu.entries()));
        spare.addAll(desktop.spare());
        List<Item> items =
                desktop.items().stream().map(item -> grafted(item, spare)).toList();
        onPhone.stream()
                .filter(item -> !item.is(Item.Sign.MENU_BUTTON) && !item.is(Item.Sign.LOGO))
                .forEach(item -> spare.add(MenuEntry.link(item.label(), item.href())));
        spare.addAll(desktop.links());
        Set<String> known = items.stream().flatMap(Item::hrefs).collect(Collectors.toCollection(HashSet::new));
        // A link without a destination is worth nothing by itself.
        known.addAll(List.of("", "#"));
        Map<Boolean, List<MenuEntry>> sorted =
                unknown(spare, known).stream().collect(Collectors.partitioningBy(entry -> skips(entry, desktop.url())));
        return new SpareLinks(items, sorted.getOrDefault(true, List.of()), sorted.getOrDefault(false, List.of()));
    }

    private static Item grafted(Item item, List<MenuEntry> spare) {
        if (item.menu() != null || item.runs().isEmpty()) {
            return item;
        }
        return spare.stream()
                .filter(entry -> !entry.children().isEmpty() && entry.label().equalsIgnoreCase(item.text()))
                .findFirst()
                .map(entry ->
                        item.with(new Menu(entry.children(), item.runs().get(0).look(), null, 200, 36)))
                .orElse(item);
    }

    private static List<MenuEntry> unknown(List<MenuEntry> entries, Set<String> known) {
        List<MenuEntry> kept = new ArrayList<>();
        for (MenuEntry entry : entries) {
            boolean fresh = known.add(entry.href());
            List<MenuEntry> children = unknown(entry.children(), known);
            if (fresh || !children.isEmpty()) {
                kept.add(entry.with(children));
            }
        }
        return kept;
    }

    private static boolean skips(MenuEntry entry, String url) {
        String fragment = Url.of(entry.href()).fragment();
        return entry.children().isEmpty()
                && !fragment.isEmpty()
                && Url.of(entry.href()).isAtPlaceOf(url)
                && SKIPS.matcher(entry.label() + fragment).find();
    }
}
