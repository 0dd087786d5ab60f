package io.sitelift.internal.landing.figma;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.sitelift.internal.files.Json;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/** One Figma file, read with as few calls as it takes. */
public final class FigmaFile {
    private static final int BATCH = 40;

    private final FigmaApi api;
    private final String key;
    private final Map<String, JsonNode> links = new HashMap<>();

    public FigmaFile(FigmaApi api, String key) {
        this.api = api;
        this.key = key;
    }

    /** The file's name, pages and top frames. */
    public JsonNode outline() throws FigmaApi.Refusal {
        return api.get("/v1/files/" + key + "?depth=2");
    }

    /** A nodes answer for these ids. Where it is too large for Figma, it is put together from smaller ones. */
    public JsonNode nodes(List<String> ids) throws FigmaApi.Refusal {
        String path = "/v1/files/" + key + "/nodes?ids=" + FigmaApi.encoded(ids);
        try {
            return api.get(path);
        } catch (FigmaApi.Refusal refusal) {
            if (!refusal.tooLarge()) {
                throw refusal;
            }
        }
        if (ids.size() > 1) {
            JsonNode first = nodes(ids.subList(0, ids.size() / 2));
            ((ObjectNode) first)
                    .withObjectProperty("nodes")
                    .setAll(((ObjectNode) nodes(ids.subList(ids.size() / 2, ids.size()))).withObjectProperty("nodes"));
            return first;
        }
        JsonNode shallow = api.get(path + "&depth=1");
        if (shallow.path("nodes").path(ids.get(0)).path("document").path("children") instanceof ArrayNode children) {
            deepen(children);
        }
        return shallow;
    }

    /** A picture that was uploaded into the file. */
    public Optional<byte[]> fill(String imageRef) throws FigmaApi.Refusal {
        return api.asset(linked("/v1/files/" + key + "/images")
                .path("meta")
                .path("images")
                .path(imageRef)
                .asText(""));
    }

    /** One of these nodes, which are drawn in a single call, as {@code png} or {@code svg}. */
    public Optional<byte[]> render(String id, List<String> ids, String format) throws FigmaApi.Refusal {
        return api.asset(linked("/v1/images/" + key + "?ids=" + FigmaApi.encoded(ids) + "&format=" + format)
                .path("images")
                .path(id)
                .asText(""));
    }

    private JsonNode linked(String path) throws FigmaApi.Refusal {
        if (!links.containsKey(path)) {
            // A call that fails is not made again for the next picture.
            links.put(path, Json.MAPPER.missingNode());
            links.put(path, api.get(path));
        }
        return Objects.requireNonNull(links.get(path));
    }

    private void deepen(ArrayNode children) throws FigmaApi.Refusal {
        for (int start = 0; start < children.size(); start += BATCH) {
            List<String> ids = children.valueStream()
                    .skip(start)
                    .limit(BATCH)
                    .map(child -> child.path("id").asText())
                    .toList();
            JsonNode whole = nodes(ids).path("nodes");
            for (int i = 0; i < ids.size(); i++) {
                if (whole.path(ids.get(i)).has("document")) {
                    children.set(start + i, whole.path(ids.get(i)).path("document"));
                }
            }
        }
    }
}
