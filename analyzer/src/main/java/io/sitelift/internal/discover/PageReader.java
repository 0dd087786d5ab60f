package io.sitelift.internal.discover;

import io.sitelift.internal.error.SiteliftException;
import io.sitelift.internal.visit.PageFailure;
import io.sitelift.internal.visit.PageLinks;
import io.sitelift.internal.visit.SiteVisitor;
import java.time.Duration;
import java.time.Instant;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Opens pages at the pace that robots.txt asks for, and counts the visits. */
final class PageReader {
    private final SiteVisitor visitor;
    private final Supplier<Duration> delay;
    private final Consumer<String> progress;
    private Instant lastVisit = Instant.EPOCH;
    private int visits;
    private boolean anyRead;
    private @Nullable PageFailure firstFailure;
    private @Nullable Answered last;

    private record Answered(String url, PageLinks page) {}

    PageReader(SiteVisitor visitor, Supplier<Duration> delay, Consumer<String> progress) {
        this.visitor = visitor;
        this.delay = delay;
        this.progress = progress;
    }

    /** Asking for the same page twice in a row costs one visit. */
    PageLinks read(PageAddress address) {
        if (last != null && last.url().equals(address.url())) {
            return last.page();
        }
        waitUntil(lastVisit.plus(delay.get()));
        lastVisit = Instant.now();
        visits++;
        progress.accept(address.url());
        try {
            PageLinks page = visitor.links(address.url());
            anyRead = true;
            last = new Answered(address.url(), page);
            return page;
        } catch (PageFailure failure) {
            firstFailure = Objects.requireNonNullElse(firstFailure, failure);
            throw failure;
        }
    }

    int visits() {
        return visits;
    }

    /** Why the first page failed, if not one could be read. */
    Optional<PageFailure> totalFailure() {
        return anyRead ? Optional.empty() : Optional.ofNullable(firstFailure);
    }

    private static void waitUntil(Instant time) {
        try {
            Thread.sleep(Math.max(0, Duration.between(Instant.now(), time).toMillis()));
        } catch (InterruptedException e) {
            throw SiteliftException.interrupted(e);
        }
    }
}
