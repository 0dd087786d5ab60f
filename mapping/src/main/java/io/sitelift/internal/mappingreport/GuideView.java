package io.sitelift.internal.mappingreport;

import io.sitelift.internal.authoring.BlockTable;
import io.sitelift.internal.catalogue.Metadata;
import io.sitelift.internal.render.Frame;
import io.sitelift.internal.render.Label;
import io.sitelift.internal.render.PageLink;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the authoring guide says, in Markdown and as a web page.
 *
 * @param sampling the share of the site that was sampled; null if all of it was
 * @param recipes those of the largest of {@code templateCount} templates
 * @param sections the mappings with edsAuthoring: blocks, then what needs none
 * @param variants those of the blocks that migrate-site wrote
 * @param styles the section styles that it wrote
 * @param pending the mappings without edsCapture
 */
record GuideView(
        Frame frame,
        @Nullable String sampling,
        String loading,
        int templateCount,
        List<Recipe> recipes,
        List<Settings> settings,
        List<MappingEntry> sections,
        List<NamedLook> variants,
        List<NamedLook> styles,
        List<MappingEntry> pending,
        List<MappingEntry> unmapped) {

    /**
     * How to write a page of one template.
     *
     * @param model the typical page, which the steps follow
     * @param switchedOn what a row of its Metadata brings about
     * @param others what only some of its other pages have
     */
    record Recipe(
            Label label,
            int pages,
            PageLink model,
            @Nullable String thumbnail,
            List<Step> steps,
            List<MappingEntry> switchedOn,
            List<MappingEntry> others) {}

    /**
     * A block, or a run of default content.
     *
     * @param entries the components that it is made of, each once
     * @param times how often the block is repeated
     * @param pages how many of the template's pages have it
     */
    record Step(List<MappingEntry> entries, int times, int pages) {
        public MappingEntry first() {
            return entries.get(0);
        }
    }

    /**
     * A look that an editor can choose.
     *
     * @param title as it is typed
     * @param page the first that has it
     */
    record NamedLook(
            String title,
            int instances,
            PageLink page,
            @Nullable String picture,
            List<BlockTable> tables) {}

    /** A table of names and values, such as Metadata, with what each row does. */
    record Settings(String anchor, String name, String notes, List<Metadata.Row> rows, BlockTable example) {}
}
