package io.sitelift.internal.header.read;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.sitelift.internal.browser.Fetched;
import io.sitelift.internal.config.SiteConfig;
import io.sitelift.internal.config.Viewport;
import io.sitelift.internal.error.ExitStatus;
import io.sitelift.internal.error.SiteliftException;
import io.sitelift.internal.files.Json;
import io.sitelift.internal.files.JsonFiles;
import io.sitelift.internal.model.Warning;
import io.sitelift.internal.project.Project;
import io.sitelift.internal.record.LivePage;
import io.sitelift.internal.url.SiteAddress;
import io.sitelift.internal.url.Url;
import io.sitelift.internal.visit.PageFailure;
import io.sitelift.internal.visit.SiteAccess;
import io.sitelift.internal.visit.SiteVisitor;
import io.sitelift.internal.visit.VisitOptions;
import io.sitelift.internal.visit.WarningCode;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The site that a header is taken from: a live one, or a saved copy of one of its pages. */
public final class HeaderSite implements AutoCloseable {
    private static final String COPY_ORIGIN = "http://page.localhost";
    private static final int LARGEST_FILE_BYTES = 20_000_000;

    private final String url;
    private final SiteConfig config;
    private final SiteAccess access;
    private final SiteVisitor visitor;
    private final boolean hasProject;
    private final Set<String> silentHosts = new HashSet<>();

    /** A page of a project's site, visited with the project's settings and login. */
    public HeaderSite(Project project, String url, VisitOptions options) {
        this.url = url;
        config = project.config();
        access = SiteAccess.open(project, options);
        visitor = access.visitor();
        hasProject = true;
    }

    /** {@code source} is an address or an HTML file. No browser starts yet. */
    public HeaderSite(String source, @Nullable Path browserRecipe, VisitOptions options, Consumer<String> notices) {
        hasProject = false;
        ObjectNode settings = Json.MAPPER.createObjectNode();
        Optional<Path> copy = savedCopy(source);
        url = copy.map(file -> COPY_ORIGIN + "/"
                        + URLEncoder.encode(String.valueOf(file.getFileName()), StandardCharsets.UTF_8)
                                .replace("+", "%20"))
                .orElseGet(() -> SiteAddress.parse(source));
        copy.ifPresent(file -> settings.put("sourceFolder", String.valueOf(file.getParent())));
        settings.put("domain", Url.of(url).root());
        if (browserRecipe != null) {
            ObjectNode recipe = JsonFiles.tree(browserRecipe);
            // A project's site-config.json serves as a recipe too.
            settings.set("browser", recipe.path("browser").isObject() ? recipe.get("browser") : recipe);
        }
        config = Json.bind(settings, SiteConfig.class, String.valueOf(browserRecipe));
        try {
            access = SiteAccess.open(Project.at(Path.of(""), notices), config, options);
        } catch (SiteliftException e) {
            throw new SiteliftException(
                    e.status(), "The --browser-recipe stands for site-config.json here. " + e.getMessage(), e);
        }
        visitor = access.visitor();
    }

    public String url() {
        return url;
    }

    /** A file's bytes, through the browser so that the recipe applies; empty if it cannot be had. */
    public Optional<byte[]> fetch(String address) {
        if (!Url.of(address).isWeb() || silentHosts.contains(Url.of(address).host())) {
            return Optional.empty();
        }
        try {
            Fetched fetched = visitor.fetch(address, LARGEST_FILE_BYTES);
            return Optional.of(fetched.body()).filter(body -> fetched.status() == 200 && !fetched.truncated());
        } catch (PageFailure unreachable) {
            silentHosts.add(Url.of(address).host());
            return Optional.empty();
        }
    }

    @Override
    public void close() {
        visitor.close();
        access.close();
    }

    SiteConfig config() {
        return config;
    }

    /** Whether it is one of the project's pages, which are known to exist. */
    boolean lists(String address) {
        return config.pages().stream().anyMatch(page -> Url.of(address).isAtPlaceOf(page.url()));
    }

    <T> T visit(Viewport window, Function<LivePage, T> work) {
        try {
            return visitor.visit(url, window, page -> work.apply(new LivePage(page, config, window)));
        } catch (PageFailure failure) {
            throw new SiteliftException(
                    ExitStatus.SOME_FAILED, hasProject ? failure.message() : withoutProject(failure), failure);
        }
    }

    /** For a page that the header can do without. */
    <T> Optional<T> visitIfThere(String address, Viewport window, Function<LivePage, T> work) {
        try {
            return Optional.of(visitor.visit(address, window, page -> work.apply(new LivePage(page, config, window))));
        } catch (PageFailure absent) {
            return Optional.empty();
        }
    }

    /** The visitor's cures speak of a project and its records, so those warnings get words of their own. */
    List<Warning> warnings(LivePage live) {
        String address = live.page().forRecord(Url.of(live.page().tab().url()).withoutQuery());
        Map<String, String> own = Map.of(
                WarningCode.REDIRECTED.id(),
                "The address leads to " + address + ", whose header was taken.",
                WarningCode.NOT_SETTLED.id(),
                "The header's page never stopped loading. If something is missing, allow more time with --timeout SECONDS.");
        return live.page().warnings().stream()
                .map(warning -> new Warning(warning.code(), own.getOrDefault(warning.code(), warning.message())))
                .toList();
    }

    private static String withoutProject(PageFailure failure) {
        String answer = "The server answered HTTP " + failure.status() + ".";
        return switch (failure.code()) {
            case BOT_CHALLENGE -> blocked(failure.finding());
            case RATE_LIMITED -> blocked(answer);
            case LOGIN_REQUIRED -> blocked("It asks for a login.");
            case HTTP_ERROR ->
                Set.of(401, 403, 406, 451).contains(failure.status())
                        ? blocked(answer)
                        : answer + " Correct the address, or run the command again once it works in a browser.";
            case SOFT_404 -> "The server shows its page for \"not found\". Correct the address.";
            case NOT_HTML, BAD_URL -> "The address gives no HTML page. Correct it.";
            case REDIRECT_LOOP ->
                "The page redirects or reloads without end. If it waits for a cookie, give that in a --browser-recipe.";
            case TOO_MANY_NODES, TOO_DEEP, TOO_MUCH_TEXT ->
                "The page is too large. Give a shorter one that has the same header.";
            default -> failure.message();
        };
    }

    private static String blocked(String finding) {
        return "The site blocks the browser. " + finding
                + " Give --browser-recipe FILE with a header, a cookie or a user agent that the site's owner allows; or save the page from your own browser, and give that HTML file in place of the address.";
    }

    private static Optional<Path> savedCopy(String source) {
        if (source.contains("://") || source.indexOf('\0') >= 0) {
            return Optional.empty();
        }
        Path file = Path.of(source).toAbsolutePath().normalize();
        if (source.matches("(?i)([./].*|[^/]*)\\.html?") && !Files.exists(file)) {
            throw SiteliftException.badInput(
                    "There is no file " + source + ". Check its path, or give the page's address.");
        }
        return Optional.of(Files.isDirectory(file) ? file.resolve("index.html") : file)
                .filter(Files::isRegularFile);
    }
}
