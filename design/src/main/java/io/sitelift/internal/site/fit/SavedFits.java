package io.sitelift.internal.site.fit;

import io.sitelift.internal.files.Fields;
import io.sitelift.internal.files.JsonFiles;
import io.sitelift.internal.project.Project;
import io.sitelift.internal.site.look.Adjustment;
import io.sitelift.internal.site.look.Look;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * The adjustments of a project's looks. A look is fitted once, and again only when it has changed.
 *
 * @param looks by their selectors
 */
public record SavedFits(Map<String, Fit> looks) {
    public SavedFits {
        looks = Fields.map(looks);
    }

    /** {@code digest} is that of the look that was fitted. */
    public record Fit(String digest, List<Adjustment> adjustments) {}

    /** Gives the looks their adjustments, and returns those that have not been fitted as they now are. */
    public static List<Look> restore(Project project, List<Look> looks) {
        SavedFits saved =
                JsonFiles.readIfPresent(file(project), SavedFits.class).orElse(new SavedFits(Map.of()));
        List<Look> unfitted = new ArrayList<>();
        for (Look look : looks) {
            Fit fit = saved.looks().get(look.selector());
            if (fit != null && fit.digest().equals(look.digest())) {
                look.adjust(Fields.list(fit.adjustments()));
            } else {
                unfitted.add(look);
            }
        }
        return unfitted;
    }

    static void save(Project project, List<Look> looks) {
        Map<String, Fit> fits = new TreeMap<>();
        looks.forEach(look -> fits.put(look.selector(), new Fit(look.digest(), look.adjustments())));
        JsonFiles.write(file(project), new SavedFits(fits));
    }

    private static Path file(Project project) {
        return project.designFolder().resolve("adjustments.json");
    }
}
