package io.sitelift.internal.detect.profile;

import io.sitelift.internal.files.Json;
import io.sitelift.internal.files.Resources;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jsoup.nodes.Document;

/** The shipped profiles and a project's own. Earlier ones outrank later ones. */
public final class CmsProfiles {
    private static final List<CmsProfile> SHIPPED = Resources.text(CmsProfiles.class, "index.txt")
            .lines()
            .filter(line -> !line.isBlank() && !line.startsWith("#"))
            .map(id -> Json.resource(CmsProfiles.class, id + ".json", CmsProfile.class))
            .toList();

    private final List<CmsProfile> profiles;

    private CmsProfiles(List<CmsProfile> profiles) {
        this.profiles = profiles;
    }

    public static CmsProfiles shipped() {
        return new CmsProfiles(SHIPPED);
    }

    /** No profiles at all, which leaves the general engine. */
    public static CmsProfiles none() {
        return new CmsProfiles(List.of());
    }

    /** A project's profiles come first, and replace shipped ones of the same id. */
    public static CmsProfiles with(List<CmsProfile> own) {
        Map<String, CmsProfile> byId = new LinkedHashMap<>();
        Stream.concat(own.stream(), SHIPPED.stream()).forEach(profile -> byId.putIfAbsent(profile.id(), profile));
        return new CmsProfiles(List.copyOf(byId.values()));
    }

    public List<CmsProfile> all() {
        return profiles;
    }

    /** The profile with this id or name, in any letter case. */
    public Optional<CmsProfile> named(String name) {
        return profiles.stream()
                .filter(profile ->
                        profile.id().equalsIgnoreCase(name) || profile.name().equalsIgnoreCase(name))
                .findFirst();
    }

    /** The CMS that built this page. */
    public Optional<CmsProfile> recognise(Document page) {
        PageVocabulary vocabulary = new PageVocabulary(page);
        return profiles.stream()
                .filter(profile -> profile.kind() == CmsProfile.Kind.CMS && profile.recognises(page, vocabulary))
                .findFirst();
    }
}
