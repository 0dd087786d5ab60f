package io.sitelift.internal.start;

import io.sitelift.internal.files.Json;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The accept buttons of cookie banners that people know by their vendor's name. */
record ConsentBanners(Map<String, String> vendors) {
    /** The selector for a vendor's name. Any other answer is a selector already. */
    static @Nullable String selectorFor(@Nullable String answer) {
        if (answer == null || answer.equalsIgnoreCase("yes") || answer.equalsIgnoreCase("y")) {
            return null;
        }
        Map<String, String> vendors = Json.resource(ConsentBanners.class, "consent-vendors.json", ConsentBanners.class)
                .vendors();
        return vendors.getOrDefault(answer.toLowerCase(Locale.ROOT).replace(" ", ""), answer);
    }
}
