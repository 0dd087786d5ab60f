package io.sitelift.internal.port.code;

import io.sitelift.internal.browser.Chromium;
import io.sitelift.internal.browser.Scripts;
import io.sitelift.internal.browser.World;
import io.sitelift.internal.files.Resources;

/** Parses JavaScript with Acorn and CSS with css-tree, in an empty tab. What it is given is never run. */
public final class Parser {
    private static final String WEBJARS = "/META-INF/resources/webjars/";

    private final World world;

    public Parser(Chromium chromium) {
        world = chromium.newTab()
                .devTools()
                .isolate(Scripts.bundle(
                        Parser.class, "syntax-tree.js", "script-links.js", "script-outline.js", "style-outline.js"));
        world.add(Scripts.library("acorn", Resources.text(Parser.class, WEBJARS + "acorn/8.15.0/dist/acorn.js")));
        world.add(Scripts.library("csstree", Resources.text(Parser.class, WEBJARS + "css-tree/3.1.0/dist/csstree.js")));
    }

    Script script(String text) {
        return world.call(Script.class, "outlineScript", text);
    }

    Styles styles(String text) {
        return world.call(Styles.class, "outlineStyles", text);
    }
}
