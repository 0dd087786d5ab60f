package io.sitelift.internal.port.code;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;

/** Paths within a project: relative to its root, with slashes. */
public final class ProjectPaths {
    /** Stands for a part of a string that is only known when the code runs. */
    public static final String HOLE = "${}";

    private ProjectPaths() {}

    /** Whether the address names another host. */
    public static boolean isRemote(String address) {
        return address.matches("(?is)(https?:)?//.*");
    }

    /**
     * The file that an address in {@code from} means, or nothing if it leaves the project or is computed. A hole before
     * the first slash is taken for {@code window.hlx.codeBasePath}.
     */
    public static Optional<String> resolve(String from, String address) {
        String path = address.replaceFirst("^(\\$\\{})+(?=/)", "").replaceFirst("(?s)[?#].*", "");
        if (path.isEmpty() || path.contains(HOLE) || path.matches("(?s)(//|[\\w+.-]+:).*|.*[\\\\\\p{Cc}].*")) {
            return Optional.empty();
        }
        Deque<String> steps = new ArrayDeque<>();
        String base = path.startsWith("/") ? "" : from.substring(0, from.lastIndexOf('/') + 1);
        for (String step : (base + path).split("/")) {
            if (step.equals("..")) {
                // A browser, too, stays at the root.
                steps.pollLast();
            } else if (!step.isEmpty() && !step.equals(".")) {
                steps.add(step);
            }
        }
        return steps.isEmpty() ? Optional.empty() : Optional.of(String.join("/", steps));
    }

    /** How a module in {@code from} imports {@code to}. */
    public static String relative(String from, String to) {
        List<String> here = List.of(from.split("/"));
        List<String> there = List.of(to.split("/"));
        int shared = 0;
        while (shared < Math.min(here.size(), there.size()) - 1
                && here.get(shared).equals(there.get(shared))) {
            shared++;
        }
        String up = "../".repeat(here.size() - 1 - shared);
        return (up.isEmpty() ? "./" : up) + String.join("/", there.subList(shared, there.size()));
    }

    public static Optional<String> blockOf(String path) {
        String[] steps = path.split("/");
        return steps.length > 2 && steps[0].equals("blocks") ? Optional.of(steps[1]) : Optional.empty();
    }

    public static String folderOf(String block) {
        return "blocks/" + block + "/";
    }

    /** A block's own script or style sheet, by its ending. */
    public static String mainFile(String block, String ending) {
        return folderOf(block) + block + ending;
    }

    public static String iconFile(String name) {
        return "icons/" + name + ".svg";
    }

    public static boolean isScript(String path) {
        return path.endsWith(".js") || path.endsWith(".mjs");
    }
}
