package io.sitelift.internal.mappingreport;

import io.sitelift.internal.files.AtomicFiles;
import io.sitelift.internal.mapping.Mappings;
import io.sitelift.internal.project.Project;
import io.sitelift.internal.render.Frame;
import io.sitelift.internal.render.Presenter;
import io.sitelift.internal.render.Renderer;
import io.sitelift.internal.survey.Stamps;
import io.sitelift.internal.survey.Survey;

/** Writes the mapping report and the authoring guide. */
public final class MappingReports {
    private MappingReports() {}

    public static void write(Survey survey) {
        Project project = survey.project();
        Mappings mappings = Mappings.of(project);
        Presenter presenter = new Presenter(survey, project.mappingReport());
        Frame frame = presenter.frame("Component mapping", Stamps.ofMapping(survey, mappings), true);
        Entries entries = new Entries(presenter, mappings);
        AtomicFiles.write(
                project.mappingReport(),
                Renderer.render("mapping", new MappingBuilder(presenter, mappings, entries).build(frame)));
        AtomicFiles.write(
                project.authoringGuide(),
                Renderer.render("guide.md", GuideView.of(frame, entries.described(), entries.unmapped())));
    }
}
