package io.sitelift.internal.importing;

import io.sitelift.internal.address.SitePaths;
import io.sitelift.internal.document.EdsDocument;
import io.sitelift.internal.document.Section;
import io.sitelift.internal.document.Setting;
import io.sitelift.internal.model.Warning;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The nav and footer documents of a site, and which page shows which. */
final class SiteChrome {
    private static final int NAV_SECTIONS = 3;

    private final List<Included> documents = new ArrayList<>();
    private final Map<String, List<Setting>> settings = new HashMap<>();
    private final SitePaths paths;

    /** A document that pages include. */
    record Included(String path, EdsDocument document, List<Warning> notes) {}

    SiteChrome(SiteReading reading, SitePaths paths, String siteName) {
        this.paths = paths;
        add("nav", reading.headers().distinct(siteName));
        add("footer", reading.footers().distinct(siteName));
    }

    List<Included> documents() {
        return documents;
    }

    /** The metadata of a page that does not show the usual nav or footer. */
    List<Setting> settingsOf(String slug) {
        return settings.getOrDefault(slug, List.of());
    }

    private void add(String name, List<ChromeChoice.Version> versions) {
        for (int i = 0; i < versions.size(); i++) {
            ChromeChoice.Version version = versions.get(i);
            String path = i == 0 ? "/" + name : paths.claim("/" + name);
            if (i > 0) {
                version.slugs()
                        .forEach(slug -> settings.computeIfAbsent(slug, first -> new ArrayList<>())
                                .add(Setting.of(name, path)));
            }
            // The header block knows three sections. What the old header had besides waits in a document of its own.
            List<Section> sections = version.document().sections();
            documents.add(new Included(
                    path, new EdsDocument(sections.stream().limit(NAV_SECTIONS).toList()), version.notes()));
            List<Section> extras = sections.stream()
                    .skip(NAV_SECTIONS)
                    .filter(section -> !section.content().isEmpty())
                    .toList();
            if (!extras.isEmpty()) {
                Warning note = new Warning(
                        "nav",
                        "The header block has no place for this part of the old header, so no page shows it yet.");
                documents.add(
                        new Included(paths.claim("/fragments/header-extras"), new EdsDocument(extras), List.of(note)));
            }
        }
    }
}
