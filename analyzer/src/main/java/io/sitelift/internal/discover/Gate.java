package io.sitelift.internal.discover;

import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Decides which addresses a crawl may visit, and notes in the ledger why it may not visit the others. */
final class Gate {
    private final Set<String> sites = new HashSet<>();
    private final PathFilter include;
    private final PathFilter exclude;
    private final Ledger ledger;
    private Robots robots;
    private PageAddress home;

    Gate(PageAddress start, Robots robots, DiscoveryOptions options, Ledger ledger) {
        this.robots = robots;
        this.ledger = ledger;
        home = start;
        sites.add(start.site());
        include = new PathFilter(options.include());
        exclude = new PathFilter(options.exclude());
    }

    /** The site is where its first page redirects to. */
    void moveTo(PageAddress landing, Robots itsRobots) {
        home = landing;
        sites.add(landing.site());
        robots = itsRobots;
    }

    /** The address with the scheme and host that are known to answer, which a link's own may not. */
    PageAddress atHome(PageAddress address) {
        return address.site().equals(home.site())
                ? new PageAddress(home.origin(), address.site(), address.path(), address.query(), address.key())
                : address;
    }

    Robots robots() {
        return robots;
    }

    boolean isOnSite(PageAddress address) {
        return sites.contains(address.site());
    }

    /** Whether a page at this address may be listed. */
    boolean wants(PageAddress address) {
        return !exclude.matches(address) && (include.isEmpty() || include.matches(address));
    }

    /** Whether it may be opened at all. */
    boolean permits(PageAddress address, String linkText) {
        if (!isOnSite(address)) {
            return false;
        }
        if (LinkRules.isLogout(address, linkText)) {
            ledger.skip(address, Ledger.LOGOUT);
        } else if (!robots.allows(address)) {
            ledger.skip(address, Ledger.ROBOTS);
        }
        return !ledger.hasSkipped(address);
    }

    /** Whether a link, or without {@code from} a sitemap's entry, leads to a page worth a visit. */
    boolean admits(PageAddress address, String linkText, @Nullable PageAddress from) {
        if (!isOnSite(address) || LinkRules.isPlumbing(address)) {
            return false;
        }
        Optional<String> kind = LinkRules.assetKind(address);
        if (exclude.matches(address)) {
            ledger.skip(address, Ledger.EXCLUDED);
        } else if (kind.isPresent()) {
            ledger.asset(address, kind.get(), from);
        } else if (from != null && Traps.isRunaway(address)) {
            ledger.skip(address, Ledger.TRAP);
        } else {
            return permits(address, linkText);
        }
        return false;
    }
}
