package io.sitelift.internal.start;

import io.sitelift.internal.detect.profile.CmsProfile;
import io.sitelift.internal.detect.profile.CmsProfiles;
import io.sitelift.internal.url.Url;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.HttpURLConnection;
import java.net.URL;
import java.net.UnknownHostException;
import java.util.Optional;
import java.util.function.Consumer;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;

/** Looks at a site's first page to tell its CMS. One short request, and no browser. */
public final class CmsProbe {
    private static final int TIMEOUT_MS = 4000;
    private static final int DEADLINE_MS = 8000;
    private static final int MOST_BYTES = 2 << 20;
    private static final int MOST_REDIRECTS = 5;

    private CmsProbe() {}

    /** The id of the CMS's profile. A site that cannot be reached gets a warning, as the project is still of use. */
    public static Optional<String> recognise(String url, Consumer<String> warnings) {
        try {
            return CmsProfiles.shipped().recognise(fetch(url)).map(CmsProfile::id);
        } catch (IOException | IllegalArgumentException e) {
            warnings.accept("Could not read " + url + " to tell its CMS (" + cause(e)
                    + "). Each page's CMS is still recognised when it is analysed.");
            return Optional.empty();
        }
    }

    private static Document fetch(String start) throws IOException {
        long deadline = System.currentTimeMillis() + DEADLINE_MS;
        URL url = new URL(start.replace(" ", "%20"));
        for (int hop = 0; hop <= MOST_REDIRECTS && System.currentTimeMillis() < deadline; hop++) {
            HttpURLConnection connection = (HttpURLConnection) url.openConnection();
            try {
                connection.setInstanceFollowRedirects(false);
                connection.setConnectTimeout(TIMEOUT_MS);
                connection.setReadTimeout(TIMEOUT_MS);
                connection.setRequestProperty("User-Agent", "Mozilla/5.0 (compatible; Sitelift)");
                connection.setRequestProperty("Accept", "text/html,*/*");
                int status = connection.getResponseCode();
                String location = connection.getHeaderField("Location");
                if (status / 100 == 2) {
                    return Jsoup.parse(new ByteArrayInputStream(body(connection, deadline)), null, url.toString());
                }
                if (status / 100 != 3 || location == null) {
                    throw new IOException("status " + status);
                }
                url = new URL(url, location);
                if (!url.getProtocol().startsWith("http")
                        || !Url.of(url.toString()).site().equals(Url.of(start).site())) {
                    throw new IOException("it redirects to " + url.getHost());
                }
            } finally {
                connection.disconnect();
            }
        }
        throw new IOException("it keeps redirecting");
    }

    private static byte[] body(HttpURLConnection connection, long deadline) throws IOException {
        ByteArrayOutputStream body = new ByteArrayOutputStream();
        try (InputStream in = connection.getInputStream()) {
            byte[] buffer = new byte[8192];
            int read;
            while (body.size() < MOST_BYTES && System.currentTimeMillis() < deadline && (read = in.read(buffer)) >= 0) {
                body.write(buffer, 0, read);
            }
        }
        return body.toByteArray();
    }

    private static String cause(Exception e) {
        return e instanceof UnknownHostException ? "no such host" : String.valueOf(e.getMessage());
    }
}
