package io.sitelift.internal.header.write;

import io.sitelift.internal.checkout.Checkout;
import io.sitelift.internal.header.design.Design;
import io.sitelift.internal.header.design.Screen;
import io.sitelift.internal.render.SourceRenderer;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * What header.js.peb needs.
 *
 * @param runtime the file in scripts/ whose helpers the block imports; empty if it must bring its own
 */
public record BlockScript(String runtime, int breakpoint, boolean opensOnHover, boolean rtl, boolean sticky) {
    public static String of(Design design, Checkout repository) {
        String runtime = Stream.of("aem.js", "lib-franklin.js")
                .filter(name -> repository
                        .readText("scripts/" + name)
                        .filter(code -> exports(code, "decorateIcons") && exports(code, "getMetadata"))
                        .isPresent())
                .findFirst()
                .orElse("");
        return of(design, runtime);
    }

    public static String of(Design design, String runtime) {
        return SourceRenderer.render(
                "header.js.peb",
                new BlockScript(
                        runtime,
                        design.breakpoint(),
                        design.source().behaviour().opensOnHover(),
                        design.source().desktop().view().rtl(),
                        Stream.of(Screen.values()).anyMatch(screen -> design.stickyTop(screen) != null)));
    }

    private static boolean exports(String code, String name) {
        return Pattern.compile("(?m)^export (\\{[^}]*\\b|(async )?function )" + name + "\\b")
                .matcher(code)
                .find();
    }
}
