package io.sitelift.internal.visit;

import io.sitelift.internal.model.PageError;
import java.time.Duration;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One address could not be had. The message names the cause and the cure; the run goes on with the others. */
public final class PageFailure extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final FailureCode code;
    private final int status;
    private String finding = "";
    private final @Nullable Duration retryAfter;

    public PageFailure(FailureCode code, String message) {
        this(code, message, null, 0);
    }

    private PageFailure(FailureCode code, String message, @Nullable Duration retryAfter, int status) {
        super(message);
        this.status = status;
        this.code = code;
        this.retryAfter = retryAfter;
    }

    /** For a caller that has cures of its own, and needs the {@link #finding()} alone. */
    static PageFailure of(FailureCode code, String finding, String cure) {
        PageFailure failure = new PageFailure(code, finding + " " + cure);
        failure.finding = finding;
        return failure;
    }

    /** What a bot challenge was known by; empty for other failures. */
    public String finding() {
        return finding;
    }

    /** A fault that may pass, so that another attempt is worth making, no sooner than {@code retryAfter}. */
    static PageFailure passing(FailureCode code, String message, Duration retryAfter) {
        return new PageFailure(code, message, retryAfter, 0);
    }

    public FailureCode code() {
        return code;
    }

    public String message() {
        return String.valueOf(getMessage());
    }

    public PageError toError(String url, boolean recorded) {
        return new PageError(url, code.id(), message(), recorded);
    }

    /** The same, as the answer with this HTTP status. */
    PageFailure withStatus(int other) {
        return new PageFailure(code, message(), retryAfter, other);
    }

    /** 0 where no answer caused it. */
    public int status() {
        return status;
    }

    /** The same with other words, as its last report. */
    PageFailure reworded(String message) {
        PageFailure last = new PageFailure(code, message, null, status);
        last.finding = finding;
        return last;
    }

    Optional<Duration> retryAfter() {
        return Optional.ofNullable(retryAfter);
    }
}
