package io.sitelift.internal.cli;

import io.sitelift.internal.files.OutputFolder;
import io.sitelift.internal.files.Resources;
import java.nio.file.Path;
import java.util.Map;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
        name = "install-skills",
        description = "Installs skills that teach a coding agent to drive Sitelift.",
        footer = {"", "Example:", "  sitelift install-skills --to ~/.agents/skills"})
final class InstallSkillsCommand implements Runnable {
    @Spec
    private CommandSpec spec;

    @Option(
            names = "--to",
            paramLabel = "DIR",
            description = "The folder in which your agent looks for skills. Default: .agents/skills.")
    private Path folder = Path.of(".agents", "skills");

    @Option(names = "--force", description = "Overwrite skills that a person has edited.")
    private boolean force;

    @Override
    public void run() {
        Terminal terminal = Terminal.of(spec);
        Map<String, byte[]> skills = Resources.folder(InstallSkillsCommand.class, "io/sitelift/internal/skills");
        try (OutputFolder out = new OutputFolder(folder, ".sitelift-skills.json", force)) {
            skills.forEach(out::write);
            for (String name : skills.keySet()) {
                if (out.spared().contains(name)) {
                    terminal.note("Warning: " + folder.resolve(name)
                            + " was edited, or is not Sitelift's, so it is kept. --force overwrites it.");
                } else {
                    terminal.say(folder.resolve(name).toString());
                }
            }
        }
    }
}
