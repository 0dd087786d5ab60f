package io.sitelift.internal.browser;

import com.microsoft.playwright.PlaywrightException;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The browser could not do what it was asked. */
public final class BrowserException extends RuntimeException {
    private static final long serialVersionUID = 1L;
    private static final Pattern NETWORK_ERROR = Pattern.compile("net::(ERR_\\w+)");

    /** What went wrong, as far as a caller can act on it. */
    public enum Kind {
        /** The time given to {@link Chromium#within} ran out. */
        TIMED_OUT,
        /** The page's process or the whole browser is gone. */
        CRASHED,
        /** Another document replaced the one being worked on. */
        NAVIGATED,
        /** The address gives a file to save, not a page. */
        DOWNLOAD,
        /** Chromium names the cause in {@link #networkError()}. */
        NETWORK,
        OTHER
    }

    private final Kind kind;

    BrowserException(Kind kind, String message, @Nullable Throwable cause) {
        super(message, cause);
        this.kind = kind;
    }

    /** For a caller that finds out by itself that the document was replaced. */
    public static BrowserException navigated() {
        return new BrowserException(Kind.NAVIGATED, "Another document has replaced the page", null);
    }

    public Kind kind() {
        return kind;
    }

    /** Chromium's name for a network fault, such as ERR_CONNECTION_RESET; empty for other faults. */
    public String networkError() {
        Matcher name = NETWORK_ERROR.matcher(String.valueOf(getMessage()));
        return name.find() ? name.group(1) : "";
    }

    /** Makes a call to Playwright, turning its exception into this one. */
    static <T> T translating(Supplier<T> call) {
        try {
            return call.get();
        } catch (PlaywrightException e) {
            String summary = summary(e);
            throw new BrowserException(kindOf(summary), summary, e);
        }
    }

    static void attempt(Runnable call) {
        translating(() -> {
            call.run();
            return true;
        });
    }

    /** Only the first line: the call log after it may quote what was typed into a field. */
    static String summary(PlaywrightException e) {
        String message = String.valueOf(e.getMessage()).replaceFirst("^Error \\{\\s*message='", "");
        return message.lines().findFirst().orElse("").strip();
    }

    private static Kind kindOf(String message) {
        if (message.contains("Download is starting")) {
            return Kind.DOWNLOAD;
        }
        if (NETWORK_ERROR.matcher(message).find()) {
            return Kind.NETWORK;
        }
        if (message.matches(
                "(?i).*(context was destroyed|cannot find context|target navigated|by another navigation"
                        + "|no frame for given id|not attached to an active page|promise was collected|frame was detached).*")) {
            return Kind.NAVIGATED;
        }
        return message.matches("(?i).*(crashed|closed|failed to (read|send) message).*") ? Kind.CRASHED : Kind.OTHER;
    }
}
