package io.sitelift.internal.port.plan;

import java.nio.charset.StandardCharsets;
import java.util.List;

/** A file as it is to lie in the target. */
public final class PortedFile {
    private final Entry entry;
    private final byte[] content;

    /** What the manifest says of a file. Both paths are relative to their projects. */
    public record Entry(String source, String target, String role, List<String> changes) {}

    PortedFile(Entry entry, byte[] content) {
        this.entry = entry;
        this.content = content;
    }

    PortedFile(Entry entry, String text) {
        this(entry, text.getBytes(StandardCharsets.UTF_8));
    }

    public Entry entry() {
        return entry;
    }

    public String path() {
        return entry.target();
    }

    public byte[] content() {
        return content.clone();
    }
}
