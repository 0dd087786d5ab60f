package io.sitelift.internal.site.repository;

import io.sitelift.internal.files.Digests;
import io.sitelift.internal.files.Json;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;

/** Knows the files of Adobe's boilerplate and block collection, in each version since 2023, and those of the demo's project, as long as nobody has changed them. */
final class StarterFiles {
    private static final int DIGITS = 12;
    private static final Table KNOWN = Json.resource(StarterFiles.class, "starter-files.json", Table.class);

    private StarterFiles() {}

    /** For each path, the starts of the SHA-256 digests of its versions without their white space. */
    record Table(Map<String, List<String>> digests) {}

    static boolean isUnchanged(String path, byte[] bytes) {
        byte[] dense = new String(bytes, StandardCharsets.ISO_8859_1)
                .replaceAll("[ \t\r\n]", "")
                .getBytes(StandardCharsets.ISO_8859_1);
        return KNOWN.digests()
                .getOrDefault(path, List.of())
                .contains(Digests.of(dense).substring(0, DIGITS));
    }
}
