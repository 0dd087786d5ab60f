package io.sitelift.internal.detect.hint;

import io.sitelift.internal.config.BaseSelectors;
import io.sitelift.internal.config.DetectionConfig;
import io.sitelift.internal.config.SiteConfig;
import io.sitelift.internal.detect.profile.CmsProfile;
import io.sitelift.internal.detect.profile.PageVocabulary;
import io.sitelift.internal.files.Fields;
import io.sitelift.internal.model.Component;
import io.sitelift.internal.model.Part;
import io.sitelift.internal.page.Node;
import io.sitelift.internal.page.PageTree;
import io.sitelift.internal.taxonomy.Taxonomy;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jsoup.nodes.Element;
import org.jspecify.annotations.Nullable;

/** The profiles that fit a page and the project's settings, applied to that page's elements. */
public final class PageHints {
    private static final Set<String> DETECTED_TYPES = Taxonomy.starter().types().keySet();

    private final PageTree page;
    private final DetectionSettings settings;
    private final Predicate<String> wanted;
    private final PageVocabulary vocabulary;
    private final List<CmsProfile> profiles;
    private final Map<Node, List<Hint>> hints = new HashMap<>();
    private final Map<Node, String> widgets = new HashMap<>();
    private final Set<Node> clones = new HashSet<>();
    private final Set<Node> sections = new HashSet<>();
    private final Set<Node> columns = new HashSet<>();
    private final Set<Node> containers = new HashSet<>();
    private final Map<String, Map<String, List<Node>>> parts = new HashMap<>();

    public PageHints(PageTree page, DetectionSettings settings) {
        this(page, settings, types -> true);
    }

    /** Enough to find the header and the footer, and much cheaper. */
    public static PageHints forChrome(PageTree page, DetectionSettings settings) {
        return new PageHints(
                page, settings, types -> types.contains(Component.HEADER) || types.contains(Component.FOOTER));
    }

    private PageHints(PageTree page, DetectionSettings settings, Predicate<String> wanted) {
        this.wanted = wanted;
        this.page = page;
        this.settings = settings;
        vocabulary = new PageVocabulary(page.document());
        SiteConfig config = settings.config();
        Optional<CmsProfile> named = settings.profiles().named(Fields.text(config.sourceCMS()));
        profiles = Stream.concat(
                        named.stream(),
                        settings.profiles().all().stream()
                                .filter(profile -> profile.recognises(page.document(), vocabulary)))
                .distinct()
                .toList();
        profiles.forEach(this::apply);
        apply(config.detection().baseSelectors());
        applyWidgetMap(config.detection());
        config.technical()
                .componentSelectors()
                .forEach((type, selector) ->
                        add(select(selector), type, Hint.Strength.PROJECT, "technical.componentSelectors names it"));
        settings.taxonomy()
                .types()
                .forEach((id, type) ->
                        add(select(type.selector()), id, Hint.Strength.PROJECT, "taxonomy.json names it"));
    }

    public List<Hint> on(Node node) {
        return hints.getOrDefault(node, List.of());
    }

    /** Whether a profile or the project, and no mere clue, takes the element for this type. */
    public boolean declares(Node node, String type) {
        return on(node).stream().anyMatch(hint -> hint.type().equals(type) && hint.strength() != Hint.Strength.CLUE);
    }

    /** Elements that the project itself has named. */
    public Set<Node> namedByProject() {
        return hints.keySet().stream()
                .filter(node -> on(node).stream().anyMatch(hint -> hint.strength() == Hint.Strength.PROJECT))
                .collect(Collectors.toSet());
    }

    public Set<Node> clones() {
        return clones;
    }

    /** Builders that nest containers use the outermost as a section, and the others as columns. */
    public boolean isSection(Node node) {
        return sections.contains(node) || (containers.contains(node) && !isNested(node));
    }

    public boolean isColumn(Node node) {
        return columns.contains(node) || (containers.contains(node) && isNested(node));
    }

    public Optional<String> widgetName(Node node) {
        return Optional.ofNullable(widgets.get(node));
    }

    public Optional<String> elementId(Node node) {
        Element element = node.element();
        return element == null
                ? Optional.empty()
                : profiles.stream()
                        .flatMap(profile -> CmsProfile.Naming.first(profile.elementId(), element).stream())
                        .findFirst();
    }

    /** The elements that make each named part of a type. The project's selectors come before the profiles'. */
    public Map<String, List<Node>> parts(String type) {
        return parts.computeIfAbsent(type, first -> {
            Map<String, List<Node>> named = new LinkedHashMap<>();
            settings.config()
                    .detection()
                    .anatomy()
                    .getOrDefault(type, Map.of())
                    .forEach((part, selector) -> named.put(part, select(selector)));
            Set<String> fromProject = Set.copyOf(named.keySet());
            profiles.forEach(profile -> profile.anatomy()
                    .getOrDefault(type, Map.of())
                    .forEach((part, selector) -> {
                        if (!fromProject.contains(part)) {
                            named.computeIfAbsent(part, added -> new ArrayList<>())
                                    .addAll(select(selector));
                        }
                    }));
            return named;
        });
    }

    private boolean isNested(Node container) {
        return container.within(above -> !above.equals(container) && containers.contains(above));
    }

    private void apply(CmsProfile profile) {
        apply(profile.baseSelectors());
        for (Node node : select(profile.baseSelectors().widget())) {
            CmsProfile.Naming.first(profile.widgetName(), Objects.requireNonNull(node.element()))
                    .ifPresent(name -> {
                        widgets.putIfAbsent(node, name);
                        lookUp(profile.widgetMap(), name)
                                .ifPresent(types -> add(
                                        List.of(node),
                                        types,
                                        Hint.Strength.PROFILE,
                                        profile.name() + " widget " + name));
                    });
        }
        profile.componentSelectors()
                .forEach((types, selector) ->
                        add(select(types, selector), types, Hint.Strength.PROFILE, profile.name() + " markup"));
        profile.clues()
                .forEach((types, selector) ->
                        add(select(types, selector), types, Hint.Strength.CLUE, "a telling name in its markup"));
        clones.addAll(select(profile.clones()));
    }

    private void apply(BaseSelectors base) {
        sections.addAll(select(base.section()));
        columns.addAll(select(base.column()));
        containers.addAll(select(base.container()));
    }

    /** Without a profile to say where a widget's name is, any of its classes or data attributes may be it. */
    private void applyWidgetMap(DetectionConfig detection) {
        if (detection.widgetMap().isEmpty()) {
            return;
        }
        for (Node node :
                select(Objects.requireNonNullElse(detection.baseSelectors().widget(), "body *"))) {
            Element element = Objects.requireNonNull(node.element());
            Stream.concat(element.classNames().stream(), element.dataset().values().stream())
                    .filter(detection.widgetMap()::containsKey)
                    .findFirst()
                    .ifPresent(name -> widgets.put(node, name));
        }
        widgets.forEach((node, name) -> lookUp(detection.widgetMap(), name)
                .ifPresent(types ->
                        add(List.of(node), types, Hint.Strength.PROJECT, "detection.widgetMap names " + name)));
    }

    /** Some builders append a skin to the name, as in image-box.default. */
    private static Optional<String> lookUp(Map<String, String> widgetMap, String name) {
        return Optional.ofNullable(widgetMap.getOrDefault(name, widgetMap.get(name.replaceFirst("\\..*", ""))));
    }

    private void add(List<Node> nodes, String types, Hint.Strength strength, String reason) {
        Hint.Strength each = types.contains("|") ? Hint.Strength.CLUE : strength;
        for (Node node : nodes) {
            for (String type : types.split("\\|")) {
                // No detector speaks for a type of the project's own, so a profile's word must be enough.
                boolean own = each == Hint.Strength.PROFILE && !DETECTED_TYPES.contains(type.strip());
                hints.computeIfAbsent(node, added -> new ArrayList<>())
                        .add(new Hint(type.strip(), own ? Hint.Strength.PROJECT : each, reason));
            }
        }
    }

    private List<Node> select(String types, String selector) {
        return wanted.test(types) ? select(selector) : List.of();
    }

    private List<Node> select(@Nullable String selector) {
        return vocabulary.narrowed(Fields.text(selector)).map(page::select).orElse(List.of());
    }

    public boolean projectNamesItems(String type) {
        return settings.config()
                .detection()
                .anatomy()
                .getOrDefault(type, Map.of())
                .containsKey(Part.ITEM);
    }
}
