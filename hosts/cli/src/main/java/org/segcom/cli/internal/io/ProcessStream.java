package org.segcom.cli.internal.io;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;

/** Asks the system what the process's standard streams are. Java itself can tell only if input and output both are terminals. */
enum ProcessStream {
    IN("/dev/fd/0"),
    OUT("/dev/fd/1"),
    ERR("/dev/fd/2");

    private static final int TYPE_MASK = 0xF000;
    private static final int FIFO = 0x1000;
    private static final int CHARACTER_DEVICE = 0x2000;

    private final String file;

    ProcessStream(String file) {
        this.file = file;
    }

    Path path() {
        return Path.of(file);
    }

    /** Tells whether it takes escape sequences. */
    boolean isTerminal() {
        return !"dumb".equals(System.getenv("TERM")) && isDevice();
    }

    /** Tells whether it is a terminal of any kind. */
    boolean isDevice() {
        try {
            return type() == CHARACTER_DEVICE && !Files.isSameFile(path(), Path.of("/dev/null"));
        } catch (IOException | UnsupportedOperationException notUnix) {
            // Of the Windows consoles, only Windows Terminal takes escape sequences unasked.
            return System.getenv("WT_SESSION") != null
                    && Optional.ofNullable(System.console()).isPresent();
        }
    }

    boolean isPipe() {
        try {
            return type() == FIFO;
        } catch (IOException | UnsupportedOperationException notUnix) {
            return false;
        }
    }

    private int type() throws IOException {
        return (Integer) Files.getAttribute(path(), "unix:mode") & TYPE_MASK;
    }
}
