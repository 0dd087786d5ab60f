package io.sitelift.internal.compose;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import io.sitelift.internal.document.EdsNames;
import io.sitelift.internal.document.Setting;
import io.sitelift.internal.document.Span;
import io.sitelift.internal.files.Json;
import io.sitelift.internal.model.Rect;
import io.sitelift.internal.page.Node;
import io.sitelift.internal.page.PageTree;
import io.sitelift.internal.page.Words;
import io.sitelift.internal.prompt.PlainText;
import io.sitelift.internal.read.SourcePage;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Reads what a page's head says of it. */
final class PageMetadata {
    private static final String LANGUAGE_TAG = "[A-Za-z]{1,8}(-[A-Za-z0-9]{1,8})*";
    private static final int LONGEST_VALUE = 128_000;

    private PageMetadata() {}

    /** Empty if the page names none. */
    static String language(SourcePage page) {
        Node root = page.tree().nodes().get(0);
        Stream<String> declared = page.tree().nodes().stream()
                .filter(node -> node.attribute("http-equiv").equalsIgnoreCase("content-language"))
                .map(node -> node.attribute("content"));
        return first(Stream.concat(Stream.of(root.attribute("lang"), root.attribute("xml:lang")), declared))
                .map(tag -> tag.replace('_', '-'))
                .filter(tag -> tag.matches(LANGUAGE_TAG))
                .orElse("");
    }

    static List<Setting> of(SourcePage page) {
        PageTree tree = page.tree();
        List<Setting> settings = new ArrayList<>();
        first(Stream.concat(Stream.of(tree.snapshot().title()), meta(tree, "og:title")))
                .ifPresent(title -> settings.add(Setting.of("title", title)));
        first(meta(tree, "description", "og:description"))
                .ifPresent(text -> settings.add(Setting.of("description", text)));
        page.pictures()
                .remember(meta(tree, "og:image", "twitter:image").toList(), Rect.NONE, tree)
                .ifPresent(source -> settings.add(new Setting("image", Span.picture(source, ""))));
        first(meta(tree, "robots")).ifPresent(rules -> settings.add(Setting.of("robots", rules)));
        first(meta(tree, "og:image:alt")).ifPresent(alt -> settings.add(Setting.of("image-alt", alt)));
        list(meta(tree, "keywords")).ifPresent(words -> settings.add(Setting.of("keywords", words)));
        list(meta(tree, "article:tag", "tags")).ifPresent(tags -> settings.add(Setting.of("tags", tags)));
        first(Stream.of(language(page))).ifPresent(tag -> settings.add(Setting.of("html-lang", tag)));
        settings.addAll(relatedPages(tree));
        structuredData(page).ifPresent(json -> settings.add(Setting.of("json-ld", json)));
        return settings;
    }

    private static Collection<Setting> relatedPages(PageTree tree) {
        Map<String, Setting> related = new LinkedHashMap<>();
        for (Node link : tree.nodes()) {
            String relation = link.is("link") ? link.attribute("rel").strip().toLowerCase(Locale.ROOT) : "";
            String language = link.attribute("hreflang").strip().replace('_', '-');
            boolean translation = relation.equals("alternate") && language.matches(LANGUAGE_TAG);
            if ((translation || relation.equals("canonical"))
                    && !link.attribute("href").isBlank()) {
                String key = translation ? "hreflang-" + language : relation;
                related.putIfAbsent(
                        key, Setting.of(key, tree.resolve(link.attribute("href").strip())));
            }
        }
        return related.values();
    }

    /** EDS has one row for it, so several scripts become one array. */
    private static Optional<String> structuredData(SourcePage page) {
        ArrayNode all = Json.MAPPER.createArrayNode();
        for (Node script : page.tree().nodes()) {
            if (script.is("script") && script.attribute("type").strip().equalsIgnoreCase("application/ld+json")) {
                parsed(script, page)
                        .ifPresent(data -> all.addAll(
                                data instanceof ArrayNode several
                                        ? several
                                        : Json.MAPPER.createArrayNode().add(data)));
            }
        }
        String json = EdsNames.literalJson((all.size() == 1 ? all.get(0) : all).toString());
        if (json.length() > LONGEST_VALUE) {
            page.note(
                    "metadata",
                    "The page's JSON-LD is left out: it is over EDS's limit of 128,000 characters. Add a shorter one to the Metadata as json-ld.");
        }
        return Optional.of(json).filter(text -> !all.isEmpty() && text.length() <= LONGEST_VALUE);
    }

    private static Optional<JsonNode> parsed(Node script, SourcePage page) {
        if (script.structuredData().isEmpty()) {
            page.note(
                    "metadata",
                    "The record does not hold the page's JSON-LD. Record the page again with analyze-page --force.");
            return Optional.empty();
        }
        try {
            // Search engines forgive the line ends that templates leave within strings.
            return Optional.of(Json.MAPPER.readTree(script.structuredData().replaceAll("[\\n\\r\\t]", " ")))
                    .filter(JsonNode::isContainerNode);
        } catch (JsonProcessingException broken) {
            page.note(
                    "metadata",
                    "A JSON-LD script is left out, as it is not valid JSON: “"
                            + PlainText.shortened(script.structuredData(), 60)
                            + "”. Mend it, and add it to the Metadata as json-ld.");
            return Optional.empty();
        }
    }

    private static Optional<String> list(Stream<String> values) {
        return first(Stream.of(values.flatMap(value -> Stream.of(value.split(",")))
                .map(Words::tidy)
                .filter(word -> !word.isEmpty())
                .distinct()
                .collect(Collectors.joining(", "))));
    }

    private static Stream<String> meta(PageTree tree, String... names) {
        return Stream.of(names)
                .flatMap(name -> tree.nodes().stream()
                        .filter(node -> node.is("meta")
                                && (name.equalsIgnoreCase(node.attribute("name"))
                                        || name.equalsIgnoreCase(node.attribute("property"))))
                        .map(node -> node.attribute("content")));
    }

    private static Optional<String> first(Stream<String> texts) {
        return texts.map(Words::tidy).filter(text -> !text.isEmpty()).findFirst();
    }
}
