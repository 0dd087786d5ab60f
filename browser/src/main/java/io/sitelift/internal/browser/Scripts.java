package io.sitelift.internal.browser;

import io.sitelift.internal.files.Resources;
import java.net.URI;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Joins JavaScript modules into the one expression that {@link DevTools#isolate} takes. */
public final class Scripts {
    private static final Pattern IMPORT = Pattern.compile("(?m)^import [^;]*;$");
    private static final Pattern EXPORT = Pattern.compile("(?m)^export ((?:async )?function (\\w+))");

    private Scripts() {}

    /** An expression for {@link World#add} that makes a library's browser build a global of that world. */
    public static String library(String global, String code) {
        return "(() => {\n" + code + "\n;globalThis." + global + " = " + global + "; return {};})()";
    }

    /** An object of every exported function. The modules share one scope, so no two may declare the same name. */
    public static String bundle(Class<?> beside, String... modules) {
        // A jar does not understand "..".
        URI folder = URI.create("/" + beside.getPackageName().replace('.', '/') + "/");
        String joined = Stream.of(modules)
                .map(name -> Resources.text(beside, folder.resolve(name).getPath()))
                .collect(Collectors.joining("\n"));
        String names =
                EXPORT.matcher(joined).results().map(found -> found.group(2)).collect(Collectors.joining(","));
        String body = EXPORT.matcher(IMPORT.matcher(joined).replaceAll(""))
                .replaceAll("$1")
                .replace("\nexport const ", "\nconst ");
        return "(() => {\n" + body + "\nreturn {" + names + "};})()";
    }
}
