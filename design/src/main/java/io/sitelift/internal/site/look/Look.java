package io.sitelift.internal.site.look;

import io.sitelift.internal.files.Digests;
import io.sitelift.internal.model.Rect;
import io.sitelift.internal.site.style.CssSet;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** One appearance of a block or of a section, which all its instances share. */
public final class Look {
    /** What stands for the block of a section's look. */
    public static final String SECTION = "section";

    private final String block;
    private final String name;
    private final List<Instance> instances = new ArrayList<>();
    private final Map<Blueprint.Slot, Integer> usage = new LinkedHashMap<>();
    private Blueprint.Box blueprint;
    private List<Adjustment> adjustments = List.of();

    /**
     * Where the old site has it.
     *
     * @param type the component's; empty for a section
     * @param boxes on each device
     */
    public record Instance(String slug, String type, String words, List<Rect> boxes) {}

    Look(String block, String name, Blueprint.Box blueprint) {
        this.block = block;
        this.name = name;
        this.blueprint = blueprint;
    }

    public String block() {
        return block;
    }

    /** The block's variant, or the section's style. */
    public String name() {
        return name;
    }

    public boolean isSection() {
        return block.equals(SECTION);
    }

    public String selector() {
        return "." + block + "." + name;
    }

    public Blueprint.Box blueprint() {
        return blueprint;
    }

    public List<Instance> instances() {
        return instances;
    }

    /** How many characters its instances have in each style. */
    public Map<Blueprint.Slot, Integer> usage() {
        return usage;
    }

    public List<Adjustment> adjustments() {
        return adjustments;
    }

    public void adjust(List<Adjustment> all) {
        adjustments = List.copyOf(all);
    }

    /** Changes when its boxes or their styles do. */
    public String digest() {
        return Digests.of(described(blueprint));
    }

    private static String described(Blueprint part) {
        if (part instanceof Blueprint.Box box) {
            return described(box.rules())
                    + box.children().stream().map(Look::described).toList();
        }
        if (part instanceof Blueprint.Run run) {
            return run.slots().stream()
                    .map(slot -> slot.kind() + described(slot.rules()))
                    .toList()
                    .toString();
        }
        return ((Blueprint.Repeat) part)
                .items().stream().map(Look::described).toList().toString();
    }

    private static String described(Map<String, CssSet> rules) {
        StringBuilder text = new StringBuilder();
        rules.forEach((key, styles) ->
                styles.byDevice().forEach(css -> text.append(key).append(new TreeMap<>(css.values()))));
        return text.toString();
    }

    /** Whether it can also be the look of that blueprint, which it then is. */
    boolean absorbs(Blueprint.Box another) {
        Optional<Blueprint.Box> both = Merging.of(blueprint, another);
        blueprint = both.orElse(blueprint);
        return both.isPresent();
    }
}
