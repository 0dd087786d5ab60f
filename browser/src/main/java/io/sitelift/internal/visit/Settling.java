package io.sitelift.internal.visit;

import io.sitelift.internal.browser.Traffic;
import io.sitelift.internal.url.Url;
import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;

/** Waits until a page is done, by what it is doing and never by the clock alone: a static page is done at once. */
final class Settling {
    private static final Duration GLANCE = Duration.ofMillis(15);
    private static final Set<String> FILES = Set.of("document", "stylesheet", "script", "image", "font");
    private static final Set<String> DATA = Set.of("xhr", "fetch");
    private static final Duration FILE_PATIENCE = Duration.ofSeconds(15);
    /** Data that takes longer is probably a long poll. */
    private static final Duration DATA_PATIENCE = Duration.ofSeconds(6);
    /** For a page that has nothing to show until its request is answered. */
    private static final Duration EMPTY_PATIENCE = Duration.ofSeconds(25);
    /** An answer that goes on longer is probably a stream. */
    private static final Duration STREAM_PATIENCE = Duration.ofSeconds(2);
    /** An address asked for more often is being polled. */
    private static final int POLLING = 3;

    private static final int MOST_WAITS = 15;
    private static final int NEWS_GLANCES = 6;
    private static final int LOOK_AHEAD_MS = 5000;

    private static final int EMPTY_LOOK_AHEAD_MS = 15_000;

    private final OpenPage page;
    private final Instant lastWait;
    private final Duration longestPatience;
    private boolean empty;

    Settling(OpenPage page, Instant deadline) {
        this.page = page;
        Duration time = Duration.between(Instant.now(), deadline);
        // The rest of the time is for the record itself.
        lastWait = deadline.minus(time.dividedBy(3));
        longestPatience = time.dividedBy(2);
    }

    boolean hasTime() {
        return Instant.now().isBefore(lastWait);
    }

    /** Waits until the HTML is read. Half a page must not pass for a whole one, so only the timeout ends this. */
    void awaitMarkup() {
        Instant patience = Instant.now().plus(Collections.min(List.of(FILE_PATIENCE, longestPatience)));
        while (state().parsing()) {
            PageLimits.check(page.world().call(PageLimits.Size.class, "size", true));
            if (Instant.now().isAfter(patience)
                    && !awaitsOnly(request -> true)
                    && !page.world().call(PageFacts.class, "facts", List.of()).blank()) {
                giveUp();
                return;
            }
            page.world().run("parsed", 250);
        }
    }

    void settle() {
        awaitRequests();
        page.world().run("lookAhead", empty ? EMPTY_LOOK_AHEAD_MS : LOOK_AHEAD_MS);
        for (int waits = 0; waits < MOST_WAITS && hasTime(); ) {
            int requests = page.tab().traffic().requests();
            Hurried hurried = page.world().call(Hurried.class, "hurry");
            // The news of a request may come after the script that made it has returned.
            for (int glance = 0;
                    !hurried.done()
                            && glance < NEWS_GLANCES
                            && page.tab().traffic().requests() == requests;
                    glance++) {
                page.tab().pause(GLANCE);
            }
            boolean waited = await(List.of());
            if (hurried.done() && !waited) {
                return;
            }
            waits += waited ? 1 : 0;
        }
        page.warn(
                WarningCode.NOT_SETTLED,
                "The page never stopped loading. Look at the picture; if something is"
                        + " missing, record it again with --force and a longer --timeout.");
    }

    /** What is open now may answer a click or a scroll, so it is awaited even if it looks like a poll. */
    void awaitRequests() {
        state();
        await(page.tab().traffic().open().stream().map(Traffic.Open::url).toList());
    }

    /** Says whether there was anything to wait for. */
    private boolean await(List<String> prompted) {
        Instant start = Instant.now();
        for (boolean waited = false; ; waited = true) {
            State state = state();
            boolean awaited = !awaitsOnly(request -> !isWorthWaitingFor(request, state.empty())
                    || (request.timesAsked() >= POLLING
                            && (!prompted.contains(request.url()) || isOver(start, STREAM_PATIENCE))));
            boolean unexplained = state.loading()
                    && awaitsOnly(request -> !FILES.contains(request.type()))
                    && !isOver(start, STREAM_PATIENCE);
            if (!hasTime() || !(awaited || unexplained)) {
                noteUnfinished(state);
                return waited;
            }
            page.tab().pause(GLANCE);
        }
    }

    private static boolean isOver(Instant start, Duration time) {
        return Instant.now().isAfter(start.plus(time));
    }

    private void noteUnfinished(State state) {
        // A page that sends the browser on is not done before the next one has come, however long that takes.
        while (!awaitsOnly(request -> !request.type().equals(Traffic.Open.PAGE) || request.answered())) {
            page.tab().pause(GLANCE);
        }
        page.requireSameDocument();
        if (!awaitsOnly(request -> !FILES.contains(request.type()) || request.timesAsked() >= POLLING)
                && state.loading()) {
            giveUp();
        } else {
            warnOfOpen(
                    request -> DATA.contains(request.type()) && !request.answered() && request.timesAsked() < POLLING);
        }
    }

    private void giveUp() {
        warnOfOpen(request -> FILES.contains(request.type()) || request.type().equals(Traffic.Open.PAGE));
        page.tab().devTools().stopLoading();
        page.world().run("announceLoad");
    }

    private void warnOfOpen(Predicate<Traffic.Open> matters) {
        page.tab().traffic().open().stream()
                .filter(matters)
                .findFirst()
                .ifPresent(request -> page.warn(
                        WarningCode.NOT_SETTLED,
                        "The page was still waiting for "
                                + Url.of(request.url()).withoutQuery()
                                + ". Look at the picture; if something is missing, record it again with --force when the"
                                + " server is less busy."));
    }

    private boolean awaitsOnly(Predicate<Traffic.Open> kind) {
        return page.tab().traffic().open().stream().allMatch(kind);
    }

    private boolean isWorthWaitingFor(Traffic.Open request, boolean pageIsEmpty) {
        boolean data = DATA.contains(request.type());
        if (!data && !FILES.contains(request.type())) {
            return false;
        }
        Duration patience = data ? (request.answered() ? STREAM_PATIENCE : DATA_PATIENCE) : FILE_PATIENCE;
        if (pageIsEmpty && !request.answered()) {
            patience = EMPTY_PATIENCE;
        }
        return request.age().compareTo(Collections.min(List.of(patience, longestPatience))) < 0;
    }

    private State state() {
        State state = page.world().call(State.class, "state");
        page.requireSameDocument();
        page.answer();
        empty = state.empty();
        return state;
    }

    /**
     * How far the document is.
     *
     * @param loading whether its load event, a picture or a font is still to come
     * @param empty whether it has next to no text yet
     */
    record State(String contentType, boolean parsing, boolean loading, boolean empty) {}

    /**
     * The outcome of running the page's timers early.
     *
     * @param done false if it stopped to let a request be answered
     */
    record Hurried(boolean done) {}
}
