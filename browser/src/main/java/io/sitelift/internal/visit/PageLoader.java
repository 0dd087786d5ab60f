package io.sitelift.internal.visit;

import io.sitelift.internal.browser.Answer;
import io.sitelift.internal.browser.BrowserException;
import io.sitelift.internal.browser.Tab;
import io.sitelift.internal.files.Resources;
import io.sitelift.internal.url.Url;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import java.util.function.Function;

/** One attempt at one page: follows it wherever it sends the browser, and refuses whatever is not that page. */
final class PageLoader {
    private static final int MOST_DOCUMENTS = 12;
    private static final Duration GLANCE = Duration.ofMillis(250);
    private static final String UNSEEN = Resources.text(PageLoader.class, "unseen.js");

    private final Tab tab;
    private final SiteAccess access;
    private final OpenPage page;

    PageLoader(Tab tab, SiteAccess access, Instant deadline) {
        this.tab = tab;
        this.access = access;
        page = new OpenPage(tab, access, deadline);
    }

    <T> T load(String url, Function<OpenPage, T> work) {
        String next = url;
        for (int document = 0; document < MOST_DOCUMENTS && tab.traffic().documents() < MOST_DOCUMENTS; document++) {
            try {
                if (!next.isEmpty()) {
                    String address = next;
                    next = "";
                    start(address);
                }
                PageFacts facts = arrive(url);
                next = page.strayed() ? url : facts.refreshTo();
                if (next.isEmpty()) {
                    check(url, facts);
                    T result = work.apply(page);
                    page.requireSameDocument();
                    access.login().noteSuccess();
                    return result;
                }
            } catch (BrowserException e) {
                if (e.kind() != BrowserException.Kind.NAVIGATED) {
                    throw e;
                }
            }
        }
        throw Faults.redirectLoop();
    }

    /** Loads the page without laying it out, and refuses it if it is past a limit. The tab is good for nothing after. */
    void checkSizeUnseen(String url) {
        tab.devTools().runAtStart(UNSEEN);
        start(url);
        page.enter();
        page.awaitMarkup();
        page.checkSize();
        page.settle();
        page.checkSize();
    }

    private void start(String url) {
        try {
            tab.startLoading(url);
        } catch (BrowserException e) {
            // The browser takes an error status without a body for a fault of the network.
            Optional<Answer> refusal = tab.traffic().document().filter(answer -> answer.status() >= 400);
            if (refusal.isPresent() && e.kind() != BrowserException.Kind.CRASHED) {
                Challenges.refuseByHeaders(refusal.get());
                throw Faults.ofStatus(refusal.get());
            }
            throw e;
        }
    }

    private PageFacts arrive(String url) {
        page.enter();
        Answer answer = page.answer();
        String type = page.contentType();
        if (answer.status() < 400 && !type.contains("html")) {
            throw Faults.notHtml(type);
        }
        page.awaitMarkup();
        PageFacts first = page.facts();
        while (access.options().headed()
                && page.hasTime()
                && Challenges.find(answer, first).isPresent()) {
            // A person may answer it in the window, which ends this document.
            tab.pause(GLANCE);
            first = page.facts();
        }
        Challenges.refuse(answer, first);
        if (answer.status() >= 400) {
            if (answer.status() == 401 || answer.status() == 403) {
                access.login().refuseLoginPage(page, url, first);
            }
            throw Faults.ofStatus(answer);
        }
        page.settle();
        return page.facts();
    }

    private void check(String url, PageFacts facts) {
        Challenges.refuse(page.answer(), facts);
        access.login().refuseLoginPage(page, url, facts);
        MissingPage.refuse(url, facts);
        if (facts.blank()) {
            throw Faults.emptyPage();
        }
        boolean sentHome = Url.of(facts.url()).place().isEmpty()
                && !Url.of(url).place().matches("(?i)(/(home|start|[a-z]{2})(\\.\\w+)?)?");
        if (sentHome || !Url.of(url).isOnSiteOf(facts.url())) {
            page.warn(
                    WarningCode.REDIRECTED,
                    "The address leads to " + Url.of(facts.url()).withoutQuery()
                            + ", which was recorded in its place. If the page is gone, remove it from site-config.json.");
        }
    }
}
