package io.sitelift.internal.address;

import io.sitelift.internal.document.Urls;
import io.sitelift.internal.media.Downloads;
import io.sitelift.internal.model.Warning;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The files that pages link to. Those of a kind that EDS serves come along. */
public final class LinkedFiles {
    private static final Map<String, Integer> LIMIT_MEGABYTES =
            Map.of("pdf", 20, "mp4", 36, "jpg", 20, "jpeg", 20, "png", 20, "gif", 20, "webp", 20, "avif", 20, "svg", 1);
    private static final Pattern OTHER_KINDS = Pattern.compile(
            "(doc|xls|ppt)[xm]?|od[tsp]|rtf|txt|csv|zip|rar|7z|gz|tgz|exe|msi|dmg|apk|mp3|m4[av]|wav|og[gv]|webm|mov|avi|wmv|ics|vcf|xml|rss|json|epub|tiff?|eps");

    private final Downloads downloads;
    private final SitePaths paths;
    private final Map<String, Moved> moved = new HashMap<>();
    private final Map<String, Path> files = new LinkedHashMap<>();

    /** Where a file is now, and why if it has stayed behind. */
    record Moved(String address, @Nullable Warning note) {}

    public LinkedFiles(Downloads downloads, SitePaths paths) {
        this.downloads = downloads;
        this.paths = paths;
    }

    /** Each file's bytes by its new path. */
    public Map<String, Path> files() {
        return files;
    }

    static boolean isFile(Urls.Parts address) {
        return LIMIT_MEGABYTES.containsKey(address.extension())
                || OTHER_KINDS.matcher(address.extension()).matches();
    }

    /** {@code url} has no part after #. */
    Moved move(String url) {
        return moved.computeIfAbsent(url, unused -> {
            Urls.Parts address = Urls.parts(url);
            Integer limit = LIMIT_MEGABYTES.get(address.extension());
            try {
                return limit == null
                        ? stays(url, "Sitelift carries only PDFs, MP4s and pictures")
                        : new Moved(
                                keep(
                                        address,
                                        address.extension().equals("svg")
                                                ? downloads.svg(url)
                                                : downloads.of(url, limit)),
                                null);
            } catch (Downloads.Unavailable unavailable) {
                return stays(url, String.valueOf(unavailable.getMessage()));
            }
        });
    }

    private String keep(Urls.Parts address, Path file) {
        String stem = SitePaths.pathFor(new Urls.Parts("", "", address.path().replaceFirst("\\.\\w+$", ""), "", ""))
                .replaceFirst("/$", "/index");
        String path = stem + "." + address.extension();
        for (int n = 2; files.containsKey(path); n++) {
            path = stem + "-" + n + "." + address.extension();
        }
        files.put(path, file);
        if (address.query().isEmpty()) {
            paths.redirectFile(Urls.escapedPath(address), path);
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
