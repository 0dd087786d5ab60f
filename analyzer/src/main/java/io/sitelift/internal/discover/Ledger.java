package io.sitelift.internal.discover;

import io.sitelift.internal.survey.Discovered;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** What a crawl met and did not list as a page. */
final class Ledger {
    static final String ROBOTS = "robots";
    static final String LOGOUT = "logout";
    static final String EXCLUDED = "excluded";
    static final String TRAP = "trap";
    static final String OFF_SITE = "redirects-off-site";

    private static final int MOST_ASSETS = 20_000;
    private static final int MOST_FOR_A_REASON = 100;

    private final Map<String, Discovered.Asset> assets = new LinkedHashMap<>();
    private final List<Discovered.Skipped> skipped = new ArrayList<>();
    private final Set<String> skippedKeys = new HashSet<>();
    private final Map<String, Integer> reasons = new TreeMap<>();

    void asset(PageAddress address, String kind, @Nullable PageAddress from) {
        Discovered.Asset known = assets.get(address.key());
        if (known == null ? assets.size() < MOST_ASSETS : known.linkedFrom() == null) {
            assets.put(address.key(), new Discovered.Asset(address.url(), kind, from == null ? null : from.url()));
        }
    }

    void skip(PageAddress address, String reason) {
        if (skippedKeys.add(address.key()) && reasons.merge(reason, 1, Integer::sum) <= MOST_FOR_A_REASON) {
            skipped.add(new Discovered.Skipped(address.url(), reason));
        }
    }

    boolean hasSkipped(PageAddress address) {
        return skippedKeys.contains(address.key());
    }

    List<Discovered.Asset> assets() {
        return List.copyOf(assets.values());
    }

    List<Discovered.Skipped> skipped() {
        return List.copyOf(skipped);
    }

    /** How many addresses were left out for each reason. */
    Map<String, Integer> reasons() {
        return reasons;
    }
}
