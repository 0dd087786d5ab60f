package io.sitelift.internal.visit;

import io.sitelift.internal.browser.Answer;
import io.sitelift.internal.browser.Fetched;
import io.sitelift.internal.browser.Tab;
import io.sitelift.internal.config.Viewport;
import io.sitelift.internal.project.Project;
import io.sitelift.internal.url.Url;
import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;

/**
 * Visits addresses with the project's login, headers, proxy and pace. It belongs to one thread, and starts its browser
 * on first use. Each method throws {@link PageFailure} for an address that cannot be had.
 */
public final class SiteVisitor implements AutoCloseable {
    private static final int MOST_ATTEMPTS = 4;
    private static final int MOST_ATTEMPTS_AFTER_CRASH = 2;
    private static final Duration FIRST_BACK_OFF = Duration.ofMillis(500);
    private static final Duration LONGEST_MEASURING = Duration.ofSeconds(20);

    private final SiteAccess access;
    private final boolean ownsAccess;
    private final WorkingBrowser browser;
    private boolean resized;

    SiteVisitor(SiteAccess access, boolean ownsAccess) {
        this.access = access;
        this.ownsAccess = ownsAccess;
        browser = new WorkingBrowser(access);
    }

    /** A command's only visitor. For several, see {@link SiteAccess#visitor()}. */
    public static SiteVisitor open(Project project, VisitOptions options) {
        return new SiteVisitor(SiteAccess.open(project, options), true);
    }

    /** Any file's bytes. A status such as 404 is returned; only one that may pass is retried, and then thrown. */
    public Fetched fetch(String url, int maxBytes) {
        return withRetries(url, (tab, deadline) -> {
            Fetched fetched = tab.fetch(access.toServed(url), maxBytes);
            Answer answer = fetched.answer();
            Challenges.refuseByHeaders(answer);
            if (Faults.mayPass(answer)) {
                throw Faults.ofStatus(answer);
            }
            return new Fetched(
                    new Answer(access.toConfigured(answer.url()), answer.status(), answer.headers()),
                    fetched.body(),
                    fetched.truncated());
        });
    }

    public PageLinks links(String url) {
        PageLinks found = visit(url, OpenPage::links);
        String canonical = found.canonical();
        return new PageLinks(
                access.forRecord(found.url()),
                canonical == null ? null : access.forRecord(canonical),
                access.forRecord(found.title()),
                found.links().stream()
                        .map(link -> new PageLinks.Link(access.forRecord(link.url()), link.text(), link.place()))
                        .toList(),
                found.shapes());
    }

    /** Loads a page, makes sure that it is the one asked for, and hands it to {@code work}, which may be repeated. */
    public <T> T visit(String url, Function<OpenPage, T> work) {
        return visit(url, access.window(), work);
    }

    /** The same in a window of another size. */
    public <T> T visit(String url, Viewport window, Function<OpenPage, T> work) {
        try {
            return withRetries(url, (tab, deadline) -> {
                boolean unusual = !window.equals(access.window());
                if (unusual || resized) {
                    tab.resize(window.width(), window.height());
                }
                resized = unusual;
                return new PageLoader(tab, access, deadline).load(access.toServed(url), work);
            });
        } catch (PageFailure failure) {
            throw failure.code() == FailureCode.BROWSER_CRASHED ? excess(url).orElse(failure) : failure;
        }
    }

    @Override
    public void close() {
        browser.close();
        if (ownsAccess) {
            access.close();
        }
    }

    /** Laying out a page that is past a limit may crash the browser before the page can be measured. */
    private Optional<PageFailure> excess(String url) {
        Duration limit = Collections.min(List.of(access.options().timeout(), LONGEST_MEASURING));
        try {
            browser.prepare();
            access.turns().await(url);
            return browser.use(url, limit, tab -> {
                new PageLoader(tab, access, Instant.now().plus(limit)).checkSizeUnseen(access.toServed(url));
                return Optional.empty();
            });
        } catch (PageFailure failure) {
            return Optional.of(failure).filter(found -> PageLimits.isExcess(found.code()));
        } finally {
            browser.dropTab();
        }
    }

    private <T> T withRetries(String url, BiFunction<Tab, Instant, T> work) {
        if (!Url.of(url).isWeb()) {
            throw new PageFailure(
                    FailureCode.BAD_URL,
                    "This is not an http or https address. Correct the page's url in site-config.json.");
        }
        Duration left = access.options().timeout();
        boolean loggedInAgain = false;
        for (int attempt = 1; ; attempt++) {
            browser.prepare();
            access.turns().await(url);
            Instant deadline = Instant.now().plus(left);
            try {
                return browser.use(url, left, tab -> work.apply(tab, deadline));
            } catch (PageFailure failure) {
                left = Duration.between(Instant.now(), deadline);
                if (failure.code() == FailureCode.LOGIN_REQUIRED && !loggedInAgain && browser.renewLogin()) {
                    loggedInAgain = true;
                    continue;
                }
                // The pause holds for the host's other pages, whether or not this one is tried again.
                failure.retryAfter().ifPresent(asked -> access.turns().hold(url, asked));
                Duration pause = pauseBeforeRetry(failure, attempt, left);
                Turns.sleep(pause);
                left = left.minus(pause);
            }
        }
    }

    /** Throws the failure where no further attempt is due, or none fits into the time that is left. */
    private Duration pauseBeforeRetry(PageFailure failure, int attempt, Duration left) {
        int most = failure.code() == FailureCode.BROWSER_CRASHED ? MOST_ATTEMPTS_AFTER_CRASH : MOST_ATTEMPTS;
        Duration backOff = FIRST_BACK_OFF.multipliedBy(1L << (attempt - 1));
        return failure.retryAfter()
                .map(asked -> Collections.max(List.of(asked, backOff)))
                .filter(pause -> attempt < most && pause.plusSeconds(1).compareTo(left) < 0)
                .orElseThrow(() -> failure.reworded(access.forRecord(failure.message())));
    }
}
