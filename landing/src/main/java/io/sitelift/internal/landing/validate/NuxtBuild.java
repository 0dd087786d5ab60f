package io.sitelift.internal.landing.validate;

import io.sitelift.internal.browser.Machine;
import io.sitelift.internal.browser.NodeJs;
import io.sitelift.internal.browser.Program;
import io.sitelift.internal.error.SiteliftException;
import io.sitelift.internal.files.AtomicFiles;
import io.sitelift.internal.files.Digests;
import io.sitelift.internal.files.Folders;
import io.sitelift.internal.files.TextFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;

/** Builds a Nuxt project into static files, unless its last build is still current. */
public record NuxtBuild(Path project, Consumer<String> notices) {
    private static final Duration LIMIT = Duration.ofMinutes(15);
    private static final List<String> INPUTS =
            List.of("pages", "assets", "public", "components", "app.vue", "nuxt.config.ts");
    private static final String BUILT = ".output/public";

    /** The folder of static files. */
    public Path folder() {
        return project.resolve(BUILT);
    }

    /** Empty on success, else what Nuxt said. A folder that is no project of its own is built on the starter. */
    public Optional<String> run(String page, Map<String, String> starter) {
        Path built = folder().resolve(page.equals("index") ? "index.html" : page + "/index.html");
        if (Files.exists(built)
                && INPUTS.stream()
                        .flatMap(input -> files(project.resolve(input)).stream())
                        .allMatch(file -> modified(file).compareTo(modified(built)) < 0)) {
            return Optional.empty();
        }
        String manifest = Objects.requireNonNull(starter.get("package.json"));
        Path own = project.resolve("package.json");
        boolean borrows = !Files.exists(own)
                || (!Files.exists(project.resolve("node_modules"))
                        && TextFiles.decode(AtomicFiles.read(own)).equals(manifest));
        return borrows
                ? inCache(Machine.current().cache().resolve("nuxt-" + Digests.of(manifest)), starter)
                : generate(project);
    }

    /** Nuxt is some 200 MB, so starter projects share one copy. */
    private Optional<String> inCache(Path cache, Map<String, String> starter) {
        return Folders.locked(cache, () -> {
            INPUTS.forEach(input -> files(cache.resolve(input)).forEach(AtomicFiles::delete));
            starter.forEach((name, text) -> AtomicFiles.write(cache.resolve(name), text));
            INPUTS.forEach(input -> copy(project, cache, input));
            Optional<String> fault = generate(cache);
            if (fault.isEmpty()) {
                files(folder()).forEach(AtomicFiles::delete);
                copy(cache, project, BUILT);
            }
            return fault;
        });
    }

    private Optional<String> generate(Path folder) {
        NodeJs nodeJs = new NodeJs(Machine.current(), "--validate", "The page is written. ");
        Path node = nodeJs.node();
        Path nuxt = folder.resolve("node_modules/nuxt/bin/nuxt.mjs");
        if (!Files.exists(nuxt)
                || (!folder.equals(project) && !Files.exists(folder.resolve("node_modules/.package-lock.json")))) {
            notices.accept("Installing Nuxt into " + folder + ". This happens once, and takes a minute or two.");
            Program.Result install = nodeJs.install(folder, List.of());
            if (install.status() != 0) {
                throw SiteliftException.missingOnMachine("npm could not install the project's packages: "
                        + install.ending() + " The page is written. Run npm install in " + folder + " to see why.");
            }
        }
        notices.accept("Building the page with nuxt generate.");
        Program.Result result = Program.run(
                List.of(node.toString(), nuxt.toAbsolutePath().toString(), "generate"), folder, new byte[0], LIMIT);
        return result.status() == 0 ? Optional.empty() : Optional.of(result.ending());
    }

    private static void copy(Path from, Path to, String part) {
        files(from.resolve(part))
                .forEach(file -> AtomicFiles.write(to.resolve(from.relativize(file)), AtomicFiles.read(file)));
    }

    private static List<Path> files(Path folder) {
        return Folders.walk(folder).stream().filter(Files::isRegularFile).toList();
    }

    private static FileTime modified(Path file) {
        try {
            return Files.getLastModifiedTime(file);
        } catch (IOException e) {
            throw SiteliftException.cannotRead(file, e);
        }
    }
}
