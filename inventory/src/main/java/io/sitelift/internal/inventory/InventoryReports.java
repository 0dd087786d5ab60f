package io.sitelift.internal.inventory;

import io.sitelift.internal.project.Project;
import io.sitelift.internal.render.Edition;
import io.sitelift.internal.render.Presenter;
import io.sitelift.internal.render.Renderer;
import io.sitelift.internal.survey.Stamps;
import io.sitelift.internal.survey.Survey;
import java.nio.file.Files;

/** Writes the inventory and the overview. */
public final class InventoryReports {
    private InventoryReports() {}

    /** Compiles the templates on another core, while the caller reads the pages. */
    public static void prepareInBackground() {
        Thread thread = new Thread(
                () -> Renderer.prepare("inventory", "frame", "parts", "overview", "overview-parts"), "templates");
        thread.setDaemon(true);
        thread.start();
    }

    /** They link to the mapping report only if it exists, so write that one first. */
    public static void write(Survey survey) {
        write(survey, Edition.PROJECT);
    }

    public static void write(Survey survey, Edition edition) {
        Project project = survey.project();
        String stamp = Stamps.ofInventory(survey);
        boolean mapped = Files.exists(project.mappingReport());

        Presenter inventory = new Presenter(survey, project.inventoryReport(), edition);
        InventoryView components =
                new InventoryBuilder(inventory).build(inventory.frame("Component inventory", stamp, mapped));
        edition.write(project.inventoryReport(), Renderer.render("inventory", components));

        Presenter overview = new Presenter(survey, project.overviewReport(), edition);
        OverviewView site = new OverviewBuilder(overview).build(overview.frame("Site overview", stamp, mapped));
        edition.write(project.overviewReport(), Renderer.render("overview", site));
    }
}
