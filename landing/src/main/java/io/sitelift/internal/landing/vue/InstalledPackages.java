package io.sitelift.internal.landing.vue;

import io.sitelift.internal.error.SiteliftException;
import io.sitelift.internal.files.AtomicFiles;
import io.sitelift.internal.files.TextFiles;
import io.sitelift.internal.landing.design.DesignSystem;
import io.sitelift.internal.landing.spec.Notes;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Checks the components and props that a page uses against the packages in the target project. */
public final class InstalledPackages {
    private InstalledPackages() {}

    /** Returns whether there were packages to check against. */
    public static boolean check(Path project, DesignSystem design, Map<String, Set<String>> propsUsed, Notes notes) {
        Path scope = project.resolve("node_modules").resolve(design.scope());
        if (design.scope().isEmpty() || !Files.isDirectory(scope)) {
            return false;
        }
        propsUsed.forEach((component, props) -> {
            String name = design.scope() + "/" + DesignSystem.kebabCase(component);
            Optional<String> source = source(scope.resolve(DesignSystem.kebabCase(component)), component);
            if (source.isEmpty()) {
                notes.warn(component + " is not installed, and Nuxt would leave its section empty. Install " + name
                        + ", or choose another component.");
                return;
            }
            String script = source.get().replaceAll("(?s)<template.*</template>|<style.*</style>|/\\*.*?\\*/", "");
            props.stream()
                    .filter(prop -> !Pattern.compile("\\b" + prop + "(\\??\\s*:|['\"])")
                            .matcher(script)
                            .find())
                    .forEach(prop -> notes.warn("The installed " + name + " has no prop \"" + prop
                            + "\". Correct the spec, or the catalogue with --catalog."));
        });
        boolean registered = Stream.of("nuxt.config.ts", "nuxt.config.js")
                .map(project::resolve)
                .filter(Files::exists)
                .anyMatch(config -> TextFiles.decode(AtomicFiles.read(config)).contains(design.scope()));
        if (!registered) {
            notes.warn("The page imports no components. Add '~/node_modules/" + design.scope()
                    + "/' to \"components\" in nuxt.config.ts.");
        }
        return true;
    }

    private static Optional<String> source(Path folder, String component) {
        if (!Files.isDirectory(folder)) {
            return Optional.empty();
        }
        try (Stream<Path> files = Files.walk(folder.toRealPath(), 4)) {
            return files.filter(file -> file.endsWith(component + ".vue"))
                    .findFirst()
                    .map(file -> TextFiles.decode(AtomicFiles.read(file)));
        } catch (IOException e) {
            throw SiteliftException.cannotRead(folder, e);
        }
    }
}
