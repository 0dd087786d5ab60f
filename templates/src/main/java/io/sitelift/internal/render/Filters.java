package io.sitelift.internal.render;

import io.pebbletemplates.pebble.extension.AbstractExtension;
import io.pebbletemplates.pebble.extension.Filter;
import io.pebbletemplates.pebble.extension.escaper.SafeString;
import io.pebbletemplates.pebble.template.EvaluationContext;
import io.pebbletemplates.pebble.template.PebbleTemplate;
import io.sitelift.internal.files.Resources;
import io.sitelift.internal.prompt.PlainText;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiFunction;

/** What templates may do to a value. */
final class Filters extends AbstractExtension {
    private final Map<String, SafeString> assets = new ConcurrentHashMap<>();

    @Override
    public Map<String, Filter> getFilters() {
        return Map.of(
                "number",
                new Simple((value, unused) -> PlainText.number(((Number) value).longValue())),
                "count",
                new Simple((value, noun) -> PlainText.count(((Number) value).longValue(), noun)),
                "code",
                new Simple((value, unused) -> new SafeString(Markdown.code(value.toString()))),
                "markdown",
                new Simple((value, unused) -> new SafeString(Markdown.inline(value.toString()))),
                "percent",
                new Simple(
                        (value, whole) -> PlainText.percent(((Number) value).longValue(), Long.parseLong(whole)) + "%"),
                "inline",
                new Simple((name, unused) -> assets.computeIfAbsent(name.toString(), Filters::asset)));
    }

    /** Styles and scripts go into each report, so that it needs no file but its pictures. */
    private static SafeString asset(String name) {
        return new SafeString(Resources.text(Filters.class, name));
    }

    /** A filter with at most one argument. */
    private record Simple(BiFunction<Object, String, Object> change) implements Filter {
        @Override
        public List<String> getArgumentNames() {
            return List.of("argument");
        }

        @Override
        public Object apply(
                Object input, Map<String, Object> args, PebbleTemplate self, EvaluationContext context, int line) {
            return change.apply(input, String.valueOf(args.get("argument")));
        }
    }
}
