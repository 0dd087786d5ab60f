package io.sitelift.internal.discover;

import crawlercommons.robots.BaseRobotRules;
import crawlercommons.robots.SimpleRobotRules;
import crawlercommons.robots.SimpleRobotRulesParser;
import io.sitelift.internal.browser.Fetched;
import io.sitelift.internal.visit.PageFailure;
import io.sitelift.internal.visit.SiteVisitor;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;

/** A site's robots.txt. */
final class Robots {
    /** RFC 9309 asks a crawler to read at least 500 KiB. */
    private static final int MOST_BYTES = 1 << 20;

    private static final Duration LONGEST_DELAY = Duration.ofSeconds(10);

    private final BaseRobotRules rules;
    private final boolean binding;

    private Robots(BaseRobotRules rules, boolean binding) {
        this.rules = rules;
        this.binding = binding;
    }

    /** Throws {@link PageFailure} where the site itself cannot be reached. */
    static Robots of(String origin, SiteVisitor visitor, boolean ownSite, Consumer<String> warnings) {
        String url = origin + "/robots.txt";
        int status;
        try {
            Fetched file = visitor.fetch(url, MOST_BYTES);
            status = file.status();
            if (status / 100 == 2) {
                SimpleRobotRulesParser parser = new SimpleRobotRulesParser(Long.MAX_VALUE, 0);
                return new Robots(
                        parser.parseContent(url, file.body(), file.contentType(), List.of("sitelift")), !ownSite);
            }
        } catch (PageFailure failure) {
            status = switch (failure.code()) {
                case UNREACHABLE, CERTIFICATE, PROXY, BOT_CHALLENGE, LOGIN_FAILED -> throw failure;
                case REDIRECT_LOOP -> 404;
                default -> 503;
            };
        }
        // By RFC 9309 a missing file allows everything, and a server's fault allows nothing.
        boolean closed = status >= 500 && !ownSite;
        if (closed) {
            warnings.accept(
                    "The server fails on " + url + ", which forbids crawling. If the site is yours, add --own-site.");
        }
        return new Robots(new SimpleRobotRules(SimpleRobotRules.RobotRulesMode.ALLOW_NONE), closed);
    }

    boolean allows(PageAddress address) {
        return !binding || rules.isAllowed(address.url());
    }

    List<String> sitemaps() {
        return rules.getSitemaps();
    }

    /** The least time from one visit to the next. */
    Duration delay() {
        return binding && rules.getCrawlDelay() > 0
                ? Collections.min(List.of(LONGEST_DELAY, Duration.ofMillis(rules.getCrawlDelay())))
                : Duration.ZERO;
    }
}
