package io.sitelift.internal.error;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** Ends a command with a message that names the cause and the cure. It is printed without a stack trace. */
public final class SiteliftException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final ExitStatus status;

    public SiteliftException(ExitStatus status, String message, @Nullable Throwable cause) {
        super(message, cause);
        this.status = status;
    }

    public static SiteliftException badInput(String message) {
        return new SiteliftException(ExitStatus.BAD_INPUT, message, null);
    }

    public static SiteliftException badInput(String message, Throwable cause) {
        return new SiteliftException(ExitStatus.BAD_INPUT, message, cause);
    }

    public static SiteliftException missingOnMachine(String message) {
        return new SiteliftException(ExitStatus.MISSING_ON_MACHINE, message, null);
    }

    public static SiteliftException cannotRead(Path file, IOException cause) {
        return badInput("Cannot read " + file + ": " + reason(cause) + ". Check the path and its permissions.", cause);
    }

    public static SiteliftException cannotWrite(Path file, IOException cause) {
        return badInput(
                "Cannot write " + file + ": " + reason(cause)
                        + ". Choose a folder that you may write to and that has free space, then run the command again.",
                cause);
    }

    /** Ends a wait that was interrupted. The thread stays marked as interrupted. */
    public static SiteliftException interrupted(InterruptedException cause) {
        Thread.currentThread().interrupt();
        return new SiteliftException(ExitStatus.INTERRUPTED, "Interrupted.", cause);
    }

    public ExitStatus status() {
        return status;
    }

    private static String reason(IOException cause) {
        if (cause instanceof NoSuchFileException) {
            return "no such file or folder";
        }
        if (cause instanceof AccessDeniedException) {
            return "permission denied";
        }
        if (cause instanceof FileAlreadyExistsException exists) {
            return exists.getFile() + " is a file, not a folder";
        }
        String reason = cause instanceof FileSystemException fault ? fault.getReason() : cause.getMessage();
        return reason == null ? cause.getClass().getSimpleName() : reason;
    }
}
