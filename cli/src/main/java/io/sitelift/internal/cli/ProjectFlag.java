package io.sitelift.internal.cli;

import io.sitelift.internal.lock.ProjectLock;
import io.sitelift.internal.project.Project;
import io.sitelift.internal.visit.TypedSecrets;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The option that names the project. */
final class ProjectFlag {
    @Spec(Spec.Target.MIXEE)
    private CommandSpec spec;

    @Option(
            names = "--project",
            paramLabel = "DIR",
            description = "The project's folder. Default: the current one, or ./projects/<name> for a new project.")
    private @Nullable Path folder;

    /** The folder, if one was named. */
    Optional<Path> given() {
        return Optional.ofNullable(folder);
    }

    /** The project, for reading; an error if there is none. */
    Project open() {
        return Project.open(given().orElse(Path.of("")), Terminal.of(spec)::note);
    }

    /** Does some work that writes the project, while no other command can. */
    <T> T writing(Function<Project, T> work) {
        return writing(open(), work);
    }

    static <T> T writing(Project project, Function<Project, T> work) {
        return ProjectLock.holding(project, () -> {
            TypedSecrets.keepOutOfGit(project, project.config());
            return work.apply(project);
        });
    }
}
