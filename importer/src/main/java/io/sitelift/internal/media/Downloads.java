package io.sitelift.internal.media;

import io.sitelift.internal.asset.ImageKinds;
import io.sitelift.internal.browser.Fetched;
import io.sitelift.internal.files.AtomicFiles;
import io.sitelift.internal.files.Digests;
import io.sitelift.internal.lock.LocalState;
import io.sitelift.internal.project.Project;
import io.sitelift.internal.url.Url;
import io.sitelift.internal.visit.FailureCode;
import io.sitelift.internal.visit.PageFailure;
import io.sitelift.internal.visit.SiteVisitor;
import io.sitelift.internal.visit.VisitOptions;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Base64;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Fetches files through the browser, so that the login and the proxy apply, and keeps them in the project for the next run. */
public final class Downloads implements AutoCloseable {
    /** A host that has failed so often in a row is not asked again. */
    private static final int MOST_FAILURES = 3;

    private final Project project;
    private final VisitOptions options;
    private final Instant recorded;
    private final Map<String, Integer> failures = new HashMap<>();
    private @Nullable SiteVisitor visitor;

    /** A file cannot be had, or is of no use. The message says why, in a few words. */
    public static final class Unavailable extends Exception {
        private static final long serialVersionUID = 1L;

        Unavailable(String reason) {
            super(reason);
        }
    }

    /** A file that was fetched before {@code recorded}, when a page was last recorded, is fetched again. */
    public Downloads(Project project, VisitOptions options, Instant recorded) {
        this.project = project;
        this.options = options;
        this.recorded = recorded;
    }

    /** Where the file's bytes lie. */
    public Path of(String address, int limitMegabytes) throws Unavailable {
        Path file = cached(Digests.of(address));
        if (address.startsWith("data:")) {
            AtomicFiles.write(file, decode(address));
        } else if (!Files.exists(file)
                || Instant.ofEpochMilli(file.toFile().lastModified()).isBefore(recorded)) {
            byte[] bytes = fetch(address.replaceFirst("(?s)#.*", ""), limitMegabytes);
            AtomicFiles.delete(file);
            AtomicFiles.write(file, bytes);
        }
        return file;
    }

    /** Stores bytes that were made of a download, and gives their file. */
    Path keep(byte[] bytes, String extension) {
        Path file = cached(Digests.of(bytes) + "." + extension);
        AtomicFiles.write(file, bytes);
        return file;
    }

    private Path cached(String name) {
        return LocalState.file(project, "downloads").resolve(name);
    }

    @Override
    public void close() {
        Optional.ofNullable(visitor).ifPresent(SiteVisitor::close);
    }

    private byte[] fetch(String address, int limitMegabytes) throws Unavailable {
        String host = Url.of(address).authority();
        if (failures.getOrDefault(host, 0) >= MOST_FAILURES) {
            throw new Unavailable(host + " does not answer");
        }
        if (visitor == null) {
            visitor = SiteVisitor.open(project, options);
        }
        Fetched fetched;
        try {
            fetched = visitor.fetch(address, limitMegabytes << 20);
        } catch (PageFailure failure) {
            boolean hostsFault = Set.of(
                            FailureCode.UNREACHABLE, FailureCode.TIMEOUT, FailureCode.CERTIFICATE, FailureCode.PROXY)
                    .contains(failure.code());
            failures.merge(host, hostsFault ? 1 : 0, Integer::sum);
            throw new Unavailable(failure.message().replaceFirst("\\.( .*)?$", ""));
        }
        failures.remove(host);
        if (fetched.status() >= 400) {
            throw new Unavailable("status " + fetched.status()
                    + (fetched.status() == 401 || fetched.status() == 403 ? "; try --auth" : ""));
        }
        if (fetched.truncated()) {
            throw new Unavailable("it is over EDS's limit of " + limitMegabytes + " MB");
        }
        if (fetched.contentType().contains("text/html")
                && ImageKinds.of(fetched.body()).isEmpty()) {
            throw new Unavailable("the site sends a page in its place; if that is a login, add --auth");
        }
        return fetched.body();
    }

    private static byte[] decode(String address) throws Unavailable {
        int comma = address.indexOf(',');
        String data = Url.decoded(address.substring(comma + 1));
        try {
            return address.substring(0, comma + 1).endsWith(";base64,")
                    ? Base64.getMimeDecoder().decode(data)
                    : data.getBytes(StandardCharsets.UTF_8);
        } catch (IllegalArgumentException damaged) {
            throw new Unavailable("its data is damaged");
        }
    }
}
