package io.sitelift.internal.port.verify;

import io.sitelift.internal.browser.Scripts;
import io.sitelift.internal.browser.Tab;
import io.sitelift.internal.browser.World;
import io.sitelift.internal.files.Resources;
import java.util.List;

/** Checks a tab's page with axe-core, out of reach of the page's own scripts and its content security policy. */
public final class Axe {
    private static final String LIBRARY = Scripts.library("axe", Resources.text(Axe.class, "/axe.min.js"));
    private static final String SCRIPT = Scripts.bundle(Axe.class, "axe-run.js");

    /** A broken rule, with a selector for each element that breaks it. */
    public record Violation(String rule, String help, String impact, List<String> elements) {}

    private record Results(List<Violation> violations) {}

    private Axe() {}

    public static List<Violation> violations(Tab tab) {
        return violations(tab, ":root");
    }

    /** Only within what the selector finds, which must be something. */
    public static List<Violation> violations(Tab tab, String selector) {
        World world = tab.devTools().isolate(SCRIPT);
        world.add(LIBRARY);
        return world.call(Results.class, "violations", selector).violations();
    }
}
