package io.sitelift.internal.inventory;

import io.sitelift.internal.render.Frame;
import io.sitelift.internal.render.Label;
import io.sitelift.internal.render.PageGroup;
import io.sitelift.internal.render.Picture;
import io.sitelift.internal.render.Scope;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What component-inventory.html shows.
 *
 * @param mostInstances of any one type, which fills a bar
 * @param fragments the first of {@code fragmentCount} candidates
 * @param absent the taxonomy's types that the site does not use
 */
record InventoryView(
        Frame frame,
        Scope scope,
        int instances,
        int pairs,
        int mostInstances,
        List<Type> types,
        int fragmentCount,
        List<Fragment> fragments,
        List<String> absent) {
    /** {@code classification} is null for a type that the taxonomy lacks. */
    record Type(
            Label label,
            String anchor,
            @Nullable String classification,
            String description,
            String styling,
            int instances,
            int pages,
            List<Variant> variants) {}

    /** {@code name} is null for the instances that have no variant. */
    record Variant(
            @Nullable String name,
            String anchor,
            boolean unlisted,
            String description,
            List<String> atoms,
            int instances,
            PageGroup pages,
            List<Picture> examples) {}

    record Fragment(
            Label label,
            String text,
            PageGroup pages,
            @Nullable Picture picture) {}
}
