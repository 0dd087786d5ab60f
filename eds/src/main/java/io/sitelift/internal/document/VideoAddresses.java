package io.sitelift.internal.document;

import io.sitelift.internal.url.Url;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What the Block Collection's video and embed blocks make of an address. They know those that people paste, and no player's. */
public final class VideoAddresses {
    private static final String YOUTUBE = "(?i)https?://(?:(?:www\\.|m\\.)?youtube(?:-nocookie)?\\.com|youtu\\.be)";
    private static final String VIMEO = "(?i)https?://(?:www\\.|player\\.)?vimeo\\.com";
    private static final String BEFORE_THE_ID = "(?:embed/|shorts/|live/|v/|watch\\?(?:.*&)?v=)?";
    private static final String NO_ID = "(?!videoseries|playlist|live_stream|embed\\b|watch\\b)";
    private static final Pattern YOUTUBE_VIDEO =
            Pattern.compile(YOUTUBE + "/" + BEFORE_THE_ID + NO_ID + "([\\w-]+)/?(?:[?&#].*)?");
    private static final Pattern VIMEO_VIDEO = Pattern.compile(
            VIMEO + "/(?:video/|channels/[^/]+/|groups/[^/]+/videos/)?(\\d+)(?:/(\\p{XDigit}+))?/?(?:[?#].*)?");
    private static final Pattern PLAYLIST = Pattern.compile(YOUTUBE + "/.*[?&]list=([\\w-]+).*");
    private static final Pattern START = Pattern.compile("[?&](?:t|start)=([1-9]\\w*)");
    private static final Pattern PRIVATE_HASH = Pattern.compile("[?&]h=(\\w+)");
    private static final Map<String, String> MEDIA_TYPES =
            Map.of("mp4", "mp4", "m4v", "mp4", "mov", "mp4", "webm", "webm", "ogv", "ogg", "ogg", "ogg");

    private VideoAddresses() {}

    /** The address of the video's own page, for one of a player; any other as it is. */
    public static String pasted(String address) {
        Matcher playlist = PLAYLIST.matcher(address);
        Matcher youtube = YOUTUBE_VIDEO.matcher(address);
        Matcher start = START.matcher(address);
        Matcher vimeo = VIMEO_VIDEO.matcher(address);
        if (youtube.matches()) {
            return "https://www.youtube.com/watch?v=" + youtube.group(1)
                    + (playlist.matches() ? "&list=" + playlist.group(1) : "")
                    + (start.find() ? "&t=" + start.group(1) : "");
        }
        if (playlist.matches()) {
            return "https://www.youtube.com/playlist?list=" + playlist.group(1);
        }
        if (vimeo.matches()) {
            Matcher inQuery = PRIVATE_HASH.matcher(address);
            String hash = inQuery.find() ? inQuery.group(1) : vimeo.group(2);
            return "https://vimeo.com/" + vimeo.group(1) + (hash == null ? "" : "/" + hash);
        }
        return address;
    }

    public static boolean isOfAService(String address) {
        return address.matches(YOUTUBE + "/.*") || address.matches(VIMEO + "/.*");
    }

    /** Whether the blocks would take it for a service's video, by a word anywhere in it, and then fail to play it. */
    public static boolean misleads(String pasted) {
        boolean taken = pasted.matches("(?s).*(youtube|youtu\\.be|vimeo).*");
        return taken && !pasted.matches("https://(www\\.youtube\\.com/watch\\?v=.+|vimeo\\.com/\\d+)");
    }

    public static boolean startsLate(String pasted) {
        return isOfAService(pasted) && START.matcher(pasted).find();
    }

    public static boolean isInAPlaylist(String pasted) {
        return PLAYLIST.matcher(pasted).matches();
    }

    /**
     * The address of a video file, ending in its media type: the video block takes all after the last dot for that.
     * Empty where the address names no such file.
     */
    public static Optional<String> ofFile(String address) {
        return Optional.ofNullable(MEDIA_TYPES.get(Url.of(address).extension()))
                .map(type ->
                        address.endsWith("." + type) ? address : address.replaceFirst("(?s)#.*", "") + "#." + type);
    }
}
