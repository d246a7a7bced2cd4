package org.segcom.cli.internal.result;

/** The exit statuses. A higher one is worse. */
public final class ExitStatus {
    public static final int DONE = 0;
    public static final int CHECK_FAILED = 1;
    public static final int BAD_INPUT = 2;

    /** What a shell reports for Ctrl-C. */
    public static final int INTERRUPTED = 130;

    private ExitStatus() {}
}
