package io.sitelift.internal.browser;

import com.google.gson.JsonObject;
import com.microsoft.playwright.CDPSession;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** What only DevTools can do with a page's styles: read the sheets of any origin, and force an element's state. */
public final class StyleInspector implements AutoCloseable {
    private final CDPSession session;
    private final List<JsonObject> headers = new ArrayList<>();
    private final int document;

    /** {@code url} is that of the page for a sheet that is written into it. */
    public record SheetText(String url, String text) {}

    StyleInspector(CDPSession session) {
        this.session = session;
        session.on("CSS.styleSheetAdded", added -> headers.add(added.getAsJsonObject("header")));
        Commands.send(session, "DOM.enable", Map.of());
        Commands.send(session, "CSS.enable", Map.of());
        document = Commands.send(session, "DOM.getDocument", Map.of("depth", 0))
                .getAsJsonObject("root")
                .get("nodeId")
                .getAsInt();
    }

    public List<SheetText> sheets() {
        List<SheetText> sheets = new ArrayList<>();
        for (JsonObject header : List.copyOf(headers)) {
            Map<String, String> sheet =
                    Map.of("styleSheetId", header.get("styleSheetId").getAsString());
            String text = Commands.send(session, "CSS.getStyleSheetText", sheet)
                    .get("text")
                    .getAsString();
            sheets.add(new SheetText(header.get("sourceURL").getAsString(), text));
        }
        return sheets;
    }

    /** {@code states} are pseudo-classes without their colon; none frees the element. */
    public void force(String selector, List<String> states) {
        int node = Commands.send(session, "DOM.querySelector", Map.of("nodeId", document, "selector", selector))
                .get("nodeId")
                .getAsInt();
        Commands.send(session, "CSS.forcePseudoState", Map.of("nodeId", node, "forcedPseudoClasses", states));
    }

    @Override
    public void close() {
        BrowserException.attempt(session::detach);
    }
}
