package io.sitelift.internal.browser;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import io.sitelift.internal.files.Json;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.Objects;

/** A script's functions inside one document. Once that document is gone, calls fail as {@code NAVIGATED}. */
public final class World {
    private static final String GLOBAL = "siteliftFunctions";

    private final DevTools devTools;
    private final int context;

    World(DevTools devTools, int context, String script) {
        this.devTools = devTools;
        this.context = context;
        add(script);
    }

    /** Loads more functions. One that is there already stays, with whatever it remembers. */
    public void add(String script) {
        evaluate("void (globalThis." + GLOBAL + " = {..." + script + ", ...globalThis." + GLOBAL + "})");
    }

    /** Calls a function, waits for its promise, and binds its result as JSON. */
    public <T> T call(Class<T> result, String function, Object... arguments) {
        return Json.bind(
                Json.parse(invoke(function, arguments).toString().getBytes(StandardCharsets.UTF_8), function),
                result,
                function);
    }

    public void run(String function, Object... arguments) {
        invoke(function, arguments);
    }

    private JsonElement invoke(String function, Object... arguments) {
        return evaluate(GLOBAL + "." + function + "(..." + Json.MAPPER.valueToTree(arguments) + ")");
    }

    private JsonElement evaluate(String expression) {
        JsonObject reply = devTools.send(
                "Runtime.evaluate",
                Map.of("expression", expression, "contextId", context, "awaitPromise", true, "returnByValue", true));
        JsonObject result = reply.getAsJsonObject("result");
        if (reply.has("exceptionDetails")) {
            String fault = String.valueOf(result.get("description"));
            // Another process may have given the same number to a context of its own.
            boolean gone = fault.contains(GLOBAL + " is not defined");
            throw new BrowserException(
                    gone ? BrowserException.Kind.NAVIGATED : BrowserException.Kind.OTHER, fault, null);
        }
        return Objects.requireNonNullElse(result.get("value"), new JsonObject());
    }
}
