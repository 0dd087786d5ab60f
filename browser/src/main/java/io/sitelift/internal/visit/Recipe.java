package io.sitelift.internal.visit;

import io.sitelift.internal.browser.BrowserSettings;
import io.sitelift.internal.config.Authentication;
import io.sitelift.internal.config.BrowserRecipe;
import io.sitelift.internal.config.SiteConfig;
import io.sitelift.internal.error.SiteliftException;
import io.sitelift.internal.files.Fields;
import io.sitelift.internal.url.SiteAddress;
import io.sitelift.internal.url.Url;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The project's browser recipe, with its environment variables read. */
record Recipe(BrowserSettings settings, Map<String, String> cookies) {
    private static final Pattern HEADER_NAME = Pattern.compile("[\\w!#$%&'*+.^`|~-]+");

    static Recipe of(SiteConfig config, String domain, boolean headed, Secrets secrets, Consumer<String> notices) {
        BrowserRecipe recipe = config.browser();
        Map<String, String> headers = resolved(recipe.headers(), "browser.headers", secrets);
        Authentication.Credentials basic = recipe.basicAuth();
        if (basic != null) {
            String pair = secrets.resolve(basic.username(), "browser.basicAuth.username") + ":"
                    + secrets.guard(secrets.resolve(basic.password(), "browser.basicAuth.password"));
            headers.put(
                    "Authorization",
                    "Basic "
                            + secrets.guard(Base64.getEncoder().encodeToString(pair.getBytes(StandardCharsets.UTF_8))));
        }
        return new Recipe(
                new BrowserSettings(
                        config.viewport(),
                        headed,
                        recipe.userAgent(),
                        recipe.locale(),
                        proxy(recipe.proxy(), secrets),
                        recipe.acceptInvalidCertificates(),
                        headers,
                        origins(domain, recipe.origins()),
                        notices),
                resolved(recipe.cookies(), "browser.cookies", secrets));
    }

    @Override
    public String toString() {
        return "Recipe[hidden]";
    }

    private static Map<String, String> resolved(Map<String, String> settings, String field, Secrets secrets) {
        Map<String, String> values = new LinkedHashMap<>();
        settings.forEach((name, setting) -> {
            String value = secrets.resolve(setting, field + "." + name);
            if (!HEADER_NAME.matcher(name).matches() || value.chars().anyMatch(Character::isISOControl)) {
                throw SiteliftException.badInput(field + " in site-config.json cannot send \"" + name
                        + "\". Use a name without spaces or colons, and a value on one line.");
            }
            if (TypedSecrets.isSecret(name, value) || !Secrets.isTypedIn(setting)) {
                secrets.guard(value);
                secrets.guard(value.replaceFirst("(?i)^(bearer|basic|token) ", ""));
            }
            values.put(name, value);
        });
        return values;
    }

    private static Set<String> origins(String domain, List<String> further) {
        Set<String> origins = new LinkedHashSet<>();
        String own =
                Url.of(domain.contains("://") ? domain : "https://" + domain).origin();
        if (!own.isEmpty()) {
            origins.add(own);
            origins.add(own.replaceFirst("^http:", "https:"));
        }
        further.forEach(
                origin -> origins.add(Url.of(SiteAddress.require(origin)).origin()));
        return origins;
    }

    private static BrowserSettings.@Nullable Proxy proxy(BrowserRecipe.@Nullable Proxy proxy, Secrets secrets) {
        if (proxy == null) {
            return null;
        }
        String server = secrets.resolve(proxy.server(), "browser.proxy.server");
        if (!server.matches("((https?|socks[45])://)?[^\\s/@]+/?")) {
            throw SiteliftException.badInput("browser.proxy.server in site-config.json must look like"
                    + " http://proxy.example.com:8080. A login goes into browser.proxy.username and password.");
        }
        return new BrowserSettings.Proxy(
                server,
                Fields.blankToNull(secrets.resolve(proxy.username(), "browser.proxy.username")),
                Fields.blankToNull(secrets.guard(secrets.resolve(proxy.password(), "browser.proxy.password"))),
                proxy.bypass());
    }
}
