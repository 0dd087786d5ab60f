package io.sitelift.internal.browser;

import io.sitelift.internal.error.SiteliftException;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** Installs a browser: Debian's package where Sitelift is root on Debian, else Playwright's download. */
final class BrowserInstaller {
    private static final int LONGEST_MINUTES = 15;
    private static final int QUOTED_LINES = 3;

    private final Machine machine;
    private final Supplier<List<String>> playwrightCommand;
    private final Consumer<String> notices;

    BrowserInstaller(Machine machine, Supplier<List<String>> playwrightCommand, Consumer<String> notices) {
        this.machine = machine;
        this.playwrightCommand = playwrightCommand;
        this.notices = notices;
    }

    static Path downloadFolder(Machine machine) {
        return machine.cache().resolve("browsers");
    }

    /** Returns what {@code finder} finds afterwards. */
    Path install(Supplier<Optional<Path>> finder) {
        boolean fromDebian = machine.debian() && machine.root();
        notices.accept("No Chromium, Chrome or Edge was found. "
                + (fromDebian ? "Installing Debian's chromium package." : "Downloading Playwright's Chromium.")
                + " This happens once and may take a few minutes.");
        Optional<String> fault = fromDebian ? installPackage() : download();
        if (fault.isPresent()) {
            throw failure(fault.get());
        }
        return finder.get().orElseThrow(() -> failure("the installer finished, but left no browser on the PATH"));
    }

    private Optional<String> installPackage() {
        Optional<String> apt = machine.onPath("apt-get").map(Path::toString);
        if (apt.isEmpty()) {
            return Optional.of("apt-get is not on the PATH");
        }
        // One unreachable source fails the update, and the package may well come from another.
        Optional<String> updateFault = run(List.of(apt.get(), "update", "-qq"));
        return run(Tool.BROWSER.aptInstall(apt.get(), "fonts-liberation")).map(updateFault::orElse);
    }

    private Optional<String> download() {
        List<String> command = new ArrayList<>(playwrightCommand.get());
        command.addAll(List.of("install", "--no-shell", "chromium"));
        return run(command);
    }

    /** Empty on success; else the end of what the command said. */
    private Optional<String> run(List<String> command) {
        ProcessBuilder builder = new ProcessBuilder(command).redirectErrorStream(true);
        builder.environment().putAll(machine.environment());
        builder.environment().put("DEBIAN_FRONTEND", "noninteractive");
        builder.environment()
                .put("PLAYWRIGHT_BROWSERS_PATH", downloadFolder(machine).toString());
        try {
            Process process = builder.start();
            process.getOutputStream().close();
            CompletableFuture.delayedExecutor(LONGEST_MINUTES, TimeUnit.MINUTES).execute(process::destroy);
            List<String> said = process.inputReader(StandardCharsets.UTF_8)
                    .lines()
                    .filter(line -> !line.isBlank() && !line.strip().startsWith("at "))
                    .toList();
            int status = process.onExit().join().exitValue();
            String ending = String.join(" ", said.subList(Math.max(0, said.size() - QUOTED_LINES), said.size()));
            return status == 0 ? Optional.empty() : Optional.of(ending.isEmpty() ? "exit status " + status : ending);
        } catch (IOException e) {
            return Optional.of(String.valueOf(e.getMessage()));
        }
    }

    private SiteliftException failure(String cause) {
        return SiteliftException.missingOnMachine("A browser could not be installed (" + cause
                + "). Run this, then try again:\n  " + Tool.BROWSER.cure(machine));
    }
}
