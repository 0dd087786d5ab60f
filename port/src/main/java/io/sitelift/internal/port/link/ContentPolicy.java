package io.sitelift.internal.port.link;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A content security policy, as it applies to what a block's script loads from another host. */
record ContentPolicy(String text) {
    private static final Pattern ADDRESS =
            Pattern.compile("(?:(?<scheme>https?):)?(?://)?(?<host>[^/:?#']+)(?::(?<port>[\\d*]+))?(?<path>[^?#]*).*");

    record Ruling(boolean allowed, String reason) {}

    /** {@code type} is script or style. */
    Ruling on(String type, String address) {
        if (text.isBlank()) {
            return new Ruling(true, "The target's head.html sets no content security policy.");
        }
        Optional<List<String>> directive = Stream.of(type + "-src-elem", type + "-src", "default-src")
                .flatMap(name -> Stream.of(text.toLowerCase(Locale.ROOT).split(";"))
                        .map(entry -> List.of(entry.strip().split("\\s+")))
                        .filter(words -> words.get(0).equals(name)))
                .findFirst();
        if (directive.isEmpty()) {
            return new Ruling(true, "The target's policy does not limit " + type + "s.");
        }
        String name = directive.get().get(0);
        return directive.get().stream()
                .skip(1)
                .filter(source -> source.equals("'strict-dynamic'")
                        ? type.equals("script")
                        : admits(source, address.toLowerCase(Locale.ROOT)))
                .findFirst()
                .map(source -> new Ruling(true, "The target's " + name + " allows it through " + source + "."))
                .orElse(new Ruling(false, "The target's " + name + " blocks it. Add its host in head.html."));
    }

    private static boolean admits(String source, String address) {
        boolean secure = !address.startsWith("http:");
        if (source.matches("\\*|https?:")) {
            return secure || !source.equals("https:");
        }
        Matcher rule = ADDRESS.matcher(source);
        Matcher wanted = ADDRESS.matcher(address);
        if (!rule.matches() || !wanted.matches()) {
            return false;
        }
        String host = rule.group("host");
        String path = rule.group("path");
        boolean hostFits = host.startsWith("*")
                ? wanted.group("host").endsWith(host.substring(1))
                : host.equals(wanted.group("host"));
        boolean portFits = "*".equals(rule.group("port")) || Objects.equals(rule.group("port"), wanted.group("port"));
        boolean isFolder = path.isEmpty() || path.endsWith("/");
        boolean pathFits = isFolder ? wanted.group("path").startsWith(path) : path.equals(wanted.group("path"));
        return (secure || "http".equals(rule.group("scheme"))) && hostFits && portFits && pathFits;
    }
}
