package io.sitelift.internal.landing.read;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.sitelift.internal.browser.Fetched;
import io.sitelift.internal.config.SiteConfig;
import io.sitelift.internal.config.Viewport;
import io.sitelift.internal.detect.chrome.OverlayingChrome;
import io.sitelift.internal.detect.hint.DetectionSettings;
import io.sitelift.internal.detect.profile.CmsProfiles;
import io.sitelift.internal.files.Json;
import io.sitelift.internal.files.JsonFiles;
import io.sitelift.internal.profiles.ProfileFiles;
import io.sitelift.internal.project.Project;
import io.sitelift.internal.record.PageRecorder;
import io.sitelift.internal.record.Recording;
import io.sitelift.internal.taxonomy.Taxonomy;
import io.sitelift.internal.url.Url;
import io.sitelift.internal.visit.PageFailure;
import io.sitelift.internal.visit.SiteAccess;
import io.sitelift.internal.visit.SiteVisitor;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The browser of one run. It starts only when a page or a picture must be loaded. */
public final class Browsing implements AutoCloseable {
    private static final int PICTURE_BYTES = 25_000_000;
    private static final Viewport PHONE = new Viewport(375, 812);

    private final Context context;
    private final Project project;
    private final ObjectNode config;
    private @Nullable SiteAccess access;
    private @Nullable SiteVisitor visitor;

    public Browsing(Context context) {
        this.context = context;
        Project given = context.project();
        project = given == null ? Project.at(context.out().resolve(".sitelift"), context.notices()) : given;
        config = given == null ? Json.MAPPER.createObjectNode() : JsonFiles.tree(given.configFile());
        // Parts of the picture become the new page's artwork, so it must be lossless.
        config.remove("pictures");
    }

    DetectionSettings settings() {
        return context.project() == null
                ? new DetectionSettings(config(), Taxonomy.starter(), CmsProfiles.shipped())
                : ProfileFiles.settings(project);
    }

    /** Serves an HTML file's folder, and returns the file's address there. */
    String serve(Path file) {
        String origin = "http://page.localhost";
        config.put("domain", origin)
                .put(
                        "sourceFolder",
                        Objects.requireNonNull(file.toAbsolutePath().getParent())
                                .toString());
        return origin + "/" + Url.escaped(String.valueOf(file.getFileName()));
    }

    Recording record(String url) {
        config.putIfAbsent("domain", config.textNode(Url.of(url).root()));
        return PageRecorder.record(visitor(), config(), url, OverlayingChrome::selectors);
    }

    Optional<byte[]> phonePicture(String url) {
        close();
        config.set("viewport", Json.MAPPER.valueToTree(PHONE));
        try {
            return Optional.of(record(url).pagePng());
        } catch (PageFailure failure) {
            context.notes().warn("The source could not be recorded at a phone's width. " + failure.message());
            return Optional.empty();
        }
    }

    /** Pictures come through the browser, so that the login and the proxy apply. */
    Optional<byte[]> fetch(String url) {
        if (!Url.of(url).isWeb()) {
            return Optional.empty();
        }
        try {
            Fetched fetched = visitor().fetch(url, PICTURE_BYTES);
            return fetched.status() == 200 && !fetched.truncated() ? Optional.of(fetched.body()) : Optional.empty();
        } catch (PageFailure unreachable) {
            return Optional.empty();
        }
    }

    @Override
    public void close() {
        Optional.ofNullable(visitor).ifPresent(SiteVisitor::close);
        Optional.ofNullable(access).ifPresent(SiteAccess::close);
        visitor = null;
        access = null;
    }

    private SiteVisitor visitor() {
        if (visitor == null) {
            access = SiteAccess.open(project, config(), context.visit());
            visitor = access.visitor();
        }
        return visitor;
    }

    private SiteConfig config() {
        return Json.bind(config, SiteConfig.class, "site-config.json");
    }
}
