package io.sitelift.internal.port.code;

import io.sitelift.internal.checkout.Checkout;
import io.sitelift.internal.files.Json;
import java.util.List;
import java.util.regex.Pattern;

/**
 * How EDS projects are laid out, from conventions.json.
 *
 * @param lifecycle the functions of scripts.js that run on every page
 * @param classSynonyms classes that differ between versions of the boilerplate
 * @param vendored matches the paths of other people's code
 */
public record Conventions(
        List<String> lifecycle, List<List<String>> classSynonyms, Pattern vendored, List<Role> roles) {
    public static final Conventions SHIPPED = Json.resource(Conventions.class, "conventions.json", Conventions.class);
    public static final String ENTRY = "scripts/scripts.js";
    public static final String STYLES = "styles/styles.css";

    /** What a file in a block's folder is for. */
    public record Role(String pattern, String role, boolean leftBehind) {}

    /** The role of a file under {@code blocks/<block>/}. */
    public Role role(String path) {
        String block = ProjectPaths.blockOf(path).orElseThrow();
        String name = path.substring(ProjectPaths.folderOf(block).length());
        return roles.stream()
                .filter(role -> name.matches("(?s)" + role.pattern().replace("{block}", Pattern.quote(block))))
                .findFirst()
                .orElseThrow();
    }

    /** Whether the file starts the page when it is loaded, so that it can never be copied whole. */
    public boolean startsPage(String path) {
        return path.equals(ENTRY) || Checkout.CORE_FILES.contains(path);
    }

    public boolean isVendored(String path) {
        return vendored.matcher(path).matches();
    }
}
