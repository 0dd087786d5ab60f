package io.sitelift.internal.port.plan;

import io.sitelift.internal.browser.Chromium;
import io.sitelift.internal.checkout.Checkout;
import io.sitelift.internal.files.AtomicFiles;
import io.sitelift.internal.port.code.EdsProject;
import io.sitelift.internal.port.code.Parser;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** A source and a target for tests to fill, and to port the block "promo" between. */
abstract class TwoProjects {
    static final String SCRIPT = "blocks/promo/promo.js";
    static final String STYLES = "blocks/promo/promo.css";

    static Parser parser;
    private static Chromium chromium;

    @TempDir
    Path folder;

    @BeforeAll
    static void launch() {
        chromium = Chromium.launch();
        parser = new Parser(chromium);
    }

    @AfterAll
    static void close() {
        chromium.close();
    }

    @BeforeEach
    void startProjects() {
        source(SCRIPT, "export default function decorate() {}\n");
        target("scripts/aem.js", "export function loadCSS(href) { return href; }\n");
    }

    void source(String path, String text) {
        AtomicFiles.write(folder.resolve("source").resolve(path), text);
    }

    void target(String path, String text) {
        AtomicFiles.write(folder.resolve("target").resolve(path), text);
    }

    Plan plan() {
        return new PortPlanner(project("source"), project("target")).plan("promo");
    }

    static String text(Plan plan, String path) {
        return plan.writes().stream()
                .filter(file -> file.path().equals(path))
                .map(file -> new String(file.content(), StandardCharsets.UTF_8))
                .findFirst()
                .orElseThrow(() -> new AssertionError("The port does not write " + path));
    }

    private EdsProject project(String name) {
        return new EdsProject(Checkout.open(folder.resolve(name), name), parser);
    }
}
