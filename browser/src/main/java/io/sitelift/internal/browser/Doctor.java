package io.sitelift.internal.browser;

import io.sitelift.internal.error.SiteliftException;
import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Looks for what Sitelift needs on this machine. It installs nothing. */
public final class Doctor {
    private final Machine machine;

    public Doctor(Machine machine) {
        this.machine = machine;
    }

    /**
     * One program.
     *
     * @param required whether the main job needs it
     * @param cure how to get it; null where it will do
     */
    public record Check(
            String name,
            boolean ok,
            boolean required,
            @Nullable String version,
            @Nullable String path,
            String neededFor,
            @Nullable String cure) {}

    public List<Check> checks() {
        return List.of(
                new Check(
                        "Java",
                        true,
                        true,
                        System.getProperty("java.version"),
                        System.getProperty("java.home"),
                        "everything",
                        null),
                browser(),
                node(),
                optional("Tesseract", Tool.TESSERACT, "generate-page from a picture"),
                optional("Git", Tool.GIT, "capture-eds and migrate-header"));
    }

    private Check browser() {
        String neededFor = "recording pages, PDFs, and the EDS steps";
        try {
            Optional<Path> found = new BrowserFinder(machine).find();
            // On Windows, a browser that is asked for its version opens a window.
            boolean asked = File.separatorChar == '/';
            Optional<String> version = found.filter(path -> asked).flatMap(Program::version);
            boolean ok = found.isPresent() && (!asked || version.isPresent());
            String cure = found.isEmpty()
                    ? "let Sitelift install one when it first needs it, or run: "
                    : "set SITELIFT_BROWSER to a browser that runs, or run: ";
            return new Check(
                    "Browser",
                    ok,
                    true,
                    version.orElse(null),
                    found.map(Path::toString).orElse(null),
                    neededFor,
                    ok ? null : cure + Tool.BROWSER.cure(machine));
        } catch (SiteliftException wronglyNamed) {
            return new Check("Browser", false, true, null, null, neededFor, wronglyNamed.getMessage());
        }
    }

    private Check node() {
        Optional<Path> found = machine.onPath("node");
        Optional<String> version = found.flatMap(Program::version);
        boolean drivesBrowser = !DriverFiles.bringsNode();
        boolean ok = version.filter(Tool::isRecentNode).isPresent()
                && machine.onPath("npm").isPresent();
        return new Check(
                "Node",
                ok,
                drivesBrowser,
                version.orElse(null),
                found.map(Path::toString).orElse(null),
                (drivesBrowser ? "driving the browser, " : "") + "capture-eds and generate-page --validate",
                ok ? null : Tool.NODE.cure(machine) + " (" + Tool.OLDEST_NODE + " or newer, with npm)");
    }

    private Check optional(String name, Tool tool, String neededFor) {
        Optional<Path> found = machine.onPath(name.toLowerCase(Locale.ROOT));
        Optional<String> version = found.flatMap(Program::version);
        return new Check(
                name,
                version.isPresent(),
                false,
                version.orElse(null),
                found.map(Path::toString).orElse(null),
                neededFor,
                version.isPresent() ? null : tool.cure(machine));
    }
}
