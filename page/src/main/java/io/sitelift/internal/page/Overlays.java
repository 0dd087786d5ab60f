package io.sitelift.internal.page;

import com.fasterxml.jackson.databind.JsonNode;
import io.sitelift.internal.files.Json;

/** What is known of consent banners and of other things that lie over a page. The recorder hides them, and the import does not miss them. */
public final class Overlays {
    public static final JsonNode KNOWLEDGE = Json.resource(Overlays.class, "overlays.json", JsonNode.class);

    private Overlays() {}
}
