package io.sitelift.internal.browser;

import com.microsoft.playwright.Page;
import com.microsoft.playwright.PlaywrightException;
import com.microsoft.playwright.Request;
import com.microsoft.playwright.Response;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What a tab has asked the network for since it last started to load a page. */
public final class Traffic {
    private static final int MOST_REMEMBERED = 10_000;

    private static final Pattern CACHE_BUSTER = Pattern.compile("[=?](0\\.\\d{6,}|1\\d{12})");

    private final Page page;
    private final Map<Request, Open> open = new LinkedHashMap<>();
    private final Map<String, Integer> timesAsked = new LinkedHashMap<>();
    private final Set<String> addresses = new LinkedHashSet<>();
    private final List<Failed> failed = new ArrayList<>();
    private @Nullable Answer document;
    private String documentFault = "";
    private int documents;
    private int requests;

    Traffic(Page page) {
        this.page = page;
        page.onRequest(this::asked);
        page.onResponse(this::answered);
        page.onRequestFinished(open::remove);
        page.onRequestFailed(this::broke);
    }

    /** The latest answer for the tab's own document, redirects aside. */
    public Optional<Answer> document() {
        return Optional.ofNullable(document);
    }

    /** Chromium's name for the fault that ended the latest request for the tab's own document, or nothing. */
    public String documentFault() {
        return documentFault;
    }

    /** How many documents the tab has received. More than one means that a page sent the browser on. */
    public int documents() {
        return documents;
    }

    /** How many requests the tab has made in its life. */
    public int requests() {
        return requests;
    }

    public List<Open> open() {
        return List.copyOf(open.values());
    }

    public List<Failed> failed() {
        return List.copyOf(failed);
    }

    List<String> addresses() {
        return List.copyOf(addresses);
    }

    void reset() {
        open.clear();
        timesAsked.clear();
        addresses.clear();
        failed.clear();
        document = null;
        documentFault = "";
        documents = 0;
    }

    private void asked(Request request) {
        requests++;
        if (addresses.size() < MOST_REMEMBERED) {
            int times = timesAsked.merge(purpose(request), 1, Integer::sum);
            addresses.add(request.url());
            String type = isOwnDocument(request) ? Open.PAGE : request.resourceType();
            open.put(request, new Open(request.url(), type, System.nanoTime(), false, times));
        }
    }

    /** What makes two requests the same question: a poll differs only in a time stamp or a random number. */
    private static String purpose(Request request) {
        if (!request.resourceType().matches("xhr|fetch")) {
            return request.url();
        }
        return CACHE_BUSTER.matcher(request.url()).replaceAll("=") + " " + Arrays.hashCode(request.postDataBuffer());
    }

    private void answered(Response response) {
        Request request = response.request();
        open.computeIfPresent(
                request, (key, was) -> new Open(was.url(), was.type(), System.nanoTime(), true, was.timesAsked()));
        boolean redirect = response.status() / 100 == 3 && response.headers().containsKey("location");
        if (isOwnDocument(request) && !redirect) {
            document = new Answer(response.url(), response.status(), response.headers());
            documentFault = "";
            documents++;
            open.keySet().retainAll(Set.of(request));
            failed.clear();
        } else if (response.status() >= 400) {
            note(request, response.status());
        }
    }

    private void broke(Request request) {
        open.remove(request);
        String fault = String.valueOf(request.failure()).replace("net::", "");
        if (fault.equals("ERR_ABORTED")) {
            return;
        }
        if (isOwnDocument(request)) {
            documentFault = fault;
        } else {
            note(request, 0);
        }
    }

    private void note(Request request, int status) {
        if (failed.size() < MOST_REMEMBERED) {
            failed.add(new Failed(request.url(), request.resourceType(), status));
        }
    }

    private boolean isOwnDocument(Request request) {
        try {
            return request.isNavigationRequest() && request.frame().equals(page.mainFrame());
        } catch (PlaywrightException frameNotYetKnown) {
            return false;
        }
    }

    /**
     * A request that has not ended.
     *
     * @param type {@link #PAGE}, or Chromium's name for the kind of resource
     * @param sinceNanos when it was sent or, once {@code answered}, when the answer began
     * @param timesAsked how often the page has asked the same
     */
    public record Open(String url, String type, long sinceNanos, boolean answered, int timesAsked) {
        public static final String PAGE = "page";

        public Duration age() {
            return Duration.ofNanos(System.nanoTime() - sinceNanos);
        }
    }

    /** A resource that did not arrive. The status is 0 where no server answered. */
    public record Failed(String url, String type, int status) {}
}
