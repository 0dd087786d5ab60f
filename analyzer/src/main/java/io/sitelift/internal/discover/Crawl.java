package io.sitelift.internal.discover;

import io.sitelift.internal.visit.FailureCode;
import io.sitelift.internal.visit.PageFailure;
import io.sitelift.internal.visit.PageLinks;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Visits addresses, follows their links, and keeps each page under one address. */
final class Crawl {
    /** These say that no page is there. After any other failure the page is listed, and its analysis names the cause. */
    private static final Set<FailureCode> NO_PAGE =
            EnumSet.of(FailureCode.BAD_URL, FailureCode.SOFT_404, FailureCode.REDIRECT_LOOP, FailureCode.UNREACHABLE);

    private static final Pattern NOT_FOUND = Pattern.compile("HTTP (404|410)\\b");

    private final PageReader reader;
    private final Gate gate;
    private final Ledger ledger;
    private final Frontier frontier = new Frontier();
    private final Traps traps = new Traps();
    private final Unlinked unlinked = new Unlinked();
    private final PageLayouts layouts = new PageLayouts();
    private final Aliases aliases = new Aliases();
    private final MainMenu menu;
    /** Pages outside --include, which may still lead to pages inside it. */
    private final Map<String, PageAddress> passages = new LinkedHashMap<>();

    private final Map<String, PageAddress> linkedFrom = new HashMap<>();
    private final Set<String> settled = new HashSet<>();
    private final Map<String, String> titles = new HashMap<>();
    private final Map<String, PageAddress> found = new LinkedHashMap<>();
    private boolean anyUnread;

    Crawl(PageReader reader, Gate gate, Ledger ledger, MainMenu menu) {
        this.menu = menu;
        this.reader = reader;
        this.gate = gate;
        this.ledger = ledger;
    }

    /** The new pages, in the order of their visits. */
    List<PageSample.Candidate> found() {
        Set<String> inMenu = new HashSet<>();
        menu.entries().forEach(entry -> inMenu.addAll(aliases.trail(entry)));
        return found.values().stream()
                .map(page -> new PageSample.Candidate(page, inMenu.contains(page.key()), !unlinked.contains(page)))
                .toList();
    }

    PageLayouts layouts() {
        return layouts;
    }

    Aliases aliases() {
        return aliases;
    }

    int foundCount() {
        return found.size();
    }

    /** The addresses that were not visited and look like pages. */
    List<PageAddress> unvisited() {
        return waiting().filter(address -> !traps.isSuspect(address)).toList();
    }

    /** The least number of visits that would end the search. */
    long visitsToGo() {
        return waiting().filter(address -> !traps.isGivenUp(address)).count();
    }

    /** Whether the links of all pages were read, so that the site has no others. */
    boolean isComplete() {
        return visitsToGo() == 0 && !anyUnread && !isFull() && settled.containsAll(passages.keySet());
    }

    /** Whether a link or the project has named it. */
    boolean hasMet(PageAddress address) {
        return settled.contains(address.key()) || linkedFrom.containsKey(address.key());
    }

    boolean isFull() {
        return frontier.isFull();
    }

    /** Reads the links of the project's pages. No other address of one of them will count as new. */
    void startFrom(List<PageAddress> listed) {
        listed.forEach(page -> {
            settle(page);
            frontier.keep(page);
        });
        for (PageAddress page : listed) {
            if (gate.permits(page, "")) {
                visit(page, true);
            }
        }
    }

    /** Whether the address is new and does not look like a trap. */
    boolean offer(PageAddress written, String linkText, @Nullable PageAddress from) {
        PageAddress address = gate.atHome(written);
        if (!gate.admits(address, linkText, from) || settled.contains(address.key())) {
            return false;
        }
        if (!gate.wants(address)) {
            passages.putIfAbsent(address.key(), address);
            return false;
        }
        if (frontier.isFull()) {
            return false;
        }
        traps.note(address, from);
        if (from != null) {
            linkedFrom.putIfAbsent(address.key(), from);
            unlinked.noteLinkTo(address);
        }
        return frontier.add(address) && !traps.isSuspect(address);
    }

    /** Keeps a folder's file for when the links have run out. */
    void offerUnlinked(PageAddress file) {
        if (!hasMet(file) && gate.admits(file, "", null) && gate.wants(file)) {
            unlinked.add(file);
        }
    }

    /** Deals with one waiting address, those of the main menu first; false if none waits. */
    boolean visitNext(boolean newKindsOnly) {
        Optional<PageAddress> next = newKindsOnly
                ? frontier.next(true)
                : menu.entries().stream()
                        .filter(frontier::isWaiting)
                        .findFirst()
                        .or(() -> frontier.next(false))
                        .or(unlinked::next);
        next.ifPresent(address -> {
            if (traps.isGivenUp(address)) {
                ledger.skip(address, Ledger.TRAP);
            }
            visitOnce(address);
        });
        return next.isPresent();
    }

    /** Reads the links of one page outside --include; false if none is left. */
    boolean visitPassage() {
        Optional<PageAddress> next = passages.values().stream()
                .filter(address -> !settled.contains(address.key()))
                .findFirst();
        next.ifPresent(this::visitOnce);
        return next.isPresent();
    }

    void visitOnce(PageAddress address) {
        if (settle(address) && !ledger.hasSkipped(address)) {
            visit(address, false);
        }
    }

    private void visit(PageAddress asked, boolean listed) {
        PageLinks page;
        try {
            page = reader.read(asked);
        } catch (PageFailure failure) {
            failed(asked, listed, failure);
            return;
        }
        PageAddress landed = PageAddress.of(page.url()).orElse(asked);
        if (!gate.isOnSite(landed)) {
            ledger.skip(asked, Ledger.OFF_SITE);
            return;
        }
        titles.put(landed.key(), page.title());
        layouts.note(listed ? asked : landed, page.shapes());
        menu.learn(page, gate);
        boolean fresh = landed.key().equals(asked.key()) || settle(landed);
        traps.visited(asked, page.title(), follow(page, landed));
        Optional<PageAddress> canonical = canonical(page, landed);
        if (listed) {
            Stream.concat(Stream.of(landed), canonical.stream()).forEach(alias -> {
                settle(alias);
                frontier.keep(alias);
                aliases.same(alias, asked);
            });
            return;
        }
        aliases.moved(asked, landed);
        if (fresh && gate.permits(landed, "")) {
            canonical
                    .filter(other -> standsFor(other, landed))
                    .ifPresentOrElse(other -> aliases.moved(landed, other), () -> keep(landed));
        }
    }

    private void failed(PageAddress address, boolean listed, PageFailure failure) {
        if (failure.code() == FailureCode.NOT_HTML) {
            ledger.asset(address, "file", linkedFrom.get(address.key()));
        } else if (NO_PAGE.contains(failure.code())
                || NOT_FOUND.matcher(failure.message()).find()) {
            // A server may know only one of /about and /about/.
            frontier.takeRespelling(address)
                    .filter(other -> !listed && gate.permits(other, ""))
                    .ifPresentOrElse(
                            other -> visit(other, false),
                            () -> ledger.skip(address, failure.code().id()));
        } else {
            anyUnread = true;
            if (!listed) {
                keep(address);
            }
        }
        traps.visited(address, "", false);
    }

    private boolean follow(PageLinks page, PageAddress from) {
        boolean ledOn = false;
        for (PageLinks.Link link : page.links()) {
            Optional<PageAddress> address = PageAddress.of(link.url());
            ledOn |= address.isPresent() && offer(address.get(), link.text(), from);
        }
        return ledOn;
    }

    /** Some sites name the home page as every page's canonical address, which only a like title bears out. */
    private Optional<PageAddress> canonical(PageLinks page, PageAddress address) {
        return Optional.ofNullable(page.canonical())
                .flatMap(PageAddress::of)
                .map(gate::atHome)
                .filter(other -> !other.key().equals(address.key()) && gate.isOnSite(other))
                .filter(other -> !other.segments().isEmpty() || page.title().equals(titles.get(other.key())));
    }

    /** Visits a canonical address, which stands for the page unless it is broken or names the page in turn. */
    private boolean standsFor(PageAddress canonical, PageAddress page) {
        if (gate.wants(page) && (!gate.wants(canonical) || !gate.permits(canonical, ""))) {
            return false;
        }
        if (settled.contains(canonical.key())) {
            return frontier.hasKept(canonical);
        }
        int before = found.size();
        if (gate.permits(canonical, "")) {
            visitOnce(canonical);
        }
        return found.size() > before;
    }

    private void keep(PageAddress page) {
        if (gate.wants(page)) {
            found.put(page.key(), page);
            frontier.keep(page);
        }
    }

    private Stream<PageAddress> waiting() {
        Stream<PageAddress> files =
                unlinked.waiting().stream().filter(file -> !settled.contains(file.key()) && !frontier.isWaiting(file));
        return Stream.concat(frontier.waiting().stream(), files).filter(address -> !ledger.hasSkipped(address));
    }

    private boolean settle(PageAddress address) {
        frontier.take(address);
        return settled.add(address.key());
    }
}
