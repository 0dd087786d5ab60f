package io.sitelift.internal.detect.type;

import io.sitelift.internal.files.Json;
import java.util.regex.Pattern;

/** What addresses are known to lead to. */
final class Hosts {
    private static final Known KNOWN = Json.resource(Hosts.class, "addresses.json", Known.class);

    private Hosts() {}

    static boolean isVideo(String address) {
        return KNOWN.video().matcher(address).find();
    }

    static boolean isMap(String address) {
        return KNOWN.map().matcher(address).find();
    }

    static boolean isSocial(String address) {
        return KNOWN.social().matcher(address).find();
    }

    static boolean isDocument(String address) {
        return KNOWN.document().matcher(address).find();
    }

    static boolean isPicture(String address) {
        return KNOWN.picture().matcher(address).find();
    }

    private record Known(Pattern video, Pattern map, Pattern social, Pattern document, Pattern picture) {}
}
