package io.sitelift.internal.importing;

import io.sitelift.internal.address.SitePaths;
import io.sitelift.internal.document.EdsDocument;
import io.sitelift.internal.document.Section;
import io.sitelift.internal.document.Setting;
import io.sitelift.internal.loss.ContentUnit;
import io.sitelift.internal.model.Component;
import io.sitelift.internal.model.Warning;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The nav and footer documents of a site, and which page shows which. */
final class SiteChrome {
    private static final int NAV_SECTIONS = 3;
    private static final String NAV = "nav";
    private static final String FOOTER = "footer";

    private final List<Included> documents = new ArrayList<>();
    private final Map<String, Included> navs = new HashMap<>();
    private final Map<String, Included> footers = new HashMap<>();
    private final List<String> navPaths = new ArrayList<>();
    private final SitePaths paths;
    private final boolean navMigrated;

    /**
     * A document that pages include.
     *
     * @param content what it was made of
     */
    record Included(String path, EdsDocument document, List<ContentUnit> content, List<Warning> notes) {}

    /** {@code migrated} is the nav that the repository's header block needs, if migrate-header wrote that block. */
    SiteChrome(SiteReading reading, SitePaths paths, String siteName, @Nullable EdsDocument migrated) {
        this.paths = paths;
        navMigrated = migrated != null;
        for (ChromeChoice.Version version : reading.headers().distinct(siteName)) {
            String path = pathFor(NAV, navPaths.isEmpty());
            navPaths.add(path);
            add(migrated == null ? ownNav(path, version) : migratedNav(path, version, migrated), version, navs);
        }
        List<ChromeChoice.Version> versions = reading.footers().distinct(siteName);
        for (int i = 0; i < versions.size(); i++) {
            ChromeChoice.Version version = versions.get(i);
            add(
                    new Included(pathFor(FOOTER, i == 0), version.document(), version.content(), version.notes()),
                    version,
                    footers);
        }
    }

    List<Included> documents() {
        return documents;
    }

    /** migrate-header keeps a header's pictures in files of its own, and its report accounts for them. */
    List<ContentUnit> countedOf(List<ContentUnit> header) {
        return header.stream()
                .filter(unit -> !navMigrated || unit.kind() != ContentUnit.Kind.PICTURE)
                .toList();
    }

    List<String> navPaths() {
        return navPaths;
    }

    /** The document that a page shows as its header or its footer. */
    Included shownOn(String slug, String type) {
        boolean header = type.equals(Component.HEADER);
        String usual = "/" + (header ? NAV : FOOTER);
        return Optional.ofNullable((header ? navs : footers).get(slug))
                .orElseGet(() -> documents.stream()
                        .filter(included -> included.path().equals(usual))
                        .findFirst()
                        .orElseThrow());
    }

    /** The metadata of a page that does not show the usual nav or footer. */
    List<Setting> settingsOf(String slug) {
        return Stream.of(
                        Setting.of(NAV, shownOn(slug, Component.HEADER).path()),
                        Setting.of(FOOTER, shownOn(slug, Component.FOOTER).path()))
                .filter(setting -> !setting.value().text().equals("/" + setting.key()))
                .toList();
    }

    private String pathFor(String name, boolean usual) {
        return usual ? "/" + name : paths.claim("/" + name);
    }

    private void add(Included included, ChromeChoice.Version version, Map<String, Included> bySlug) {
        documents.add(included);
        version.slugs().forEach(slug -> bySlug.put(slug, included));
    }

    /** The boilerplate's header block knows three sections. What the old header had besides waits in a document of its own. */
    private Included ownNav(String path, ChromeChoice.Version version) {
        List<Section> sections = version.document().sections();
        List<Section> extras = sections.stream()
                .skip(NAV_SECTIONS)
                .filter(section -> !section.content().isEmpty())
                .toList();
        if (!extras.isEmpty()) {
            Warning note = new Warning(
                    NAV,
                    "The header block has no place for this part of the old header, so no page shows it yet. migrate-header writes a block that has.");
            documents.add(new Included(
                    paths.claim("/fragments/header-extras"), new EdsDocument(extras), List.of(), List.of(note)));
        }
        return new Included(
                path,
                new EdsDocument(sections.stream().limit(NAV_SECTIONS).toList()),
                version.content(),
                version.notes());
    }

    private Included migratedNav(String path, ChromeChoice.Version version, EdsDocument migrated) {
        List<Warning> notes = navPaths.size() == 1
                ? List.of()
                : List.of(
                        new Warning(
                                NAV,
                                "These pages had a header with other words. The migrated header block needs a nav of its own form, so this is a copy of /nav. Change its words."));
        return new Included(path, migrated, countedOf(version.content()), notes);
    }
}
