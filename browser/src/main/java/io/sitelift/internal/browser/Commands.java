package io.sitelift.internal.browser;

import com.google.gson.Gson;
import com.google.gson.JsonObject;
import com.microsoft.playwright.CDPSession;
import java.util.Map;

/** Builds the parameters of DevTools commands. */
final class Commands {
    private static final Gson GSON = new Gson();

    private Commands() {}

    static JsonObject send(CDPSession session, String method, Map<String, ?> parameters) {
        return BrowserException.translating(
                () -> session.send(method, GSON.toJsonTree(parameters).getAsJsonObject()));
    }

    /** Answers a paused request. One that the page has cancelled meanwhile needs no answer. */
    static void answer(CDPSession session, String method, Map<String, ?> parameters) {
        try {
            send(session, method, parameters);
        } catch (BrowserException e) {
            if (!String.valueOf(e.getMessage())
                    .matches("(?i).*(invalid (interceptionid|state)|closed|not enabled).*")) {
                throw e;
            }
        }
    }
}
