package io.sitelift.internal.cli;

import io.sitelift.internal.error.SiteliftException;
import io.sitelift.internal.visit.VisitOptions;
import java.time.Duration;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of every command that visits the site. */
final class VisitFlags {
    private static final int LONGEST_TIMEOUT_SECONDS = 86_400;

    @Option(
            names = "--auth",
            description =
                    "Log in first, as authentication in site-config.json describes. With --headed and no credentials, log in by hand once.")
    private boolean auth;

    @Option(names = "--headed", description = "Show the browser's window.")
    private boolean headed;

    @Option(
            names = "--timeout",
            paramLabel = "SECONDS",
            description = "The longest time for one page, retries included. Default: 90.")
    private long timeoutSeconds = VisitOptions.DEFAULT.timeout().toSeconds();

    @Option(
            names = "--rate",
            paramLabel = "PAGES",
            description = "The most pages a second from one host. Default: 1, and no limit on loopback.")
    private @Nullable Double rate;

    VisitOptions options() {
        if (timeoutSeconds < 1 || timeoutSeconds > LONGEST_TIMEOUT_SECONDS) {
            throw SiteliftException.badInput(
                    "--timeout takes a number of seconds from 1 to " + LONGEST_TIMEOUT_SECONDS + ".");
        }
        if (rate != null && (rate.isNaN() || rate <= 0)) {
            throw SiteliftException.badInput("--rate takes a number of pages a second above 0, such as 0.5 or 4.");
        }
        return new VisitOptions(auth, headed, Duration.ofSeconds(timeoutSeconds), rate);
    }
}
