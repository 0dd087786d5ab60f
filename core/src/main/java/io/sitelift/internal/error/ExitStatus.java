package io.sitelift.internal.error;

/** The process's exit statuses. Users' scripts rely on the numbers. */
public enum ExitStatus {
    DONE(0),
    SOME_FAILED(1),
    BAD_INPUT(2),
    MISSING_ON_MACHINE(3),
    INTERRUPTED(130);

    private final int code;

    ExitStatus(int code) {
        this.code = code;
    }

    public int code() {
        return code;
    }
}
