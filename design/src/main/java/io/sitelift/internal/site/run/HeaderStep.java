package io.sitelift.internal.site.run;

import io.sitelift.internal.browser.BrowserException;
import io.sitelift.internal.config.PageEntry;
import io.sitelift.internal.error.SiteliftException;
import io.sitelift.internal.files.Digests;
import io.sitelift.internal.header.run.SiteHeader;
import io.sitelift.internal.model.Warning;
import io.sitelift.internal.project.Project;
import io.sitelift.internal.site.asset.SiteFonts;
import io.sitelift.internal.site.repository.SiteRepository;
import io.sitelift.internal.site.style.Device;
import io.sitelift.internal.snapshot.RecordInfo;
import io.sitelift.internal.visit.VisitOptions;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The site's header: migrated anew where its page or its fonts have changed, and else that of the last run. */
final class HeaderStep {
    private static final int STARTERS_NAV_PX = 64;
    private static final String STYLES = "blocks/header/header.css";

    private final Project project;
    private final VisitOptions visit;
    private final SiteTraits traits;
    private final List<Warning> warnings = new ArrayList<>();
    private SavedDesign.@Nullable Header header;

    HeaderStep(Project project, VisitOptions visit, SiteTraits traits, SavedDesign.@Nullable Header earlier) {
        this.project = project;
        this.visit = visit;
        this.traits = traits;
        header = earlier;
    }

    void migrate(SiteRepository target, SiteFonts fonts, Consumer<String> progress) {
        Optional<SiteTraits.HeaderPlace> place = traits.header();
        if (place.isEmpty() || !target.takesHeader(files())) {
            header = null;
            place.ifPresent(
                    any -> warnings.add(
                            new Warning(
                                    "own-header",
                                    "The repository's header block is not the boilerplate's, so it stays, and gets a nav of the usual form. --force replaces it with the old site's header.")));
            return;
        }
        try {
            Map<String, byte[]> files =
                    fonts.host(family -> true, project.config().domain()).files();
            PageEntry page = place.get().page();
            String recorded = project.page(page)
                    .pageRecord()
                    .info()
                    .map(RecordInfo::content)
                    .orElse("");
            String inputs = Digests.of(recorded + place.get().selector() + files.keySet());
            if (header == null || !header.inputs().equals(inputs) || target.isForced()) {
                SiteHeader.Request request = new SiteHeader.Request(
                        project, visit, page.url(), place.get().selector(), target.root(), files);
                header = SavedDesign.Header.of(SiteHeader.of(request, progress), inputs);
            }
        } catch (SiteliftException | BrowserException failure) {
            warnings.add(new Warning(
                    "header-failed",
                    "The header could not be read, so "
                            + (header == null ? "the repository's own stays" : "that of the last run stays") + ". "
                            + failure.getMessage()));
        }
    }

    /** Empty if the repository keeps its own. */
    Optional<SavedDesign.Header> header() {
        return Optional.ofNullable(header);
    }

    /** The block and its icons, by their paths in the repository. */
    Map<String, byte[]> files() {
        return header().map(SavedDesign.Header::files).orElse(Map.of());
    }

    boolean usesFont(String family) {
        return new String(files().getOrDefault(STYLES, new byte[0]), StandardCharsets.UTF_8)
                .toLowerCase(Locale.ROOT)
                .contains(family.toLowerCase(Locale.ROOT));
    }

    /** The narrowest window in which it has its desktop height. */
    int breakpoint() {
        return header().map(SavedDesign.Header::breakpoint).orElse(0);
    }

    /** On each device. */
    List<Integer> heights() {
        SavedDesign.Header own = header;
        if (own == null) {
            return Device.each(device -> traits.header().isEmpty() ? 0 : STARTERS_NAV_PX);
        }
        return Device.each(device -> device.width() >= own.breakpoint() ? own.desktopHeight() : own.phoneHeight());
    }

    List<Warning> warnings() {
        List<Warning> all = new ArrayList<>(warnings);
        header().ifPresent(own -> all.addAll(own.warnings()));
        return all;
    }
}
