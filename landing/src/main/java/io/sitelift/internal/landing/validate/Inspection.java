package io.sitelift.internal.landing.validate;

import io.sitelift.internal.browser.BrowserException;
import io.sitelift.internal.browser.Chromium;
import io.sitelift.internal.browser.Scripts;
import io.sitelift.internal.browser.Tab;
import io.sitelift.internal.config.Viewport;
import io.sitelift.internal.landing.plan.Planned;
import io.sitelift.internal.prompt.PlainText;
import io.sitelift.internal.serve.FolderServer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Opens the built page, and finds what is missing from it or sticks out of it. */
public final class Inspection {
    public static final int DESKTOP_PX = 1440;
    public static final int PHONE_PX = 375;
    private static final String SCRIPT = Scripts.bundle(Inspection.class, "inspect.js");
    private static final int QUOTE_LENGTH = 60;

    private Inspection() {}

    /** Returns the faults. {@code picture} gives the file for the page's picture at a width. */
    public static List<String> of(Path built, String page, List<Planned> sections, Function<Integer, Path> picture) {
        Set<String> faults = new LinkedHashSet<>();
        try (FolderServer server = FolderServer.start(built, "");
                Chromium browser = Chromium.launch();
                Tab tab = browser.newTab()) {
            for (int width : List.of(DESKTOP_PX, PHONE_PX)) {
                tab.resize(width, Viewport.DEFAULT.height());
                tab.open(server.origin() + (page.equals("index") ? "/" : "/" + page + "/"));
                List<Seen> seen = tab.devTools()
                        .isolate(SCRIPT)
                        .call(
                                SeenPage.class,
                                "inspect",
                                sections.stream().map(Planned::id).toList())
                        .sections();
                IntStream.range(0, sections.size())
                        .forEach(i -> faults.addAll(faults(sections.get(i), seen.get(i), width)));
                tab.screenshot(picture.apply(width));
            }
        } catch (BrowserException e) {
            faults.add("The built page did not open: " + e.getMessage());
        }
        return List.copyOf(faults);
    }

    static List<String> faults(Planned section, Seen seen, int width) {
        if (!seen.present()) {
            return List.of("The section " + section.key() + " is missing from the built page. Check that "
                    + section.component() + " is installed.");
        }
        String shown = seen.text().replaceAll("(?U)\\s", "");
        List<String> faults = new ArrayList<>(section.wording().stream()
                .flatMap(String::lines)
                .filter(text -> !shown.contains(text.replaceAll("(?U)\\s", "")))
                .map(text -> "The section " + section.key() + " does not show \""
                        + PlainText.shortened(text, QUOTE_LENGTH) + "\".")
                .toList());
        if (seen.overflow() > 1) {
            faults.add("The section " + section.key() + " overflows a window of " + width + " px by " + seen.overflow()
                    + " px.");
        }
        return faults;
    }

    record SeenPage(List<Seen> sections) {}

    record Seen(boolean present, String text, int overflow) {}
}
