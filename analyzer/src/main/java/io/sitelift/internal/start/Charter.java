package io.sitelift.internal.start;

import io.sitelift.internal.start.list.ListedPage;
import io.sitelift.internal.url.Url;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The answers from which a project is made.
 *
 * @param url the site's address, with its scheme
 * @param cms a profile's id, any other name, or null where it is not known
 * @param authProvider who asks for the login; null for a public site
 * @param consentSelector the cookie banner's accept button; null to let Sitelift find it
 * @param pages where there are none, the project starts with {@code url}
 */
public record Charter(
        String url,
        @Nullable String cms,
        @Nullable String authProvider,
        @Nullable String consentSelector,
        List<ListedPage> pages) {
    private static final Set<String> NOTHING = Set.of("", "none", "no", "n", "auto", "unknown");

    public Charter {
        cms = given(cms);
        authProvider = given(authProvider);
        consentSelector = ConsentBanners.selectorFor(given(consentSelector));
        pages = pages.isEmpty()
                ? List.of(ListedPage.at(url.equals(Url.of(url).root()) ? url + "/" : url))
                : List.copyOf(pages);
    }

    static @Nullable String given(@Nullable String answer) {
        return answer == null || NOTHING.contains(answer.strip().toLowerCase(Locale.ROOT)) ? null : answer.strip();
    }
}
