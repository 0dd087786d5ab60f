package io.sitelift.internal.visit;

import io.sitelift.internal.browser.Answer;
import io.sitelift.internal.browser.BrowserException;
import java.time.Duration;
import java.time.Instant;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.util.Set;
import java.util.regex.Pattern;

/** Puts a server's refusal or a browser's fault into words. */
final class Faults {
    private static final Set<Integer> BUSY = Set.of(429, 503);
    private static final Set<Integer> PASSING = Set.of(408, 502, 504);
    private static final Pattern DROPPED = Pattern.compile("ERR_(CONNECTION_(RESET|CLOSED|ABORTED)|EMPTY_RESPONSE"
            + "|CONTENT_LENGTH_MISMATCH|INCOMPLETE_CHUNKED_ENCODING|INVALID_CHUNKED_ENCODING|HTTP2_.*|NETWORK_CHANGED"
            + "|INVALID_HTTP_RESPONSE|RESPONSE_HEADERS_TRUNCATED|SOCKET_NOT_CONNECTED)");

    private Faults() {}

    static boolean mayPass(Answer answer) {
        return BUSY.contains(answer.status()) || PASSING.contains(answer.status());
    }

    static PageFailure ofStatus(Answer answer) {
        return explained(answer).withStatus(answer.status());
    }

    private static PageFailure explained(Answer answer) {
        int status = answer.status();
        String said = "The server answered HTTP " + status;
        if (mayPass(answer)) {
            Duration wait = retryAfter(answer.header("retry-after"), Instant.now());
            String asked = wait.isZero() ? "" : " and asked for a pause of " + wait.toSeconds() + " s";
            return PageFailure.passing(
                    status == 429 ? FailureCode.RATE_LIMITED : FailureCode.HTTP_ERROR,
                    said + asked + ". Run the command again later, with a lower --rate or a longer --timeout.",
                    wait);
        }
        return switch (status) {
            case 401 -> basicAuthNeeded();
            case 407 -> ofNetwork("ERR_PROXY_AUTH_REQUESTED");
            case 403 ->
                new PageFailure(
                        FailureCode.HTTP_ERROR,
                        said + " (forbidden). Log in with --auth, or ask the"
                                + " site's owner for a header that is let through and set it in browser.headers.");
            case 404, 410 ->
                new PageFailure(
                        FailureCode.HTTP_ERROR,
                        said + " (not found). Correct the page's url in site-config.json, or remove the page.");
            default ->
                new PageFailure(
                        FailureCode.HTTP_ERROR,
                        said + ". Open the address in a browser, and run the command again once it works there.");
        };
    }

    static PageFailure ofBrowser(BrowserException fault, Duration timeout) {
        return switch (fault.kind()) {
            case TIMED_OUT -> timeout(timeout);
            case CRASHED ->
                PageFailure.passing(
                        FailureCode.BROWSER_CRASHED,
                        "The browser crashed on this page."
                                + " It may have run out of memory: try again with --workers 1.",
                        Duration.ZERO);
            case DOWNLOAD -> notHtml("a download");
            case NETWORK -> ofNetwork(fault.networkError());
            case NAVIGATED -> redirectLoop();
            case OTHER ->
                new PageFailure(
                        FailureCode.BROWSER_ERROR,
                        "The browser could not record this page ("
                                + String.valueOf(fault.getMessage())
                                        .lines()
                                        .findFirst()
                                        .orElse("")
                                + "). Watch it with --headed to see why.");
        };
    }

    static PageFailure ofNetwork(String name) {
        if (DROPPED.matcher(name).matches()) {
            return PageFailure.passing(
                    FailureCode.CONNECTION_DROPPED,
                    "The server dropped the connection (" + name
                            + "). Run the command again later, or with a lower --rate.",
                    Duration.ZERO);
        }
        if (name.matches("ERR_(CERT|SSL)_.*")) {
            return new PageFailure(
                    FailureCode.CERTIFICATE,
                    "The site's certificate or encryption was refused (" + name
                            + "). For a staging site that you trust, set browser.acceptInvalidCertificates to true.");
        }
        if (name.matches(".*(PROXY|TUNNEL|SOCKS).*")) {
            return new PageFailure(
                    FailureCode.PROXY,
                    "The proxy did not pass the request on (" + name
                            + "). Check the server, username and password under browser.proxy.");
        }
        return switch (name) {
            case "ERR_TOO_MANY_REDIRECTS" -> redirectLoop();
            case "ERR_INVALID_AUTH_CREDENTIALS" -> basicAuthNeeded();
            case "ERR_ABORTED" -> notHtml("no content");
            case "ERR_UNSAFE_PORT" ->
                new PageFailure(
                        FailureCode.UNREACHABLE,
                        "Browsers refuse to connect to this port (" + name + "). Serve the site on another one.");
            default ->
                new PageFailure(
                        FailureCode.UNREACHABLE,
                        "The server could not be reached (" + name
                                + "). Check the address and your network or VPN; behind a proxy, set browser.proxy.");
        };
    }

    static PageFailure timeout(Duration limit) {
        return new PageFailure(
                FailureCode.TIMEOUT,
                "The page was not done within " + limit.toSeconds()
                        + " s: the server is slow, or a script never ends. Allow more time with --timeout SECONDS.");
    }

    static PageFailure notHtml(String what) {
        return new PageFailure(
                FailureCode.NOT_HTML,
                "The address gives " + what + ", not an HTML page. Remove it from pages in site-config.json.");
    }

    static PageFailure emptyPage() {
        return new PageFailure(
                FailureCode.EMPTY_PAGE,
                "The page shows nothing. Its script may have failed, or may"
                        + " need a host that cannot be reached from here. Watch it with --headed to see why.");
    }

    static PageFailure redirectLoop() {
        return new PageFailure(
                FailureCode.REDIRECT_LOOP,
                "The page redirects or reloads without end. If it waits for a"
                        + " cookie or a login, set browser.cookies or use --auth; else remove it from site-config.json.");
    }

    /** RFC 9110, section 10.2.3: a number of seconds, or a date. Anything else asks for no pause. */
    static Duration retryAfter(String header, Instant now) {
        String value = header.strip();
        if (value.matches("\\d{1,9}")) {
            return Duration.ofSeconds(Long.parseLong(value));
        }
        try {
            Instant then = ZonedDateTime.parse(value, DateTimeFormatter.RFC_1123_DATE_TIME)
                    .toInstant();
            return then.isAfter(now) ? Duration.between(now, then) : Duration.ZERO;
        } catch (DateTimeParseException noDate) {
            return Duration.ZERO;
        }
    }

    private static PageFailure basicAuthNeeded() {
        return new PageFailure(
                FailureCode.LOGIN_REQUIRED,
                "The server answered HTTP 401 and wants a login. Set or"
                        + " correct browser.basicAuth in site-config.json; for a login form, use --auth.");
    }
}
