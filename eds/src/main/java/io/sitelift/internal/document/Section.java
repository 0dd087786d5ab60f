package io.sitelift.internal.document;

import java.util.List;

/** Default content and blocks, with the settings of their Section Metadata. */
public record Section(List<Flow> content, List<Setting> settings) {
    public Section(List<Flow> content) {
        this(content, List.of());
    }
}
