package io.sitelift.internal.detect.hint;

import io.sitelift.internal.config.DetectionConfig;
import io.sitelift.internal.config.SiteConfig;
import io.sitelift.internal.detect.profile.CmsProfiles;
import io.sitelift.internal.detect.profile.Selectors;
import io.sitelift.internal.files.Digests;
import io.sitelift.internal.taxonomy.Taxonomy;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Everything that a project says about detection, with its selectors checked. */
public final class DetectionSettings {
    private static final String CONFIG = "site-config.json";
    private static final String TAXONOMY = "taxonomy.json";

    private final SiteConfig config;
    private final Taxonomy taxonomy;
    private final CmsProfiles profiles;
    private final List<Typed> typed = new ArrayList<>();
    private @Nullable String shared;
    private @Nullable String ofProject;

    /**
     * A selector that a person typed.
     *
     * @param page the slug of the only page that it is for
     */
    public record Typed(
            String file,
            String field,
            String selector,
            @Nullable String page) {
        public String name() {
            return file + ": " + field;
        }
    }

    public DetectionSettings(SiteConfig config, Taxonomy taxonomy, CmsProfiles profiles) {
        this.config = config;
        this.taxonomy = taxonomy;
        this.profiles = profiles;
        DetectionConfig detection = config.detection();
        for (int i = 0; i < config.exclusions().size(); i++) {
            add(CONFIG, "exclusions[" + i + "]", config.exclusions().get(i), null);
        }
        for (int i = 0; i < detection.rules().size(); i++) {
            DetectionConfig.Rule rule = detection.rules().get(i);
            add(CONFIG, "detection.rules[" + i + "].selector", rule.selector(), rule.page());
        }
        addAll(Selectors.named(config.technical().componentSelectors(), "technical.componentSelectors"));
        detection.anatomy().forEach((type, parts) -> addAll(Selectors.named(parts, "detection.anatomy." + type)));
        // A CMS's presets are no one's typing, and a site need not use them all.
        Selectors.named(detection.baseSelectors(), "detection.baseSelectors").forEach((field, selector) -> {
            if (profiles.all().stream()
                    .noneMatch(profile ->
                            Selectors.named(profile.baseSelectors(), "").containsValue(selector))) {
                add(CONFIG, field, selector, null);
            }
        });
        taxonomy.types().forEach((id, type) -> {
            add(TAXONOMY, "types." + id + ".selector", type.selector(), null);
            type.variants()
                    .forEach((name, variant) ->
                            add(TAXONOMY, "types." + id + ".variants." + name + ".selector", variant.selector(), null));
        });
    }

    public SiteConfig config() {
        return config;
    }

    public Taxonomy taxonomy() {
        return taxonomy;
    }

    public CmsProfiles profiles() {
        return profiles;
    }

    public List<Typed> typed() {
        return typed;
    }

    /** The fingerprint of all but the rules. */
    public synchronized String shared() {
        if (shared == null) {
            shared = fingerprintWith(taxonomy);
        }
        return shared;
    }

    /** Like {@link #shared}, but of the taxonomy only its selectors count, and not what describes a type. */
    public synchronized String ofProject() {
        if (ofProject == null) {
            ofProject = fingerprintWith(
                    typed.stream().filter(one -> one.file().equals(TAXONOMY)).toList());
        }
        return ofProject;
    }

    private String fingerprintWith(Object ofTaxonomy) {
        DetectionConfig detection = config.detection();
        return Digests.of(Arrays.asList(
                        config.sourceCMS(),
                        config.exclusions(),
                        config.technical(),
                        detection.baseSelectors(),
                        detection.widgetMap(),
                        detection.anatomy(),
                        ofTaxonomy,
                        profiles.all())
                .toString());
    }

    private void addAll(Map<String, String> selectors) {
        selectors.forEach((field, selector) -> add(CONFIG, field, selector, null));
    }

    private void add(String file, String field, @Nullable String selector, @Nullable String page) {
        if (selector != null && !selector.isBlank()) {
            Selectors.check(selector, file, field);
            typed.add(new Typed(file, field, selector, page));
        }
    }
}
