package io.sitelift.internal.address;

import io.sitelift.internal.media.Downloads;
import io.sitelift.internal.media.PictureStore;
import io.sitelift.internal.media.ServedFile;
import io.sitelift.internal.model.Warning;
import io.sitelift.internal.url.Url;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The files that pages link to. Those of a kind that EDS serves come along. */
public final class LinkedFiles {
    private static final Pattern CARRIED = Pattern.compile("pdf|mp4|jpe?g|png|gif|webp|avif|svg");
    private static final Pattern OTHER_KINDS = Pattern.compile(
            "(doc|xls|ppt)[xm]?|od[tsp]|rtf|txt|csv|zip|rar|7z|gz|tgz|exe|msi|dmg|apk|mp3|m4[av]|wav|og[gv]|webm|mov|avi|wmv|ics|vcf|xml|rss|json|epub|tiff?|eps");

    private final PictureStore store;
    private final SitePaths paths;
    private final Map<String, Moved> moved = new HashMap<>();
    private final Map<String, Path> files = new LinkedHashMap<>();

    /** Where a file is now, and why if it has stayed behind. */
    record Moved(String address, @Nullable Warning note) {}

    public LinkedFiles(PictureStore store, SitePaths paths) {
        this.store = store;
        this.paths = paths;
    }

    /** Each file's bytes by its new path. */
    public Map<String, Path> files() {
        return files;
    }

    /** Empty unless the file has been moved. */
    Optional<String> pathOf(String url) {
        return Optional.ofNullable(moved.get(url))
                .filter(file -> file.note() == null)
                .map(Moved::address);
    }

    static boolean isFile(Url address) {
        return CARRIED.matcher(address.extension()).matches()
                || OTHER_KINDS.matcher(address.extension()).matches();
    }

    /** {@code url} has no part after #. */
    Moved move(String url) {
        return moved.computeIfAbsent(url, unused -> {
            Url address = Url.of(url);
            try {
                return CARRIED.matcher(address.extension()).matches()
                        ? new Moved(keep(address, store.linked(url)), null)
                        : stays(url, "Sitelift carries only PDFs, MP4s and pictures");
            } catch (Downloads.Unavailable unavailable) {
                return stays(url, String.valueOf(unavailable.getMessage()));
            }
        });
    }

    private String keep(Url address, ServedFile served) {
        String extension =
                address.extension().equals("jpeg") && served.extension().equals("jpg") ? "jpeg" : served.extension();
        // EDS takes any file that is named index for the page of its folder.
        String stem = SitePaths.pathFor(new Url("", "", address.path().replaceFirst("\\.\\w+$", ""), "", ""))
                .replaceFirst("/$", "/index-" + extension);
        String path = stem + "." + extension;
        for (int n = 2; files.containsKey(path); n++) {
            path = stem + "-" + n + "." + extension;
        }
        files.put(path, served.file());
        if (address.query().isEmpty()) {
            paths.redirectFile(address.escapedPath(), path);
        }
        return path;
    }

    private static Moved stays(String url, String reason) {
        return new Moved(
                url,
                new Warning(
                        "linked-file",
                        "The link to " + url + " still leads to the old site (" + reason
                                + "). Give the file a new home."));
    }
}
