package io.sitelift.internal.discover;

import io.sitelift.internal.error.SiteliftException;
import io.sitelift.internal.survey.PageSummary;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import java.util.stream.Collectors;

/** The patterns of --include or --exclude. */
final class PathFilter {
    private final List<Pattern> patterns;

    PathFilter(List<String> typed) {
        patterns = typed.stream().map(PathFilter::compile).toList();
    }

    static void check(List<String> typed) {
        typed.forEach(pattern -> Objects.requireNonNull(compile(pattern)));
    }

    boolean isEmpty() {
        return patterns.isEmpty();
    }

    boolean matches(PageAddress address) {
        String path = PageSummary.pathOf(address.url());
        return patterns.stream()
                .anyMatch(pattern -> pattern.matcher(path).find()
                        || pattern.matcher(path + "/").find());
    }

    private static Pattern compile(String typed) {
        if (typed.startsWith("^")
                || typed.endsWith("$")
                || typed.contains(".*")
                || typed.contains("|")
                || typed.contains("\\")) {
            try {
                return Pattern.compile(typed);
            } catch (PatternSyntaxException e) {
                throw SiteliftException.badInput(
                        "\"" + typed + "\" is not a valid pattern: " + e.getDescription()
                                + ". Write it like /blog/* or *.php",
                        e);
            }
        }
        String glob = typed.replaceFirst("(?i)^https?://[^/]*/?", "/");
        String body = Arrays.stream(glob.split("\\*+", -1)).map(Pattern::quote).collect(Collectors.joining(".*"));
        if (!glob.startsWith("/")) {
            return Pattern.compile(body);
        }
        // A path stands for itself and all below it, but /news is not /newsletter.
        return Pattern.compile("^" + body + (glob.matches(".*[/=?]") ? "" : "($|[/?.&])"));
    }
}
