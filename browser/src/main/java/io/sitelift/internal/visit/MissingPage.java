package io.sitelift.internal.visit;

import io.sitelift.internal.url.Url;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Recognises a page that says "not found", or shows a server's fault, under a status of success. */
final class MissingPage {
    private static final Wording WORDING = Wording.SHIPPED;
    private static final Pattern NOT_FOUND = Pattern.compile(WORDING.politely(WORDING.notFound()) + "( 404)?");
    private static final Pattern SERVER_FAULT = Pattern.compile(Wording.anyOf(WORDING.serverFaults()));
    private static final Pattern ERROR_ADDRESS =
            Pattern.compile("(?i).*/(error[-_]?)?(404|(page[-_]?)?not[-_]?found)([-_]\\w+)?(\\.\\w+)?");
    /** An article about missing pages has more to say than an error page. */
    private static final int LONGEST_ERROR_PAGE = 1500;

    private MissingPage() {}

    static void refuse(String asked, PageFacts facts) {
        // Whoever lists the error page itself wants to see it.
        if (ERROR_ADDRESS.matcher(Url.of(asked).place()).matches()) {
            return;
        }
        if (facts.contentLength() < LONGEST_ERROR_PAGE
                && SERVER_FAULT.matcher(Wording.plain(facts.textStart())).lookingAt()) {
            throw new PageFailure(
                    FailureCode.SOFT_ERROR,
                    "The server reported success, but shows an error or a notice of maintenance. Run the command again later, or tell the site's owner.");
        }
        boolean sentToErrorPage =
                ERROR_ADDRESS.matcher(Url.of(facts.url()).place()).matches();
        boolean saysSo = Stream.concat(Stream.of(facts.title()), facts.headings().stream())
                .anyMatch(MissingPage::saysNotFound);
        if (sentToErrorPage || (saysSo && facts.contentLength() < LONGEST_ERROR_PAGE)) {
            throw new PageFailure(
                    FailureCode.SOFT_404,
                    "The server reported success, but shows its page for \"not found\"."
                            + " Correct the page's url in site-config.json, or remove the page.");
        }
    }

    /** The whole text, or one whole part of a title such as "Not found | Shop", must be such a phrase. */
    static boolean saysNotFound(String text) {
        return Stream.of(text.split("[|–—·•:»]| - "))
                .map(Wording::plain)
                .anyMatch(part -> NOT_FOUND.matcher(part).matches());
    }
}
