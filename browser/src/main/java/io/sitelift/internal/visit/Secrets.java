package io.sitelift.internal.visit;

import io.sitelift.internal.error.SiteliftException;
import io.sitelift.internal.files.Fields;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentSkipListSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads settings that may name environment variables, and keeps the secret ones out of everything written. */
final class Secrets {
    private static final Pattern VARIABLE = Pattern.compile("\\$\\{(\\w+)}");
    /** A shorter secret is too likely to be an ordinary word of the page as well. */
    private static final int SHORTEST_CENSORED = 6;

    private final Map<String, String> environment;
    private final Set<String> known = new ConcurrentSkipListSet<>(
            Comparator.comparingInt(String::length).reversed().thenComparing(Comparator.naturalOrder()));

    Secrets(Map<String, String> environment) {
        this.environment = environment;
    }

    static boolean isTypedIn(@Nullable String setting) {
        return setting != null
                && !setting.isBlank()
                && !VARIABLE.matcher(setting).find();
    }

    /** The setting with each {@code ${NAME}} replaced. */
    String resolve(@Nullable String setting, String field) {
        return VARIABLE.matcher(Fields.text(setting)).replaceAll(found -> {
            String value = environment.get(found.group(1));
            if (value == null) {
                throw SiteliftException.badInput(field + " in site-config.json reads the environment variable "
                        + found.group(1) + ", which is not set. Set it: export " + found.group(1) + "=...");
            }
            return Matcher.quoteReplacement(value);
        });
    }

    /** Notes a value for {@link #censor}, also as it would stand in an address. */
    String guard(String secret) {
        if (secret.length() >= SHORTEST_CENSORED) {
            String encoded = URLEncoder.encode(secret, StandardCharsets.UTF_8);
            known.addAll(List.of(secret, encoded, encoded.replace("+", "%20")));
        }
        return secret;
    }

    /** A user name that is a plain word, such as "editor", may well be one of the page's own. */
    void guardName(String username) {
        if (!username.matches("\\p{L}*")) {
            guard(username);
        }
    }

    String censor(String text) {
        String censored = text;
        for (String secret : known) {
            censored = censored.replace(secret, "[hidden]");
        }
        return censored;
    }
}
