package io.sitelift.internal.site.look;

import io.sitelift.internal.files.Digests;
import io.sitelift.internal.site.sketch.Sketch;
import java.util.ArrayList;
import java.util.List;

/** A site's looks, gathered page by page. */
public final class LookBook {
    private static final int MOST_REMEMBERED = 20;

    private final List<Look> looks = new ArrayList<>();
    private final Blueprints blueprints = new Blueprints();
    private final StableNames names;

    public LookBook(StableNames names) {
        this.names = names;
    }

    public List<Look> looks() {
        return looks;
    }

    /** The look of this instance. {@code wanted} names it if it is a new one. */
    public Look add(String block, Sketch sketch, Look.Instance instance, String wanted) {
        Blueprint.Box blueprint = blueprints.of(sketch);
        String key = instance.slug() + " " + Digests.of(instance.words()).substring(0, 8);
        Look look = looks.stream()
                .filter(known -> known.block().equals(block) && known.absorbs(blueprint))
                .findFirst()
                .orElse(null);
        if (look == null) {
            look = new Look(block, names.claim(block, key, wanted), blueprint);
            looks.add(look);
        }
        look.instances().add(instance);
        if (look.instances().size() <= MOST_REMEMBERED) {
            names.remember(block, key, look.name());
        }
        return look;
    }
}
