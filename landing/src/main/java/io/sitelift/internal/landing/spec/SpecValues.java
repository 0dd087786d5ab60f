package io.sitelift.internal.landing.spec;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.BooleanNode;
import com.fasterxml.jackson.databind.node.IntNode;
import com.fasterxml.jackson.databind.node.TextNode;
import io.sitelift.internal.files.Json;
import java.io.IOException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Values as a spec writes them. Quotes are optional. */
final class SpecValues {
    private static final Pattern QUOTED = Pattern.compile("(?s)\"(.*)\"|'(.*)'|“([^”]*)”|‘(.*)’");

    private SpecValues() {}

    static JsonNode read(String key, String typed) {
        Matcher quoted = QUOTED.matcher(typed);
        if (quoted.matches()) {
            return TextNode.valueOf(unquoted(typed));
        }
        if (!Field.isWording(key) && typed.matches("true|false")) {
            return BooleanNode.valueOf(Boolean.parseBoolean(typed));
        }
        return !Field.isWording(key) && typed.matches("0|-?[1-9]\\d{0,8}")
                ? IntNode.valueOf(Integer.parseInt(typed))
                : TextNode.valueOf(typed);
    }

    /** A value that reads back as itself. */
    static String write(String key, JsonNode value) {
        String text = value.asText();
        boolean readsAsSyntax = text.matches("(?s)|[|>]-?|\\[.*]\\(.*\\)");
        boolean needsEscapes = text.matches("(?s).*([\\p{Cc}\\u00a0\\u2028\\u2029]|<!--).*");
        boolean plain = text.equals(text.strip())
                && !readsAsSyntax
                && !needsEscapes
                && read(key, text).equals(value);
        return plain ? text : value.toString().replace("\u00a0", "\\u00a0").replace("<!--", "\\u003c!--");
    }

    private static String unquoted(String typed) {
        String inner = typed.substring(1, typed.length() - 1);
        if (typed.startsWith("\"")) {
            try {
                return Json.MAPPER.readValue(typed, String.class);
            } catch (IOException strayQuoteOrBackslash) {
                return inner;
            }
        }
        return inner;
    }
}
