package io.sitelift.internal.browser;

import io.sitelift.internal.error.SiteliftException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * The machine's Node.js and npm, for a step that cannot do without them.
 *
 * @param step what needs them, as the subject of the error's first sentence
 * @param aside what the error says between the cause and the cure: empty, or sentences that end in a space
 */
public record NodeJs(Machine machine, String step, String aside) {
    /** Fails where Node is missing or too old. */
    public Path node() {
        Path node = program("node");
        Optional<String> version = Program.version(node);
        if (version.filter(Tool::isRecentNode).isEmpty()) {
            throw missing(node + " is " + version.orElse("not working"));
        }
        return node;
    }

    /** Runs npm install in a folder, with no package's scripts. Fails where npm is missing. */
    public Program.Result install(Path folder, List<String> arguments) {
        List<String> command = new ArrayList<>(List.of(program("npm").toString(), "install", "--ignore-scripts"));
        command.addAll(List.of("--no-audit", "--no-fund", "--no-update-notifier", "--prefer-offline"));
        command.addAll(arguments);
        return Program.run(command, folder, new byte[0], Duration.ofMinutes(15));
    }

    private Path program(String name) {
        return machine.onPath(name).orElseThrow(() -> missing(name + " is not on the PATH"));
    }

    private SiteliftException missing(String cause) {
        return SiteliftException.missingOnMachine(step + " needs Node.js " + Tool.OLDEST_NODE
                + " or newer with npm, and " + cause + ". " + aside + "To get it: " + Tool.NODE.cure(machine));
    }
}
