package io.sitelift.internal.header.write;

import io.sitelift.internal.header.design.Design;
import io.sitelift.internal.header.design.Screen;
import io.sitelift.internal.header.design.Token;
import io.sitelift.internal.header.design.Values;
import io.sitelift.internal.render.SourceRenderer;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Writes header.css. A selector lists only what it changes, and what both screens share is said once. */
public final class Stylesheet {
    private static final Pattern DOUBLED_HEX =
            Pattern.compile("#(\\p{XDigit})\\1(\\p{XDigit})\\2(\\p{XDigit})\\3(?:(\\p{XDigit})\\4)?\\b");
    private static final Pattern LONG_FRACTION = Pattern.compile("(\\.\\d\\d)\\d+");

    private final Values values;
    private final List<Fallback> fallbacks;

    /** One rule of design values. */
    public record Rule(String selector, List<String> declarations) {}

    /** What header.css.peb needs. */
    public record Sheet(
            List<Rule> common,
            List<Rule> phone,
            List<Rule> desktop,
            List<Fallback> fallbacks,
            int breakpoint,
            boolean wholeSite,
            @Nullable Integer phoneTop,
            @Nullable Integer desktopTop) {}

    private Stylesheet(Values values, List<Fallback> fallbacks) {
        this.values = values;
        this.fallbacks = fallbacks;
    }

    public static String of(Design design, Values values) {
        Stylesheet sheet = new Stylesheet(
                values.copy(),
                design.wholeSite() ? List.of() : Fallback.of(design.source().fonts()));

        return SourceRenderer.render(
                "header.css.peb",
                new Sheet(
                        sheet.rules(sheet::common),
                        sheet.rules((selector, token) -> sheet.only(Screen.PHONE, selector, token)),
                        sheet.rules((selector, token) -> sheet.only(Screen.DESKTOP, selector, token)),
                        sheet.fallbacks,
                        design.breakpoint(),
                        design.wholeSite(),
                        design.stickyTop(Screen.PHONE),
                        design.stickyTop(Screen.DESKTOP)));
    }

    private List<Rule> rules(BiFunction<String, Token, String> value) {
        return values.selectors().stream()
                .map(selector -> new Rule(
                        ".header " + selector,
                        Arrays.stream(Token.values())
                                .filter(token -> !value.apply(selector, token).isEmpty())
                                .map(token -> token.cssName() + ": " + withFallbacks(value.apply(selector, token)))
                                .toList()))
                .filter(rule -> !rule.declarations().isEmpty())
                .toList();
    }

    private String withFallbacks(String value) {
        String whole = value;
        for (Fallback fallback : fallbacks) {
            whole = fallback.addedTo(whole);
        }
        return whole;
    }

    private String common(String selector, Token token) {
        String phone = changed(Screen.PHONE, selector, token);
        String shared = phone.equals(changed(Screen.DESKTOP, selector, token)) ? phone : "";
        return shared.isEmpty() && selector.equals(Values.ROOT) ? tidy(token.initial()) : shared;
    }

    private String only(Screen screen, String selector, Token token) {
        boolean shared = changed(Screen.PHONE, selector, token).equals(changed(Screen.DESKTOP, selector, token));
        return shared ? "" : changed(screen, selector, token);
    }

    /** Empty where the selector inherits the value. */
    private String changed(Screen screen, String selector, Token token) {
        String inherited = selector.equals(Values.ROOT)
                ? token.initial()
                : values.of(screen, Values.ROOT).get(token).orElse(token.initial());
        Values.Scope scope = values.of(screen, selector);
        String value = scope.get(token).filter(own -> !own.equals(inherited)).orElse("");
        if (token.shrinks() && !value.isEmpty() && scope.pixels(token) > Design.FIXED_GAP_PX) {
            return "min(" + value + ", " + Math.ceil(scope.pixels(token) * 10_000 / screen.width()) / 100 + "vw)";
        }
        return tidy(value);
    }

    private static String tidy(String value) {
        return LONG_FRACTION
                .matcher(DOUBLED_HEX
                        .matcher(value.replaceAll("[;{}\\\\]|/\\*", ""))
                        .replaceAll("#$1$2$3$4"))
                .replaceAll("$1");
    }
}
