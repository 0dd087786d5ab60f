package io.sitelift.internal.site.look;

import io.sitelift.internal.files.Digests;
import io.sitelift.internal.page.PageTree;
import io.sitelift.internal.site.sketch.Articles;
import io.sitelift.internal.site.sketch.Figures;
import io.sitelift.internal.site.sketch.Sketch;
import io.sitelift.internal.site.style.NodeKeys;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;

/** A site's looks, gathered page by page. */
public final class LookBook {
    private static final int MOST_REMEMBERED = 20;
    /** Beyond so many, looks that differ only in sizes are taken for one, so that the styles stop growing. */
    private static final int MOST_ALIKE = 4;

    private final List<Look> looks = new ArrayList<>();
    private final Blueprints blueprints = new Blueprints();
    private final Articles articles = new Articles();
    private final Map<List<Object>, List<Look>> alike = new HashMap<>();
    private final TellingTitles titles = new TellingTitles();
    private final StableNames names;

    public LookBook(StableNames names) {
        this.names = names;
    }

    /** Call it for every page, before any instance is added. */
    public void preview(String slug, PageTree tree, NodeKeys keys) {
        articles.count(slug, tree, keys);
        titles.count(tree, keys);
    }

    public TellingTitles titles() {
        return titles;
    }

    public Articles articles() {
        return articles;
    }

    public List<Look> looks() {
        return looks;
    }

    /** The look of this instance. {@code wanted} names a new one, and {@code approximated} is told of one that has other sizes. */
    public Look add(String block, Sketch sketch, Look.Instance instance, String wanted, Consumer<Look> approximated) {
        Blueprint.Box blueprint = blueprints.of(sketch);
        String key = instance.slug() + " " + Digests.of(instance.words()).substring(0, 8);
        Look look = looks.stream()
                .filter(known -> known.block().equals(block) && known.absorbs(blueprint))
                .findFirst()
                .orElse(null);
        if (look == null) {
            List<Look> similar =
                    alike.computeIfAbsent(List.of(block, Skeleton.of(blueprint)), first -> new ArrayList<>());
            if (similar.size() < MOST_ALIKE || block.equals(Figures.BLOCK)) {
                look = new Look(block, names.claim(block, key, wanted), blueprint);
                looks.add(look);
                similar.add(look);
            } else {
                look = Collections.max(
                        similar, Comparator.comparingInt(one -> one.instances().size()));
                approximated.accept(look);
            }
        }
        look.instances().add(instance);
        for (Sketch slot : sketch.slots()) {
            int characters = slot.flows().stream()
                    .mapToInt(flow -> flow.words().length())
                    .sum();
            look.usage()
                    .merge(
                            new Blueprint.Slot(slot.kind(), slot.duty(), new TreeMap<>(slot.rules())),
                            characters,
                            Integer::sum);
        }
        if (look.instances().size() <= MOST_REMEMBERED) {
            names.remember(block, key, look.name());
        }
        return look;
    }
}
