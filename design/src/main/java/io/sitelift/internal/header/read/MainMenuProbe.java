package io.sitelift.internal.header.read;

import io.sitelift.internal.header.design.Screen;
import io.sitelift.internal.header.source.Item;
import io.sitelift.internal.header.source.View;
import io.sitelift.internal.record.LivePage;
import io.sitelift.internal.url.Url;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Learns what one record of a desktop's header cannot show of its main menu. */
final class MainMenuProbe {
    private static final String NO_PAGE = "(?i).*([#?]|(log|sign)[-_]?(out|off)).*";
    private static final int MOST_PAGES_TRIED = 3;
    /** Phones are narrower, and always get the drawer. */
    private static final int NARROWEST_PX = 600;

    private final String url;
    private final List<Item> items;

    MainMenuProbe(View view) {
        url = view.url();
        items = view.items().stream()
                .filter(item -> !item.runs().isEmpty() && item.is(Item.Sign.CONTROL) && !item.is(Item.Sign.LOGO))
                .collect(Collectors.groupingBy(Item::list, TreeMap::new, Collectors.toList()))
                .values()
                .stream()
                .max(Comparator.comparingLong((List<Item> list) -> list.stream()
                                .filter(item -> item.menu() != null || leadsToAPage(item))
                                .count())
                        .thenComparingInt(List::size))
                .orElse(List.of());
    }

    /** A page that its own menu does not list cannot show how the current one is marked. One that the menu leads to can. */
    Optional<Item> markedElsewhere(HeaderSite site, Function<LivePage, List<Item>> reader) {
        List<Item> links = items.stream().filter(this::leadsToAPage).toList();
        if (items.size() < 2
                || links.stream().anyMatch(link -> Url.of(link.href()).isAtPlaceOf(url))) {
            return Optional.empty();
        }
        List<Item> samples = links.stream()
                .sorted(Comparator.comparing(link -> !site.lists(link.href())))
                .limit(MOST_PAGES_TRIED)
                .toList();
        for (Item sample : samples) {
            Optional<List<Item>> there = site.visitIfThere(sample.href(), Screen.DESKTOP.window(), reader);
            if (there.isPresent()) {
                return twin(sample, there.get()).filter(marked -> othersLookTheSame(sample, there.get()));
            }
        }
        return Optional.empty();
    }

    /** The narrowest window in which most of the menu shows; 0 if that is not known. Leaves the window at any width. */
    int unfoldsAt(LivePage live) {
        int wide = live.window().width();
        if (items.size() < 2 || !live.page().hasTime() || !showsAt(live, wide)) {
            return 0;
        }
        for (int narrow = NARROWEST_PX - 1; wide - narrow > 1; ) {
            int middle = (narrow + wide) / 2;
            if (showsAt(live, middle)) {
                wide = middle;
            } else {
                narrow = middle;
            }
        }
        return wide;
    }

    private boolean showsAt(LivePage live, int width) {
        Set<Integer> shown = live.shownAt(width, items.stream().map(Item::id).toList());
        return shown.size() * 2 > items.size();
    }

    private boolean leadsToAPage(Item item) {
        return Url.of(item.href()).isOnSiteOf(url) && !item.href().matches(NO_PAGE);
    }

    /** Inner pages may colour their whole header otherwise. */
    private boolean othersLookTheSame(Item sample, List<Item> there) {
        return items.stream()
                .filter(item -> !item.equals(sample))
                .anyMatch(item -> twin(item, there)
                        .filter(twin -> twin.runs()
                                .get(0)
                                .look()
                                .isLike(item.runs().get(0).look()))
                        .isPresent());
    }

    private static Optional<Item> twin(Item item, List<Item> there) {
        return there.stream()
                .filter(other -> !other.runs().isEmpty() && other.text().equals(item.text()))
                .findFirst();
    }
}
