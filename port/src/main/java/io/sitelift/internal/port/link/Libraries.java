package io.sitelift.internal.port.link;

import io.sitelift.internal.checkout.Checkout;
import io.sitelift.internal.files.Json;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Code that a block loads from another host.
 *
 * @param packageHosts what precedes an npm package's name in a CDN's addresses, from cdns.json
 */
public record Libraries(List<String> packageHosts) {
    public static final Libraries SHIPPED = Json.resource(Libraries.class, "cdns.json", Libraries.class);

    /**
     * One address.
     *
     * @param npmPackage with its version; empty if the address shows none
     * @param allowed by the content security policy in the target's head.html
     */
    public record Library(String address, String npmPackage, boolean allowed, String policy) {}

    public List<Library> of(List<Dependency> dependencies, Checkout target) {
        ContentPolicy policy = new ContentPolicy(
                target.head().select("meta[http-equiv=Content-Security-Policy]").attr("content"));
        return dependencies.stream()
                .filter(found -> found.outcome() == Dependency.Outcome.REMOTE)
                .map(found -> {
                    String address = found.module();
                    boolean styles = found.file().endsWith(".css") || address.matches(".*[./]css2?([?#].*)?");
                    ContentPolicy.Ruling ruling = policy.on(styles ? "style" : "script", address);
                    return new Library(address, npmPackage(address).orElse(""), ruling.allowed(), ruling.reason());
                })
                .distinct()
                .toList();
    }

    boolean isLibrary(String address) {
        return address.matches(".*//[^/]+/.*[./](m?js|css2?)([?#].*)?");
    }

    Optional<String> npmPackage(String address) {
        return packageHosts.stream()
                .map(host -> Pattern.compile(
                                "(?:https?:)?//" + host + "((?:@[\\w.-]+/)?[\\w.-]+)(?:[@/]([~^]?\\d[\\w.-]*))?")
                        .matcher(address))
                .filter(Matcher::lookingAt)
                .map(found -> found.group(1) + (found.group(2) == null ? "" : "@" + found.group(2)))
                .findFirst();
    }
}
