package io.sitelift.internal.detect.cut;

import io.sitelift.internal.config.DetectionConfig;
import io.sitelift.internal.config.SiteConfig;
import io.sitelift.internal.detect.layout.Block;
import io.sitelift.internal.detect.type.Found;
import io.sitelift.internal.detect.type.Pin;
import io.sitelift.internal.detect.type.Types;
import io.sitelift.internal.page.Node;
import io.sitelift.internal.page.PageTree;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;

/** The elements whose type a rule has settled. No larger component may take them in. */
public final class Pins {

    private static final Set<String> SINGLE =
            Set.of(Types.BANNER, Types.COLUMNS, Types.VIDEO, Types.EMBED, Types.TABLE, Types.HEADING, Types.IMAGE);

    private final Map<Node, Pin> pins = new LinkedHashMap<>();
    private final Set<Node> excluded = new LinkedHashSet<>();
    private final Set<Node> dropped = new LinkedHashSet<>();

    /** Of two rules for one element the later wins. */
    public Pins(PageTree page, SiteConfig config, String slug) {
        config.exclusions().stream()
                .filter(selector -> !selector.isBlank())
                .forEach(selector -> excluded.addAll(page.select(selector)));
        dropped.addAll(excluded);
        List<DetectionConfig.Rule> rules = config.detection().rules();
        for (int i = 0; i < rules.size(); i++) {
            DetectionConfig.Rule rule = rules.get(i);
            if (rule.page() != null && !rule.page().equals(slug)) {
                continue;
            }
            List<Node> matches = page.select(rule.selector());
            Pin pin = new Pin(
                    rule.type(),
                    rule.variant(),
                    "detection.rules[" + i + "]",
                    matches.size() > 1
                            && (rule.selector().contains(",")
                                    || rule.selector().contains(":nth-child(n+")
                                    || !SINGLE.contains(rule.type())));
            matches.forEach(node -> pins.put(node, pin));
        }
        dropped.addAll(ofType(DetectionConfig.Rule.IGNORE));
        pins.keySet().removeAll(dropped);
    }

    public Set<Node> nodes() {
        return pins.keySet();
    }

    /** Elements that are excluded, or that a rule drops. */
    public Set<Node> dropped() {
        return dropped;
    }

    public Set<Node> excluded() {
        return excluded;
    }

    public List<Node> ofType(String type) {
        return pins.entrySet().stream()
                .filter(entry -> entry.getValue().type().equals(type))
                .map(Map.Entry::getKey)
                .toList();
    }

    /** The pin on the block's own elements, the outermost first. */
    public Optional<Pin> on(Block block) {
        return block.wrappers().stream().map(pins::get).filter(Objects::nonNull).reduce((inner, outer) -> outer);
    }

    /** Whether the block is pinned or holds something that is. */
    public boolean within(Block block) {
        return pins.keySet().stream().anyMatch(node -> node.visible().hasArea() && block.contains(node));
    }

    public static boolean isPinned(Found found) {
        return found.verdict().pin() != null;
    }

    public static boolean setsVariant(Found found) {
        return Optional.ofNullable(found.verdict().pin()).map(Pin::variant).isPresent();
    }

    static boolean joins(Found found) {
        return Optional.ofNullable(found.verdict().pin()).filter(Pin::together).isPresent();
    }
}
