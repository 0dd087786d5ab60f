package io.sitelift.internal.visit;

import io.sitelift.internal.browser.Answer;
import io.sitelift.internal.files.Fields;
import io.sitelift.internal.files.Json;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Recognises the pages with which bot defences stop a browser. Sitelift neither solves nor evades them. */
final class Challenges {
    private static final List<Provider> PROVIDERS =
            Json.resource(Challenges.class, "challenges.json", Providers.class).providers();
    /** A page with more to read than this is a real one, even if it holds a captcha. */
    private static final int LONGEST_CHALLENGE = 1200;

    private Challenges() {}

    static List<String> selectors() {
        return PROVIDERS.stream()
                .flatMap(provider -> Stream.concat(provider.selectors().stream(), provider.widgets().stream()))
                .toList();
    }

    static void refuseByHeaders(Answer answer) {
        refuse(PROVIDERS.stream().filter(provider -> provider.announces(answer)).findFirst(), answer, List.of());
    }

    static void refuse(Answer answer, PageFacts facts) {
        refuse(find(answer, facts), answer, facts.matching());
    }

    static Optional<Provider> find(Answer answer, PageFacts facts) {
        return PROVIDERS.stream()
                .filter(provider -> provider.announces(answer)
                        || (facts.contentLength() < LONGEST_CHALLENGE && provider.shows(answer, facts)))
                .findFirst();
    }

    private static void refuse(Optional<Provider> provider, Answer answer, List<String> elements) {
        if (provider.isPresent()) {
            throw PageFailure.of(
                    FailureCode.BOT_CHALLENGE,
                    provider.get().name()
                            + " showed a bot challenge in place of the page (signals: "
                            + provider.get().signals(answer, elements)
                            + ").",
                    "Sitelift does not solve or evade challenges."
                            + " The site's owner has these ways in: an allow-listed header (browser.headers); a saved login"
                            + " (--auth --headed); --headed, to answer it in person; a browser recipe (browser.userAgent,"
                            + " headers, cookies, locale).");
        }
    }

    record Providers(List<Provider> providers) {}

    /**
     * One vendor's signs.
     *
     * @param headers names with a pattern for the value, sent only with a challenge
     * @param selectors elements that only a challenge has
     * @param widgets elements that an ordinary form may have too
     * @param wording a pattern for the title and the first text
     */
    record Provider(
            String name,
            Map<String, String> headers,
            List<String> selectors,
            List<String> widgets,
            @Nullable String wording) {
        private static final Pattern ASKS_FOR_PROOF = Pattern.compile("(?iu)are (you )?(a )?human|not a (ro)?bot"
                + "|unusual traffic|security check|verification required|access denied|kein roboter|pas un robot");

        Provider {
            headers = Fields.map(headers);
            selectors = Fields.list(selectors);
            widgets = Fields.list(widgets);
        }

        boolean announces(Answer answer) {
            return headers.entrySet().stream()
                    .anyMatch(header -> answer.header(header.getKey()).matches(header.getValue()));
        }

        String signals(Answer answer, List<String> elements) {
            List<String> signals = Stream.concat(
                            headers.keySet().stream()
                                    .filter(name -> !answer.header(name).isEmpty())
                                    .map(name -> "the header " + name),
                            elements.stream().map(selector -> "the element " + selector))
                    .toList();
            return "status " + answer.status() + ", "
                    + (signals.isEmpty() ? "its wording" : String.join(", ", signals));
        }

        boolean shows(Answer answer, PageFacts facts) {
            String text = facts.title() + "\n" + facts.textStart();
            boolean barred = answer.status() >= 400
                    || (facts.fields() == 0 && ASKS_FOR_PROOF.matcher(text).find());
            return !Collections.disjoint(selectors, facts.matching())
                    || (barred && !Collections.disjoint(widgets, facts.matching()))
                    || (wording != null
                            && Pattern.compile(wording).matcher(text).find());
        }
    }
}
