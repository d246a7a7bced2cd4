package org.segcom.cli.internal.io;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileSystemException;
import org.segcom.api.InputException;

/** Turns exceptions into words for the user. */
public final class ErrorMessages {
    private ErrorMessages() {}

    /** Says what went wrong, in the words that the user should see. */
    public static String explain(Throwable failure) {
        if (failure instanceof InputException) {
            return String.valueOf(failure.getMessage());
        }
        if (failure instanceof UncheckedIOException wrapper && wrapper.getCause() != null) {
            return explain(wrapper.getCause());
        }
        if (failure instanceof IOException io) {
            return (io instanceof FileSystemException named ? named.getFile() + ": " : "") + InputException.reason(io);
        }
        if (failure instanceof OutOfMemoryError) {
            return "Java ran out of memory";
        }
        return "a fault in segcom or a plug-in stopped the command (" + failure + "). SEGCOM_DEBUG=1 shows where.";
    }
}
