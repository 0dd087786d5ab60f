package io.sitelift.internal.importing;

import io.sitelift.internal.config.BrowserRecipe;
import io.sitelift.internal.config.SiteConfig;
import io.sitelift.internal.media.PictureStore;
import io.sitelift.internal.model.Warning;
import io.sitelift.internal.url.Url;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Chooses the address from which EDS fetches each picture of a da.live source, and says which it will not get. */
final class DaPictures {
    private static final Pattern PRIVATE_HOST = Pattern.compile(
            "(?i)([^.]+|.*\\.(localhost|local|test|internal|lan)|(127|10|192\\.168|172\\.(1[6-9]|2\\d|3[01]))(\\.\\d+)+)(:\\d+)?");

    private final @Nullable String mediaUrl;
    private final List<String> guarded = new ArrayList<>();

    DaPictures(@Nullable String mediaUrl, SiteConfig config, boolean loggedIn) {
        this.mediaUrl = mediaUrl == null ? null : mediaUrl.replaceFirst("/*$", "/");
        BrowserRecipe browser = config.browser();
        if (loggedIn
                || browser.basicAuth() != null
                || !browser.headers().isEmpty()
                || !browser.cookies().isEmpty()) {
            guarded.add(config.domain());
            guarded.addAll(browser.origins());
        }
    }

    /** Empty where only the copy in the media folder will do. */
    Optional<String> address(PictureStore.Stored picture) {
        return Optional.ofNullable(mediaUrl == null ? picture.address() : mediaUrl + picture.name());
    }

    List<Warning> notes(Collection<PictureStore.Stored> pictures) {
        Map<String, List<String>> names = new LinkedHashMap<>();
        for (PictureStore.Stored picture : pictures) {
            obstacle(picture)
                    .ifPresent(why -> names.computeIfAbsent(why, first -> new ArrayList<>())
                            .add(picture.name()));
        }
        List<Warning> notes = new ArrayList<>();
        names.forEach((why, files) -> notes.add(new Warning(
                "da-picture",
                "In da.live, these pictures will turn into about:error: " + String.join(", ", files) + ". " + why
                        + ". Publish the media folder, and name its address with --media-url.")));
        return notes;
    }

    private Optional<String> obstacle(PictureStore.Stored picture) {
        String old = picture.address();
        if (mediaUrl != null) {
            return Optional.empty();
        }
        if (old == null) {
            return Optional.of("The old site does not have them in a form that EDS takes");
        }
        if (guarded.stream().anyMatch(site -> Url.of(site).isOnSiteOf(old))) {
            return Optional.of("Unless they are public, they need the login, which EDS lacks");
        }
        return Optional.of("EDS cannot reach their host")
                .filter(why -> PRIVATE_HOST.matcher(Url.of(old).authority()).matches());
    }
}
