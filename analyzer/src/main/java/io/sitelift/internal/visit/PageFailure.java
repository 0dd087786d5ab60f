package io.sitelift.internal.visit;

import io.sitelift.internal.model.PageError;
import java.time.Duration;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One address could not be had. The message names the cause and the cure; the run goes on with the others. */
public final class PageFailure extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final FailureCode code;
    private final @Nullable Duration retryAfter;

    public PageFailure(FailureCode code, String message) {
        this(code, message, null);
    }

    private PageFailure(FailureCode code, String message, @Nullable Duration retryAfter) {
        super(message);
        this.code = code;
        this.retryAfter = retryAfter;
    }

    /** A fault that may pass, so that another attempt is worth making, no sooner than {@code retryAfter}. */
    static PageFailure passing(FailureCode code, String message, Duration retryAfter) {
        return new PageFailure(code, message, retryAfter);
    }

    public FailureCode code() {
        return code;
    }

    public String message() {
        return String.valueOf(getMessage());
    }

    public PageError toError(String url) {
        return new PageError(url, code.id(), message());
    }

    Optional<Duration> retryAfter() {
        return Optional.ofNullable(retryAfter);
    }
}
