package io.sitelift.internal.cli;

import io.sitelift.internal.browser.Doctor;
import io.sitelift.internal.browser.Machine;
import io.sitelift.internal.error.ExitStatus;
import io.sitelift.internal.files.JsonFiles;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
        name = "doctor",
        description = "Shows which programs were found, what each is for, and how to get what is missing.",
        footer = {"", "Example:", "  sitelift doctor --json"})
final class DoctorCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Option(names = "--json", description = "Print the findings as JSON.")
    private boolean json;

    /** {@code ready} says whether the main job can start without installing anything. */
    record Findings(boolean ready, List<Doctor.Check> checks) {}

    @Override
    public Integer call() {
        Terminal terminal = Terminal.of(spec);
        List<Doctor.Check> checks = new Doctor(Machine.current()).checks();
        boolean ready = checks.stream().allMatch(check -> check.ok() || !check.required());
        if (json) {
            terminal.say(JsonFiles.text(new Findings(ready, checks)).strip());
        } else {
            checks.forEach(check -> print(check, terminal));
            terminal.say(ready ? "Ready. Try: sitelift demo" : "Not ready yet: see above.");
        }
        return (ready ? ExitStatus.DONE : ExitStatus.MISSING_ON_MACHINE).code();
    }

    private static void print(Doctor.Check check, Terminal terminal) {
        String state = check.ok() ? "found" : check.path() == null ? "missing" : "not usable";
        terminal.say(String.format(
                Locale.ROOT,
                "%-11s%s",
                check.name(),
                Stream.of(state, check.version(), check.path())
                        .filter(Objects::nonNull)
                        .collect(Collectors.joining("  "))));
        terminal.say("           needed for " + check.neededFor());
        if (check.cure() != null) {
            terminal.say("           to get it: " + check.cure());
        }
    }
}
