package io.sitelift.internal.visit;

import io.sitelift.internal.config.SiteConfig;
import io.sitelift.internal.config.Viewport;
import io.sitelift.internal.project.Project;
import io.sitelift.internal.serve.FolderServer;
import io.sitelift.internal.url.Url;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What all visitors of one command share: the recipe, the login, the pace, and the server of a local folder. */
public final class SiteAccess implements AutoCloseable {
    private final VisitOptions options;
    private final Secrets secrets;
    private final Recipe recipe;
    private final Turns turns;
    private final Login login;
    private final @Nullable FolderServer server;
    private final String configuredOrigin;
    private final Viewport window;

    SiteAccess(Project project, SiteConfig config, VisitOptions options, Map<String, String> environment) {
        this(project, config, options, environment, new HostPace(options.rate(config)));
    }

    private SiteAccess(
            Project project, SiteConfig config, VisitOptions options, Map<String, String> environment, Pace pace) {
        this.options = options;
        window = config.viewport();
        secrets = new Secrets(environment);
        configuredOrigin = Url.of(config.domain()).origin();
        login = new Login(project, config, options, secrets);
        String folder = config.sourceFolder();
        server = folder == null
                ? null
                : FolderServer.start(project.root().resolve(folder).normalize(), configuredOrigin);
        recipe = Recipe.of(config, toServed(config.domain()), options.headed(), secrets, project::warn);
        turns = new Turns(pace, options.timeout(), project::warn);
    }

    /** The size that a tab has, unless a visit asks for another. */
    Viewport window() {
        return window;
    }

    /** Checks the project's settings. No browser starts until a visitor needs one. */
    public static SiteAccess open(Project project, VisitOptions options) {
        return open(project, project.config(), options);
    }

    /** For a project whose settings are not written yet. */
    public static SiteAccess open(Project project, SiteConfig config, VisitOptions options) {
        return new SiteAccess(project, config, options, System.getenv());
    }

    /** For one of several processes that share a pace. */
    public static SiteAccess open(Project project, VisitOptions options, Pace pace) {
        return new SiteAccess(project, project.config(), options, System.getenv(), pace);
    }

    /** A visitor for one thread. */
    public SiteVisitor visitor() {
        return new SiteVisitor(this, false);
    }

    /** A text as it may be written down: without secrets, and with a local folder's pages under their lasting address. */
    public String forRecord(String text) {
        return secrets.censor(toConfigured(text));
    }

    @Override
    public void close() {
        if (server != null) {
            server.close();
        }
    }

    /** A local folder is served on whichever port is free, while the project keeps one address for it. */
    String toServed(String url) {
        boolean local = !configuredOrigin.isEmpty() && Url.of(url).origin().equals(configuredOrigin);
        return local && server != null ? url.replaceFirst("^[^/]*//[^/?#]*", server.origin()) : url;
    }

    String toConfigured(String text) {
        return server == null ? text : text.replace(server.origin(), configuredOrigin);
    }

    VisitOptions options() {
        return options;
    }

    Recipe recipe() {
        return recipe;
    }

    Turns turns() {
        return turns;
    }

    Login login() {
        return login;
    }
}
