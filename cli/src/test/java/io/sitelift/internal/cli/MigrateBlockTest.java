package io.sitelift.internal.cli;

import static com.github.tomakehurst.wiremock.core.WireMockConfiguration.options;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.github.tomakehurst.wiremock.WireMockServer;
import io.sitelift.internal.browser.Chromium;
import io.sitelift.internal.browser.Tab;
import io.sitelift.internal.files.AtomicFiles;
import io.sitelift.internal.files.Json;
import io.sitelift.internal.port.verify.Axe;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Ports between two copies of the demo's runtime. */
@Tag("browser")
class MigrateBlockTest {
    private static final Path DEMO = Path.of("src/main/resources/io/sitelift/internal/demo/eds");
    private static final String SCRIPT = "blocks/promo/promo.js";
    private static final String STYLES = "blocks/promo/promo.css";

    @TempDir
    private Path folder;

    private Path source;
    private Path target;
    private Path out;

    @BeforeEach
    void makeProjects() throws IOException {
        source = folder.resolve("source");
        target = folder.resolve("target");
        out = folder.resolve("package");
        for (Path file : Sitelift.files(DEMO)) {
            if (DEMO.relativize(file).toString().matches("(head|scripts|styles|blocks.(header|footer|fragment)).*")) {
                AtomicFiles.write(source.resolve(DEMO.relativize(file)), Files.readAllBytes(file));
                AtomicFiles.write(target.resolve(DEMO.relativize(file)), Files.readAllBytes(file));
            }
        }
        AtomicFiles.write(source.resolve(SCRIPT), "export default function decorate() {}\n");
        AtomicFiles.write(source.resolve(STYLES), ".promo { color: var(--ink); }\n");
        AtomicFiles.write(
                source.resolve("drafts/promo.plain.html"),
                "<div><div class=\"promo\"><div><div>Sale &lt;b&gt; | now</div></div></div></div>");
    }

    @Test
    void anAppliedBlockRunsInTheTargetWithItsHelpersStylesAndRule() throws IOException {
        AtomicFiles.write(
                source.resolve(SCRIPT),
                "import { even } from '../../scripts/even.js';\nexport default (block) => block.append(String(even(4)));\n");
        AtomicFiles.write(
                source.resolve("scripts/even.js"),
                "import { odd } from './odd.js';\nexport const even = (n) => !n || odd(n - 1);\n");
        AtomicFiles.write(
                source.resolve("scripts/odd.js"),
                "import { even } from './even.js';\nexport const odd = (n) => !!n && even(n - 1);\n");
        AtomicFiles.write(
                source.resolve(STYLES), ".promo { color: var(--ink); }\n.promo.wide { padding: var(--promo-gap); }\n");
        append(source.resolve("styles/styles.css"), ":root { --promo-gap: 3rem; }\n");
        Path entry = source.resolve("scripts/scripts.js");
        AtomicFiles.write(
                entry,
                Files.readString(entry)
                        .replace("  decorateSections(main);", "  buildPromos(main);\n  decorateSections(main);"));
        append(entry, """
                function buildBlock(name) { return Object.assign(document.createElement('div'), { className: name }); }
                function buildPromos(main) {
                  main.querySelectorAll('a[href*="/promos/"]').forEach((link) => link.parentElement.replaceWith(buildBlock('promo')));
                }
                """);
        append(target.resolve("styles/styles.css"), "/* not yet committed */\n");

        Sitelift run = port("--apply", "--json");

        assertThat(run.status()).as(run.err()).isZero();
        assertThat(checklist(run))
                .hasSize(8)
                .allSatisfy((id, check) -> assertThat(check).startsWith("passed"));
        assertThat(checklist(run).get("variants")).contains("default; wide");
        assertThat(target.resolve("scripts/odd.js")).exists();
        assertThat(target.resolve("styles/styles.css")).content().contains("--promo-gap: 3rem;", "not yet committed");
        JsonNode manifest = Json.MAPPER.readTree(out.resolve("manifest.json").toFile());
        assertThat(manifest.fieldNames()).toIterable().contains("block", "sourceProject", "targetProject", "files");
        assertThat(manifest.get("cssVariables"))
                .hasToString("{\"added\":{\"--promo-gap\":\"3rem\"},\"mapped\":{\"--ink\":\"--ink\"}}");
        assertThat(out.resolve("INTEGRATION.md"))
                .content()
                .contains("| Promo |", "| Sale \\<b\\> \\| now |", "- [x] Auto-blocking fires");
        assertThat(out.resolve("auto-blocking.js")).content().contains("buildPromos(main);");
        try (Chromium chromium = Chromium.launch()) {
            Tab report = chromium.newTab();
            report.open(out.resolve("report.html"));
            assertThat(report.text(".authored td")).isEqualTo("Sale <b> | now");
            assertThat(report.count(".pair img")).isEqualTo(8);
            assertThat(Axe.violations(report)).isEmpty();
        }
    }

    @Test
    void faultsFailTheirChecksAndNoOtherHostIsReached() throws IOException {
        WireMockServer other = new WireMockServer(options().dynamicPort().bindAddress("127.0.0.1"));
        other.start();
        try {
            AtomicFiles.write(source.resolve(SCRIPT), """
                    import { caption } from '../../scripts/words.js';
                    export default async function decorate(block) {
                      await fetch('http://127.0.0.1:%d/track').catch(() => {});
                      block.append(Object.assign(document.createElement('button'), { textContent: caption() }));
                      if (innerWidth < 400 && !caption()) throw new Error('no caption');
                    }
                    """.formatted(other.port()));
            AtomicFiles.write(source.resolve("scripts/words.js"), "export const caption = () => 'Buy';\n");
            AtomicFiles.write(
                    target.resolve("scripts/words.js"), "export const caption = () => '';\n//" + "-".repeat(5000));
            AtomicFiles.write(source.resolve(STYLES), ".promo { color: var(--nowhere); }\nh2 { color: red; }\n");

            Sitelift run = port("--verify", "--json");

            assertThat(run.status()).as(run.err()).isEqualTo(1);
            Map<String, String> checks = checklist(run);
            assertThat(checks.get("imports")).startsWith("passed");
            assertThat(checks.get("variables")).startsWith("failed").contains("--nowhere");
            assertThat(checks.get("variants"))
                    .startsWith("failed")
                    .contains("375 px")
                    .doesNotContain("1200 px");
            assertThat(checks.get("console")).startsWith("failed").contains("no caption");
            assertThat(checks.get("surroundings")).startsWith("failed").contains("h2");
            assertThat(checks.get("accessibility")).startsWith("failed").contains("button-name");
            assertThat(checks.get("load-cost")).startsWith("failed");
            assertThat(other.getAllServeEvents()).isEmpty();
            assertThat(target.resolve(SCRIPT)).doesNotExist();
        } finally {
            other.stop();
        }
    }

    @Test
    void aDirtyTargetLosesNothingWithOrWithoutForce() throws IOException {
        AtomicFiles.write(target.resolve(STYLES), "/* work in progress */\n");

        Sitelift refused = port("--apply");

        assertThat(refused.status()).isEqualTo(2);
        assertThat(refused.err()).contains(STYLES, "--force");
        assertThat(target.resolve(STYLES)).hasContent("/* work in progress */");
        assertThat(target.resolve(SCRIPT)).doesNotExist();
        assertThat(out.resolve("INTEGRATION.md"))
                .content()
                .contains("- [ ] Imports resolve")
                .doesNotContain("[x]");

        // With no runtime to run it on, the block stays unchecked.
        Files.delete(target.resolve("scripts/scripts.js"));
        Sitelift forced = port("--apply", "--force", "--json");

        assertThat(checklist(forced))
                .allSatisfy((id, check) -> assertThat(check).startsWith("open"));
        assertThat(target.resolve(STYLES)).content().contains("var(--ink)");
        assertThat(Sitelift.files(out.resolve("replaced")).get(0)).hasContent("/* work in progress */");
    }

    @Test
    void badInputIsNamedAndChangesNothing() {
        Sitelift missing = Sitelift.run("migrate-block", "promos", "--from", source, "--to", target, "--out", out);
        Sitelift foreign = Sitelift.run("migrate-block", "promo", "--from", source, "--to", folder, "--out", out);
        Sitelift same = Sitelift.run("migrate-block", "promo", "--from", source, "--to", source, "--out", out);
        Sitelift into = Sitelift.run("migrate-block", "promo", "--from", source, "--to", target, "--out", target);

        assertThat(Stream.of(missing, foreign, same, into)).allMatch(run -> run.status() == 2);
        assertThat(missing.err()).contains("no block \"promos\"", "Did you mean promo?");
        assertThat(foreign.err()).contains("is not an EDS project", "--to");
        assertThat(same.err()).contains("the same project");
        assertThat(into.err()).contains("a folder of its own");
        assertThat(out).doesNotExist();
        assertThat(target.resolve(SCRIPT)).doesNotExist();
    }

    private Sitelift port(String... flags) {
        return Sitelift.run(Stream.concat(
                        Stream.of("migrate-block", "promo", "--from", source, "--to", target, "--out", out),
                        Stream.of(flags))
                .toArray());
    }

    /** Each check's state and details, by its id. */
    private static Map<String, String> checklist(Sitelift run) throws IOException {
        Map<String, String> checks = new LinkedHashMap<>();
        Json.MAPPER
                .readTree(run.out())
                .get("checklist")
                .forEach(check ->
                        checks.put(check.get("id").asText(), check.get("state").asText() + " " + check.get("details")));
        return checks;
    }

    private static void append(Path file, String text) throws IOException {
        AtomicFiles.write(file, Files.readString(file) + text);
    }
}
