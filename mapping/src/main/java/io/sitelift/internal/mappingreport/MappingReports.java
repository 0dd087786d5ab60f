package io.sitelift.internal.mappingreport;

import io.sitelift.internal.authoring.ImportedExamples;
import io.sitelift.internal.mapping.BlockPictures;
import io.sitelift.internal.mapping.Mapping;
import io.sitelift.internal.mapping.Mappings;
import io.sitelift.internal.project.Project;
import io.sitelift.internal.render.Edition;
import io.sitelift.internal.render.Frame;
import io.sitelift.internal.render.Presenter;
import io.sitelift.internal.render.Renderer;
import io.sitelift.internal.survey.MappingCheck;
import io.sitelift.internal.survey.Stamps;
import io.sitelift.internal.survey.Survey;
import org.jspecify.annotations.Nullable;

/** Writes the mapping report and the authoring guide. */
public final class MappingReports {
    private MappingReports() {}

    public static void write(Survey survey, Edition edition, ImportedExamples imported) {
        Project project = survey.project();
        Mappings mappings = Mappings.of(project);
        MappingCheck.of(survey, mappings).warn();
        BlockPictures pictures = BlockPictures.of(project);
        pictures.adopt(mappings);
        String stamp = Stamps.ofMapping(survey, mappings);
        Presenter presenter = new Presenter(survey, project.mappingReport(), edition);
        Entries entries = new Entries(presenter, mappings, pictures, imported);
        entries.described().forEach(entry -> warnOfFormerPicture(entry.mapping(), pictures, project));
        Frame frame = presenter.frame("Component mapping", stamp, true);
        edition.write(
                project.mappingReport(),
                Renderer.render("mapping", new MappingBuilder(presenter, mappings, entries).build(frame)));
        // The three files share a folder, and so the entries' relative links.
        Presenter page = new Presenter(survey, project.authoringGuidePage(), edition);
        GuideView guide = new GuideBuilder(page, entries).build(page.frame("Authoring guide", stamp, true));
        edition.write(project.authoringGuidePage(), Renderer.render("guide", guide));
        edition.write(project.authoringGuide(), Renderer.render("guide.md", guide));
    }

    private static void warnOfFormerPicture(@Nullable Mapping mapping, BlockPictures pictures, Project project) {
        if (mapping != null) {
            pictures.formerBlocks(mapping)
                    .ifPresent(former -> project.warnOnce("Warning: the picture of "
                            + mapping.pair().id() + " shows " + former + ", which is no longer its block, so the"
                            + " reports leave it out. Take a new one with import-content --sample and capture-eds."));
        }
    }
}
