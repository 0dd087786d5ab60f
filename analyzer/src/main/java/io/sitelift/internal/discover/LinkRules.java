package io.sitelift.internal.discover;

import io.sitelift.internal.files.Json;
import io.sitelift.internal.survey.PageSummary;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/** What addresses and link texts tell without a visit. The knowledge is in link-rules.json. */
final class LinkRules {
    private static final Data DATA = Json.resource(LinkRules.class, "link-rules.json", Data.class);

    /** Names of query parameters, by what they do. */
    static final Predicate<String> TRACKING = whole(DATA.tracking());

    static final Predicate<String> IDENTIFYING = whole(DATA.identifying());
    static final Predicate<String> FACET = whole(DATA.facet());
    static final Predicate<String> CALENDAR = whole(DATA.calendar());

    private static final Pattern LOGOUT_ADDRESS = pattern(
            "(?<!\\p{L})(do|user|customer|account)?(" + DATA.logout() + ")(servlet|action|user|page)?(?!\\p{L})");
    private static final Pattern LOGOUT_TEXT = pattern("^\\P{L}*((" + DATA.logout() + ")(?!\\p{L})|("
            + DATA.logoutWords() + ")\\P{L}*$)|(?<!\\p{L})(" + DATA.logout() + ")\\P{L}*$");
    private static final Pattern PLUMBING = pattern(DATA.plumbing());

    private LinkRules() {}

    static boolean isLogout(PageAddress address, String text) {
        return LOGOUT_ADDRESS.matcher(PageSummary.pathOf(address.url())).find()
                || LOGOUT_TEXT.matcher(text).find();
    }

    /** Feeds, scripts and a CMS's back office: neither pages nor downloads. */
    static boolean isPlumbing(PageAddress address) {
        return PLUMBING.matcher(address.path()).find();
    }

    static Optional<String> assetKind(PageAddress address) {
        String ending =
                address.path().substring(address.path().lastIndexOf('.') + 1).toLowerCase(Locale.ROOT);
        return DATA.assets().entrySet().stream()
                .filter(kind -> kind.getValue().contains(ending))
                .map(Map.Entry::getKey)
                .findFirst();
    }

    private static Predicate<String> whole(String expression) {
        return pattern(expression).asMatchPredicate();
    }

    private static Pattern pattern(String expression) {
        return Pattern.compile(expression, Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE);
    }

    private record Data(
            String tracking,
            String identifying,
            String facet,
            String calendar,
            String logout,
            String logoutWords,
            String plumbing,
            Map<String, List<String>> assets) {}
}
