package io.sitelift.internal.port.link;

import com.fasterxml.jackson.core.JsonProcessingException;
import io.sitelift.internal.checkout.Checkout;
import io.sitelift.internal.files.Fields;
import io.sitelift.internal.files.Json;
import java.util.Map;
import org.jsoup.nodes.Element;

/** The names of packages that a project's head.html lets a browser import. */
record ImportMap(Map<String, String> imports) {
    ImportMap {
        imports = Fields.map(imports);
    }

    static ImportMap of(Checkout project) {
        Element script = project.head().selectFirst("script[type=importmap]");
        try {
            return Json.MAPPER.readValue(script == null ? "{}" : script.data(), ImportMap.class);
        } catch (JsonProcessingException ignoredByBrowsersToo) {
            return new ImportMap(Map.of());
        }
    }

    boolean covers(String specifier) {
        return imports.keySet().stream()
                .anyMatch(name -> name.endsWith("/") ? specifier.startsWith(name) : specifier.equals(name));
    }
}
