package io.sitelift.internal.profiles;

import com.fasterxml.jackson.databind.JsonNode;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import io.sitelift.internal.detect.hint.DetectionSettings;
import io.sitelift.internal.detect.profile.CmsProfile;
import io.sitelift.internal.detect.profile.CmsProfiles;
import io.sitelift.internal.detect.profile.Selectors;
import io.sitelift.internal.error.SiteliftException;
import io.sitelift.internal.files.Json;
import io.sitelift.internal.files.JsonFiles;
import io.sitelift.internal.files.Resources;
import io.sitelift.internal.project.Project;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Reads the profiles that people write, and checks them against the schema. */
public final class ProfileFiles {
    private ProfileFiles() {}

    public static DetectionSettings settings(Project project) {
        return new DetectionSettings(project.config(), project.taxonomy(), profiles(project));
    }

    public static CmsProfiles profiles(Project project) {
        return CmsProfiles.with(in(project.profilesFolder()));
    }

    static List<CmsProfile> in(Path folder) {
        if (!Files.isDirectory(folder)) {
            return List.of();
        }
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(file -> file.toString().endsWith(".json"))
                    .sorted()
                    .map(file -> checked(JsonFiles.tree(file), file.toString()))
                    .toList();
        } catch (IOException e) {
            throw SiteliftException.cannotRead(folder, e);
        }
    }

    static CmsProfile checked(JsonNode tree, String file) {
        Schema schema = SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12)
                .getSchema(Resources.text(CmsProfile.class, "cms-profile.schema.json"));
        String faults = schema.validate(tree).stream()
                .map(fault -> (fault.getInstanceLocation() + " " + fault.getMessage()).strip())
                .collect(Collectors.joining("; "));
        if (!faults.isEmpty()) {
            throw SiteliftException.badInput(
                    file + " is not a valid CMS profile: " + faults + ". docs/cms-profiles.md describes the fields.");
        }
        CmsProfile profile = Json.bind(tree, CmsProfile.class, file);
        Selectors.check(profile.recognise(), file, "recognise");
        Selectors.check(profile.clones(), file, "clones");
        Selectors.named(profile.baseSelectors(), "baseSelectors")
                .forEach((field, css) -> Selectors.check(css, file, field));
        Selectors.named(profile.componentSelectors(), "componentSelectors")
                .forEach((field, css) -> Selectors.check(css, file, field));
        Selectors.named(profile.clues(), "clues").forEach((field, css) -> Selectors.check(css, file, field));
        profile.anatomy()
                .forEach((type, parts) -> Selectors.named(parts, "anatomy." + type)
                        .forEach((field, css) -> Selectors.check(css, file, field)));
        return profile;
    }
}
