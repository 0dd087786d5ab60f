package io.sitelift.internal.browser;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import io.sitelift.internal.model.Rect;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** The top document of DevTools' DOMSnapshot.captureSnapshot: parallel arrays that point into a table of strings. */
final class CapturedDocument {
    private final List<String> strings = new ArrayList<>();
    private final JsonObject document;
    private final JsonObject nodes;
    private final JsonObject layout;
    private final UnaryOperator<String> censor;
    private final Map<Integer, List<Integer>> layoutsOfNode = new HashMap<>();
    private final Map<Integer, String> sources;
    private final Map<Integer, String> shadowTypes;
    private final Set<Integer> clickable = new HashSet<>();

    CapturedDocument(JsonObject captured, UnaryOperator<String> censor) {
        this.censor = censor;
        captured.getAsJsonArray("strings").forEach(text -> strings.add(text.getAsString()));
        document = captured.getAsJsonArray("documents").get(0).getAsJsonObject();
        nodes = document.getAsJsonObject("nodes");
        layout = document.getAsJsonObject("layout");
        JsonArray owners = layout.getAsJsonArray("nodeIndex");
        for (int i = 0; i < owners.size(); i++) {
            layoutsOfNode
                    .computeIfAbsent(owners.get(i).getAsInt(), node -> new ArrayList<>(1))
                    .add(i);
        }
        sources = sparse("currentSourceURL");
        shadowTypes = sparse("shadowRootType");
        nodes.getAsJsonObject("isClickable").getAsJsonArray("index").forEach(node -> clickable.add(node.getAsInt()));
    }

    String property(String name) {
        return censor.apply(string(document.get(name)));
    }

    int size() {
        return nodes.getAsJsonArray("parentIndex").size();
    }

    int parent(int node) {
        return nodes.getAsJsonArray("parentIndex").get(node).getAsInt();
    }

    int type(int node) {
        return nodes.getAsJsonArray("nodeType").get(node).getAsInt();
    }

    String name(int node) {
        return string(nodes.getAsJsonArray("nodeName").get(node)).toLowerCase(Locale.ROOT);
    }

    String text(int node) {
        return censor.apply(string(nodes.getAsJsonArray("nodeValue").get(node)));
    }

    Map<String, String> attributes(int node) {
        JsonArray pairs = nodes.getAsJsonArray("attributes").get(node).getAsJsonArray();
        Map<String, String> attributes = new LinkedHashMap<>();
        for (int i = 0; i + 1 < pairs.size(); i += 2) {
            attributes.put(string(pairs.get(i)), censor.apply(string(pairs.get(i + 1))));
        }
        return attributes;
    }

    @Nullable
    String source(int node) {
        String source = sources.get(node);
        return source == null || source.isEmpty() ? null : censor.apply(source);
    }

    boolean isInShadow(int node) {
        return shadowTypes.containsKey(node);
    }

    boolean isClickable(int node) {
        return clickable.contains(node);
    }

    /** The first box is the node's own; a pseudo-element's further ones are those of its content. */
    @Nullable
    Rect box(int node) {
        Rectangle2D exact = exactBox(node);
        return layoutsOfNode.containsKey(node)
                ? Rect.between(round(exact.getX()), round(exact.getY()), round(exact.getMaxX()), round(exact.getMaxY()))
                : null;
    }

    /** Without size where nothing is laid out. */
    Rectangle2D exactBox(int node) {
        List<Integer> layouts = layoutsOfNode.get(node);
        if (layouts == null) {
            return new Rectangle2D.Double();
        }
        JsonArray bounds = layout.getAsJsonArray("bounds").get(layouts.get(0)).getAsJsonArray();
        return new Rectangle2D.Double(
                bounds.get(0).getAsDouble(),
                bounds.get(1).getAsDouble(),
                bounds.get(2).getAsDouble(),
                bounds.get(3).getAsDouble());
    }

    /** Empty where nothing is laid out. */
    List<String> style(int node) {
        List<Integer> layouts = layoutsOfNode.get(node);
        List<String> style = new ArrayList<>();
        if (layouts != null) {
            layout.getAsJsonArray("styles")
                    .get(layouts.get(0))
                    .getAsJsonArray()
                    .forEach(value -> style.add(styleValue(string(value))));
        }
        return style;
    }

    private String styleValue(String value) {
        return value.contains("url(") ? censor.apply(value) : value;
    }

    private Map<Integer, String> sparse(String name) {
        Map<Integer, String> values = new HashMap<>();
        JsonObject column = nodes.getAsJsonObject(name);
        JsonArray positions = column == null ? new JsonArray() : column.getAsJsonArray("index");
        for (int i = 0; column != null && i < positions.size(); i++) {
            values.put(
                    positions.get(i).getAsInt(),
                    string(column.getAsJsonArray("value").get(i)));
        }
        return values;
    }

    private String string(JsonElement position) {
        int index = position.getAsInt();
        return index < 0 ? "" : strings.get(index);
    }

    private static int round(double pixels) {
        return Math.round((float) pixels);
    }
}
