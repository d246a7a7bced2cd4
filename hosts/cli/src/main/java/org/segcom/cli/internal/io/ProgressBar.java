package org.segcom.cli.internal.io;

import java.time.Duration;
import java.util.OptionalDouble;

/** A line on standard error that shows how far long work has got. It appears only on a terminal, and goes when closed. */
public final class ProgressBar implements AutoCloseable {
    private static final long FIRST_NANOS = 700_000_000;
    private static final long EVERY_NANOS = 100_000_000;
    private static final int BAR_WIDTH = 30;
    private static final String ERASE_LINE = "\r\033[K";

    /** In a narrow window, a line that wrapped could not be erased. */
    private static final String UNWRAPPED = "\033[?7l%s\033[?7h";

    private final StandardStreams streams;
    private final String activity;
    private final long start = System.nanoTime();
    private long due = FIRST_NANOS;
    private boolean showing;

    public ProgressBar(StandardStreams streams, String activity) {
        this.streams = streams;
        this.activity = activity;
    }

    /** Takes the share that is done, if that is known. Cheap enough to call for every batch. */
    public void update(OptionalDouble share) {
        long elapsed = System.nanoTime() - start;
        if (elapsed < due) {
            return;
        }
        if (!showing && !streams.errorIsTerminal()) {
            due = Long.MAX_VALUE;
            return;
        }
        showing = true;
        due = elapsed + EVERY_NANOS;
        streams.printRawNote(ERASE_LINE + UNWRAPPED.formatted(line(activity, share, Duration.ofNanos(elapsed))));
    }

    static String line(String activity, OptionalDouble share, Duration elapsed) {
        if (share.isEmpty()) {
            return activity + " for " + elapsed.toSeconds() + " s";
        }
        double done = Math.max(0, Math.min(1, share.getAsDouble()));
        int filled = (int) (done * BAR_WIDTH);
        return activity + " [" + "#".repeat(filled) + " ".repeat(BAR_WIDTH - filled) + "] " + (int) (done * 100) + "%";
    }

    /** Takes the line away. A later update brings it back. */
    @Override
    public void close() {
        if (showing) {
            streams.printRawNote(ERASE_LINE);
            showing = false;
        }
    }
}
