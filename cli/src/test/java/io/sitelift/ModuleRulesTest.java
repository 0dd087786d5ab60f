package io.sitelift;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.parser.Parser;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Which module may use which. The compiler holds the code to the poms, and this holds the poms to the design. */
class ModuleRulesTest {
    private static final Path ROOT = Path.of("..");
    private static final Map<String, Set<String>> MAY_USE = Map.ofEntries(
            Map.entry("cluster", Set.of("core", "analyzer")),
            Map.entry("core", Set.of()),
            Map.entry("templates", Set.of("core")),
            Map.entry("browser", Set.of("core")),
            Map.entry("analyzer", Set.of("core", "browser", "templates")),
            Map.entry("inventory", Set.of("core", "templates", "browser")),
            Map.entry("mapping", Set.of("core", "templates")),
            Map.entry("capture", Set.of("core", "browser")),
            Map.entry("migrate", Set.of("core", "templates", "browser", "analyzer", "mapping", "capture")),
            Map.entry("landing", Set.of("core", "templates", "browser", "analyzer", "migrate")),
            Map.entry(
                    "cli",
                    Set.of(
                            "core",
                            "templates",
                            "browser",
                            "analyzer",
                            "inventory",
                            "mapping",
                            "capture",
                            "migrate",
                            "landing")));

    static List<String> modules() throws IOException {
        return pom(ROOT).select("modules > module").eachText();
    }

    @ParameterizedTest
    @MethodSource("modules")
    void aModuleDependsOnlyOnThoseItMayUse(String module) throws IOException {
        List<String> used = pom(ROOT.resolve(module))
                .select("dependency:not(:has(scope:containsOwn(test))) > artifactId:matchesOwn(^sitelift-)")
                .stream()
                .map(artifact -> artifact.text().substring("sitelift-".length()))
                .toList();

        assertThat(MAY_USE).containsKey(module);
        assertThat(MAY_USE.get(module)).containsAll(used);
    }

    @ParameterizedTest
    @CsvSource({"com.microsoft.playwright, browser", "picocli., cli", "io.pebbletemplates, templates"})
    void aLibraryStaysInItsModule(String library, String owner) throws IOException {
        List<Path> users = new ArrayList<>();
        for (Path source : sources()) {
            if (Files.readString(source).contains(library)) {
                users.add(source);
            }
        }

        assertThat(users).allMatch(source -> source.startsWith(ROOT.resolve(owner)));
    }

    @Test
    void onlyMainLiesOutsideTheInternalPackages() throws IOException {
        assertThat(sources())
                .filteredOn(source -> !source.toString().contains("internal"))
                .extracting(source -> source.getFileName().toString())
                .containsExactlyInAnyOrder("Main.java", "package-info.java");
    }

    private static Document pom(Path folder) throws IOException {
        return Jsoup.parse(Files.readString(folder.resolve("pom.xml")), Parser.xmlParser());
    }

    private static List<Path> sources() throws IOException {
        List<Path> sources = new ArrayList<>();
        for (String module : modules()) {
            try (Stream<Path> files = Files.walk(ROOT.resolve(module))) {
                files.filter(file -> file.startsWith(ROOT.resolve(module).resolve("src/main/java")))
                        .filter(Files::isRegularFile)
                        .forEach(sources::add);
            }
        }
        return sources;
    }
}
