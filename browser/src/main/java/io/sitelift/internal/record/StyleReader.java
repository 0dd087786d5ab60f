package io.sitelift.internal.record;

import io.sitelift.internal.browser.Scripts;
import io.sitelift.internal.browser.StyleInspector;
import io.sitelift.internal.files.Json;
import io.sitelift.internal.snapshot.FullStyles;
import io.sitelift.internal.snapshot.Snapshot;
import io.sitelift.internal.visit.OpenPage;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Reads a page's {@link FullStyles}. It numbers the elements, so it comes before the snapshot, which then says which node each is. */
final class StyleReader {
    private static final String SCRIPT = Scripts.bundle(StyleReader.class, "../visit/dom.js", "styles.js");
    private static final List<String> NAMES =
            Json.resource(StyleReader.class, "full-styles.json", Names.class).names();
    private static final String NUMBER = "data-sitelift-element";
    private static final int MOST_PROBES = 150;

    private final OpenPage page;
    private final List<Read> elements;
    private final Map<Integer, States> states = new HashMap<>();

    record Names(List<String> names) {}

    /** {@code probe} is the number of the link or button that stands for this one's kind; -1 for other elements. */
    record Read(int own, int probe) {}

    record Pseudos(List<Integer> before, List<Integer> after) {}

    record AllRead(List<Read> elements) {}

    record Position(int position) {}

    record StyleTable(List<List<String>> styles) {}

    record Declared(List<FullStyles.FontFace> fonts, List<Integer> breakpoints) {}

    private record States(int hover, int focus) {}

    StyleReader(OpenPage page) {
        this.page = page;
        page.world().add(SCRIPT);
        elements = page.world().call(AllRead.class, "readStyles", NAMES).elements();
    }

    /** Tries states on the page, so it comes after the page's picture. */
    Snapshot completed(Snapshot snapshot) {
        return completed(snapshot, MOST_PROBES);
    }

    Snapshot completed(Snapshot snapshot, int mostProbes) {
        Declared declared;
        try (StyleInspector inspector = page.tab().devTools().inspectStyles()) {
            declared = page.callForRecord(Declared.class, "readSheets", inspector.sheets());
            elements.stream()
                    .map(Read::probe)
                    .filter(probe -> probe >= 0)
                    .distinct()
                    .limit(mostProbes)
                    .forEach(probe -> states.put(probe, statesOf(probe, inspector)));
        }
        Pseudos pseudos = page.world().call(Pseudos.class, "readPseudoStyles");
        List<FullStyles.Styled> styled = new ArrayList<>();
        for (int node = 0; node < snapshot.nodes().size(); node++) {
            Map<String, String> attributes = snapshot.nodes().get(node).attributes();
            if (attributes.containsKey(NUMBER)) {
                int number = Integer.parseInt(attributes.remove(NUMBER));
                Read read = elements.get(number);
                States tried = states.getOrDefault(read.probe(), new States(-1, -1));
                styled.add(new FullStyles.Styled(
                        node,
                        read.own(),
                        pseudos.before().get(number),
                        pseudos.after().get(number),
                        tried.hover(),
                        tried.focus()));
            }
        }
        return snapshot.with(new FullStyles(
                NAMES,
                page.callForRecord(StyleTable.class, "styleTable").styles(),
                styled,
                declared.fonts(),
                declared.breakpoints()));
    }

    private States statesOf(int number, StyleInspector inspector) {
        String selector = "[" + NUMBER + "='" + number + "']";
        inspector.force(selector, List.of("hover"));
        int hover = page.world().call(Position.class, "styleNow", number).position();
        inspector.force(selector, List.of("focus", "focus-visible"));
        int focus = page.world().call(Position.class, "styleNow", number).position();
        inspector.force(selector, List.of());
        return new States(hover, focus);
    }
}
