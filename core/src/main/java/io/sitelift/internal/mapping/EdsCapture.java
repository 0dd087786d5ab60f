package io.sitelift.internal.mapping;

import io.sitelift.internal.files.Fields;

/**
 * Where an authored sample of the block can be photographed.
 *
 * @param filename the picture's name under eds-screenshots
 */
public record EdsCapture(String url, String selector, String filename) {
    public EdsCapture {
        url = Fields.text(url);
        selector = Fields.text(selector);
        filename = Fields.text(filename);
    }

    /** Whether it points at a section of the page that {@code import-content --sample} writes. */
    public boolean onSamplePage() {
        return selector.startsWith("main [data-sample=");
    }
}
