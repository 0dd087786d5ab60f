package io.sitelift.internal.survey;

import io.sitelift.internal.project.Project;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * What a person should do next.
 *
 * @param command ready to paste into a shell; null where nothing is left to do
 */
public record NextStep(@Nullable String command, String reason) {
    /** The whole command line for this project, as it is typed in the current directory. */
    public static String command(Project project, String arguments) {
        boolean here = project.root().equals(Path.of("").toAbsolutePath());
        return "sitelift " + arguments + (here ? "" : " --project " + argument(project.root()));
    }

    /** An absolute path as it is typed in the current directory. */
    public static String argument(Path path) {
        Path here = Path.of("").toAbsolutePath();
        boolean below = path.startsWith(here) && !path.equals(here);
        return quoted((below ? here.relativize(path) : path).toString());
    }

    private static String quoted(String word) {
        return word.matches("[\\p{L}\\p{N}_./:-]+") ? word : "'" + word.replace("'", "'\\''") + "'";
    }
}
