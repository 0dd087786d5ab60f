package io.sitelift.internal.discover;

import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** The addresses that wait for a visit. It hands out next one of the URL pattern that has had the fewest. */
final class Frontier {
    static final int MOST_ADDRESSES = 200_000;
    /** Below this size the patterns are worked out anew for every new address; above it, after a tenth more. */
    private static final int SMALL = 500;

    private final Map<String, PageAddress> known = new LinkedHashMap<>();
    private final Map<String, PageAddress> respellings = new HashMap<>();
    private final Set<String> taken = new HashSet<>();
    private final Set<String> kept = new HashSet<>();
    private List<Lane> lanes = List.of();
    private int sorted;

    /** Whether it is new. */
    boolean add(PageAddress address) {
        if (isFull()) {
            return false;
        }
        PageAddress first = known.putIfAbsent(address.key(), address);
        if (first != null && !first.path().equals(address.path())) {
            respellings.putIfAbsent(address.key(), address);
        }
        return first == null;
    }

    boolean isFull() {
        return known.size() >= MOST_ADDRESSES;
    }

    /** Marks an address as dealt with. */
    void take(PageAddress address) {
        taken.add(address.key());
    }

    /** Counts a page toward its pattern's share of the sample. */
    void keep(PageAddress address) {
        add(address);
        if (kept.add(address.key())) {
            lanes.stream().filter(lane -> lane.keys.contains(address.key())).forEach(lane -> lane.seen++);
        }
    }

    boolean isWaiting(PageAddress address) {
        return known.containsKey(address.key()) && !taken.contains(address.key());
    }

    /** Another way in which the site writes an address, if it has one. */
    Optional<PageAddress> takeRespelling(PageAddress address) {
        return Optional.ofNullable(respellings.remove(address.key()))
                .filter(other -> !other.path().equals(address.path()));
    }

    boolean hasKept(PageAddress address) {
        return kept.contains(address.key());
    }

    /** The next address; with {@code newKindsOnly}, only one of a pattern of which no page has been kept. */
    Optional<PageAddress> next(boolean newKindsOnly) {
        if (known.size() > sorted && (known.size() < SMALL || known.size() > sorted + sorted / 10)) {
            sort();
        }
        Optional<Lane> lane = best();
        if (lane.isEmpty() && known.size() > sorted) {
            sort();
            lane = best();
        }
        return lane.filter(found -> !newKindsOnly || found.seen == 0).map(found -> found.waiting.remove());
    }

    List<PageAddress> waiting() {
        return known.values().stream()
                .filter(address -> !taken.contains(address.key()))
                .toList();
    }

    private Optional<Lane> best() {
        return lanes.stream()
                .filter(Lane::hasWaiting)
                .min(Comparator.<Lane>comparingInt(lane -> lane.seen).thenComparingInt(lane -> -lane.keys.size()));
    }

    private void sort() {
        lanes = UrlPatterns.of(known.values()).values().stream().map(Lane::new).toList();
        sorted = known.size();
    }

    /** One pattern's addresses. */
    private final class Lane {
        private final Deque<PageAddress> waiting;
        private final Set<String> keys;
        private int seen;

        Lane(List<PageAddress> addresses) {
            waiting = new ArrayDeque<>(addresses);
            keys = addresses.stream().map(PageAddress::key).collect(Collectors.toSet());
            seen = (int) keys.stream().filter(kept::contains).count();
        }

        boolean hasWaiting() {
            while (!waiting.isEmpty() && taken.contains(waiting.element().key())) {
                waiting.remove();
            }
            return !waiting.isEmpty();
        }
    }
}
