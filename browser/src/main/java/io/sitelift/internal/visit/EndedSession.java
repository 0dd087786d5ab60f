package io.sitelift.internal.visit;

import io.sitelift.internal.config.Authentication;
import io.sitelift.internal.url.Url;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Recognises a page that has no form, but says that the visitor is logged out and points to the login. */
final class EndedSession {
    private static final Wording WORDING = Wording.SHIPPED;
    private static final Pattern LOGGED_OUT = Pattern.compile(WORDING.politely(WORDING.loggedOut()));
    private static final Pattern LOG_IN = Pattern.compile("(?iu)(?<![a-z])" + Wording.anyOf(WORDING.logIn()));
    private static final Pattern OWN_ADDRESS =
            Pattern.compile("(?i).*(expired|time[-_]?out|(logg?|sign)(ed)?[-_]?out)[^/]*");

    private EndedSession() {}

    static boolean standsIn(OpenPage page, Authentication login, String asked, PageFacts facts) {
        // Whoever lists the notice itself wants to see it.
        return !OWN_ADDRESS.matcher(Url.of(asked).place()).matches()
                && saysSo(facts)
                && pointsToLogin(page, login, facts);
    }

    /** The phrase must open a sentence, which "If your session has expired" in a help text does not. */
    private static boolean saysSo(PageFacts facts) {
        return facts.noticeLines().stream()
                .flatMap(line -> Stream.of(line.split("[.!:|。–—]| - ")))
                .anyMatch(
                        sentence -> LOGGED_OUT.matcher(Wording.plain(sentence)).lookingAt());
    }

    private static boolean pointsToLogin(OpenPage page, Authentication login, PageFacts facts) {
        String loginPath = LoginPage.loginPath(login);
        for (PageLinks.Link link : page.links().links()) {
            String path = Url.of(link.url()).place();
            if (LOG_IN.matcher(path).find() || (!loginPath.isEmpty() && loginPath.equals(path))) {
                return true;
            }
        }
        // A link or a button says "Log in", or the words around it do.
        return facts.noticeLines().stream().anyMatch(LOG_IN.asPredicate());
    }
}
