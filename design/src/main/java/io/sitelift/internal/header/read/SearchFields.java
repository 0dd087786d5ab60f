package io.sitelift.internal.header.read;

import io.sitelift.internal.page.Node;
import io.sitelift.internal.page.PageTree;
import io.sitelift.internal.url.Url;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Recognises a search field, and says where it leads. */
final class SearchFields {
    static final Pattern SEARCH = Pattern.compile("(?i)search");

    private SearchFields() {}

    static boolean takesText(Node node) {
        return node.is("input") && node.attribute("type").matches("(?i)search|text|");
    }

    static boolean isOne(Node node) {
        if (!takesText(node)) {
            return false;
        }
        Node form = formOf(node).orElse(node);
        String hints = String.join(
                " ",
                HeaderPage.names(node),
                HeaderPage.names(form),
                form.attribute("role"),
                form.attribute("action"),
                node.attribute("type"),
                node.attribute("name"),
                node.attribute("placeholder"));
        return node.attribute("name").matches("q|s|query|keys|keywords?|k")
                || SEARCH.matcher(hints).find();
    }

    /** In a header's bar, a form's only field can be nothing else. */
    static boolean standsAlone(Node field) {
        return formOf(field).stream()
                .flatMap(form -> form.subtree().stream())
                .noneMatch(other -> !other.equals(field)
                        && other.is("input")
                        && !other.attribute("type").matches("hidden|submit"));
    }

    /** The address that its form would send the words to, ending in the field's name. */
    static String address(Node field, PageTree tree) {
        String action = formOf(field)
                .filter(form -> form.has("action"))
                .map(form -> form.attribute("action").strip())
                .filter(given -> !given.startsWith("#"))
                .map(tree::resolve)
                .filter(given -> Url.of(given).isWeb())
                .orElse(tree.resolve("/search"));
        String name = URLEncoder.encode(
                        field.attribute("name").isEmpty() ? "q" : field.attribute("name"), StandardCharsets.UTF_8)
                + "=";
        Stream<String> others =
                Stream.of(Url.of(action).query().split("&")).filter(pair -> !pair.isEmpty() && !pair.startsWith(name));
        return action.replaceFirst("(?s)[?#].*", "") + "?"
                + Stream.concat(others, Stream.of(name)).collect(Collectors.joining("&"));
    }

    private static Optional<Node> formOf(Node field) {
        return field.closest(node -> node.is("form"));
    }
}
