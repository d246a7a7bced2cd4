package org.segcom.workbench.internal.workspace;

import java.util.OptionalDouble;
import org.segcom.api.session.LoadListener;

/** Long work on a thread of its own. It is cancelled by a flag, because an interrupt would close a session's files. */
public final class Job implements LoadListener {
    private final boolean cancellable;
    private volatile String activity;
    private volatile OptionalDouble share = OptionalDouble.empty();
    private volatile boolean cancelled;

    Job(String activity, boolean cancellable) {
        this.activity = activity;
        this.cancellable = cancellable;
    }

    /** Says what it is doing, such as {@code Replaying}. */
    public String activity() {
        return activity;
    }

    public OptionalDouble share() {
        return share;
    }

    public boolean isCancellable() {
        return cancellable;
    }

    @Override
    public boolean progressed(OptionalDouble done) {
        share = done;
        return !cancelled;
    }

    void setActivity(String next) {
        activity = next;
    }

    void cancel() {
        cancelled = true;
    }

    boolean isCancelled() {
        return cancelled;
    }
}
