package io.sitelift.internal.judge;

import com.fasterxml.jackson.databind.JsonNode;
import io.sitelift.internal.config.PageEntry;
import io.sitelift.internal.detect.FixturePages;
import io.sitelift.internal.files.AtomicFiles;
import io.sitelift.internal.files.Json;
import io.sitelift.internal.model.Component;
import io.sitelift.internal.model.PageComponents;
import io.sitelift.internal.project.PageFolder;
import io.sitelift.internal.project.Project;
import io.sitelift.internal.record.Recording;
import io.sitelift.internal.visit.VisitOptions;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** A project whose pages are records of the fixture pages. */
final class JudgedSite {
    final List<String> warnings = new ArrayList<>();
    final Project project;

    /** A page's slug is its fixture's name, to which "_2" or the like may be added. */
    JudgedSite(Path folder, String... slugs) {
        project = Project.at(folder, warnings::add);
        AtomicFiles.write(project.configFile(), "{\"domain\": \"https://example.com\"}");
        add(slugs);
    }

    void add(String... slugs) {
        for (String slug : slugs) {
            PageEntry page = new PageEntry(slug, "https://example.com/" + slug, null);
            project.updateConfig(tree -> tree.withArray("pages").add(Json.MAPPER.<JsonNode>valueToTree(page)));
            Recording recording = FixturePages.recording(slug.replaceFirst("_\\d$", ""));
            project.page(page)
                    .pageRecord()
                    .save(page.url(), "", List.of(), recording.snapshot(), recording.pagePng(), recording.topPng());
        }
    }

    /** Sets fields of site-config.json, written with single quotes. */
    JudgedSite configure(String json) {
        project.updateConfig(
                tree -> tree.setAll(Json.parse(json.replace('\'', '"').getBytes(StandardCharsets.UTF_8), "test")));
        return this;
    }

    JudgedSite judge() {
        SiteJudge judge = new SiteJudge(project, VisitOptions.DEFAULT.timeout());
        project.config().pages().forEach(judge::judge);
        judge.finish(1);
        return this;
    }

    PageFolder folder(String slug) {
        return project.page(new PageEntry(slug, "https://example.com/", null));
    }

    PageComponents page(String slug) {
        return folder(slug).components().orElseThrow();
    }

    List<String> types(String slug) {
        return page(slug).components().stream().map(Component::type).toList();
    }

    Component first(String slug, String type) {
        return page(slug).components().stream()
                .filter(component -> component.type().equals(type))
                .findFirst()
                .orElseThrow();
    }
}
