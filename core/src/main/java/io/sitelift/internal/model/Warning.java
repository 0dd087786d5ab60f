package io.sitelift.internal.model;

import io.sitelift.internal.files.Fields;

/** Something that may make a page's result less than whole. The code is stable; the message is for people. */
public record Warning(String code, String message) {
    public Warning {
        code = Fields.text(code);
        message = Fields.text(message);
    }
}
