package io.sitelift.internal.site.run;

import io.sitelift.internal.compose.Draft;
import io.sitelift.internal.compose.SectionPart;
import io.sitelift.internal.document.Flow;
import io.sitelift.internal.model.Component;
import io.sitelift.internal.model.Rect;
import io.sitelift.internal.site.compose.BlockChoice;
import io.sitelift.internal.site.look.Look;
import io.sitelift.internal.site.style.Device;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Where the pages' drafts use each look, and which look a component got. */
final class LookUses {
    private final Map<String, List<Use>> bySlug = new HashMap<>();

    /**
     * One instance in its page's draft.
     *
     * @param section the one that it is, or lies in
     * @param number its place among the look's instances on the page, from 1
     * @param flows its block, or all of its section
     */
    record Use(Look look, Look.Instance instance, int number, SectionPart section, List<Flow> flows) {
        Rect box() {
            return Device.DESKTOP.in(instance.boxes());
        }

        /** Finds it on the new page; of a block, the first that has its look. */
        String selector() {
            return look.isSection()
                    ? "main > :nth-child(" + number + " of " + look.selector() + ")"
                    : "main " + look.selector();
        }

        /** A section of the same style, without the blocks that are no part of the component. */
        SectionPart showing(Component component) {
            boolean plain =
                    look.isSection() && BlockChoice.usualFor(component.type()).isEmpty();
            List<Flow> own = flows.stream()
                    .filter(flow -> !plain || !(flow instanceof Flow.EdsBlock))
                    .toList();
            return new SectionPart(
                    own, section.band(), section.backdrops(), section.place(), section.sharing(), section.type());
        }
    }

    /** Call it before the page's footer is composed. A look's instances come in the order of the page. */
    void add(String slug, Draft draft, List<Look> looks) {
        List<Use> uses = new ArrayList<>();
        for (Look look : looks) {
            Iterator<Look.Instance> instances = look.instances().stream()
                    .filter(instance -> instance.slug().equals(slug))
                    .iterator();
            int before = uses.size();
            for (SectionPart section : draft.stretches()) {
                for (List<Flow> flows : instances.hasNext() ? shownIn(section, look) : List.<List<Flow>>of()) {
                    if (instances.hasNext()) {
                        uses.add(new Use(look, instances.next(), uses.size() - before + 1, section, flows));
                    }
                }
            }
        }
        bySlug.put(slug, uses);
    }

    /** Empty for a look that only the footer has. */
    Optional<Use> firstOf(Look look) {
        return look.instances().stream()
                .flatMap(instance -> on(instance.slug()))
                .filter(use -> use.look().equals(look))
                .findFirst();
    }

    /** The block that the component became, or else the section that has it as default content. */
    Optional<Use> of(String slug, Component component) {
        Comparator<Use> byOverlap = Comparator.comparingLong(
                use -> use.box().intersection(component.rect()).area());
        List<Use> over = on(slug).filter(use -> !component.chrome()
                        && use.box().intersection(component.rect()).hasArea())
                .toList();
        return over.stream()
                .filter(use -> use.instance().type().equals(component.type()))
                .max(byOverlap)
                .or(() -> over.stream().filter(use -> use.look().isSection()).max(byOverlap));
    }

    private Stream<Use> on(String slug) {
        return bySlug.getOrDefault(slug, List.of()).stream();
    }

    private static List<List<Flow>> shownIn(SectionPart section, Look look) {
        if (look.isSection()) {
            return section.band().style().equals(look.name()) ? List.of(section.flows()) : List.of();
        }
        return section.flows().stream()
                .filter(flow -> flow instanceof Flow.EdsBlock block
                        && block.name().equals(look.block())
                        && block.classes().contains(look.name()))
                .map(List::of)
                .toList();
    }
}
