package org.segcom.api;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;

/** Input or usage that cannot be accepted. The message is complete and meant for the user; hosts show no stack trace. */
public class InputException extends RuntimeException {
    private static final long serialVersionUID = 1;

    public InputException(String message) {
        super(message);
    }

    public InputException(String message, Throwable cause) {
        super(message, cause);
    }

    /** Makes the message {@code file: place: cause}, where the place is such as {@code line 3} or {@code byte 80}. */
    public InputException(String file, String place, String cause) {
        super(file + ": " + place + ": " + cause);
    }

    /** Says why a file operation failed, without the name of the file or of the exception. */
    public static String reason(IOException failure) {
        if (failure instanceof NoSuchFileException) {
            return "no such file or folder";
        }
        if (failure instanceof AccessDeniedException) {
            return "permission denied";
        }
        String reason = failure instanceof FileSystemException known ? known.getReason() : failure.getMessage();
        return reason == null ? "input or output failed" : reason;
    }
}
