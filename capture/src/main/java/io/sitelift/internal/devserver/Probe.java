package io.sitelift.internal.devserver;

import io.sitelift.internal.files.Fields;
import java.io.IOException;
import java.net.HttpURLConnection;
import java.net.Proxy;
import java.net.URI;
import java.net.URISyntaxException;
import java.util.Optional;

/** Asks a server on this computer what it is. */
public final class Probe {
    private static final int PATIENCE_MS = 3000;

    private Probe() {}

    public static boolean isLoopback(String address) {
        return address.matches("(?i)https?://(localhost|127\\.\\d+\\.\\d+\\.\\d+|\\[::1])(:\\d+)?([/?#].*)?");
    }

    /** Whether Adobe's dev server answers at this origin. */
    public static boolean isDevServer(String origin) {
        return ask(origin + "/.hlx/version")
                .filter(reply -> reply.status() == 200 && reply.type().contains("json"))
                .isPresent();
    }

    /** The status that the address answers with; empty where nothing does. */
    public static Optional<Integer> status(String address) {
        return ask(address).map(Reply::status);
    }

    private record Reply(int status, String type) {}

    private static Optional<Reply> ask(String address) {
        try {
            HttpURLConnection connection =
                    (HttpURLConnection) new URI(address).toURL().openConnection(Proxy.NO_PROXY);
            connection.setConnectTimeout(PATIENCE_MS);
            connection.setReadTimeout(PATIENCE_MS);
            connection.setInstanceFollowRedirects(false);
            try {
                return Optional.of(new Reply(connection.getResponseCode(), Fields.text(connection.getContentType())));
            } finally {
                connection.disconnect();
            }
        } catch (IOException | URISyntaxException | IllegalArgumentException silent) {
            return Optional.empty();
        }
    }
}
