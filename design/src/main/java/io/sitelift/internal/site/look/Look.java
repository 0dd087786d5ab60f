package io.sitelift.internal.site.look;

import io.sitelift.internal.model.Rect;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** One appearance of a block or of a section, which all its instances share. */
public final class Look {
    /** What stands for the block of a section's look. */
    public static final String SECTION = "section";

    private final String block;
    private final String name;
    private final List<Instance> instances = new ArrayList<>();
    private Blueprint.Box blueprint;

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

    /** Whether it can also be the look of that blueprint, which it then is. */
    boolean absorbs(Blueprint.Box another) {
        Optional<Blueprint.Box> both = Merging.of(blueprint, another);
        blueprint = both.orElse(blueprint);
        return both.isPresent();
    }
}
