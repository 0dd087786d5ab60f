package io.sitelift.internal.visit;

import java.util.Locale;

/** Why a page has no new result. The ids are written to error.json, and users' scripts rely on them. */
public enum FailureCode {
    BAD_URL,
    UNREACHABLE,
    CONNECTION_DROPPED,
    CERTIFICATE,
    PROXY,
    HTTP_ERROR,
    RATE_LIMITED,
    SOFT_404,
    SOFT_ERROR,
    REDIRECT_LOOP,
    NOT_HTML,
    EMPTY_PAGE,
    LOGIN_REQUIRED,
    LOGIN_FAILED,
    BOT_CHALLENGE,
    TIMEOUT,
    BROWSER_CRASHED,
    BROWSER_ERROR,
    TOO_TALL,
    TOO_MANY_NODES,
    TOO_DEEP,
    TOO_MUCH_TEXT,
    ENDLESS_SCROLL,
    OUT_OF_MEMORY,
    NOT_RECORDED,
    ANALYSIS_FAILED;

    public String id() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
