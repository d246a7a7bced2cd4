package org.segcom.workbench.internal.workspace;

import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.segcom.api.InputException;
import org.segcom.workbench.internal.http.HttpException;

/** Runs one job at a time, and keeps the reason why the last one failed. Thread-safe. */
public final class JobRunner {
    private @Nullable Job job;
    private @Nullable String problem;
    private long revision;

    public synchronized Optional<Job> job() {
        return Optional.ofNullable(job);
    }

    public synchronized Optional<String> problem() {
        return Optional.ofNullable(problem);
    }

    /** Gives up the job at once. Its thread ends at its next batch, and what it has made is thrown away. */
    public synchronized void cancel() {
        if (job != null && !job.isCancellable()) {
            throw HttpException.conflict(job.activity() + " cannot be cancelled");
        }
        abandon();
    }

    synchronized void abandon() {
        if (job != null) {
            job.cancel();
            end(job, null);
        }
    }

    /** Returns a number that rises whenever a job starts or ends. */
    synchronized long revision() {
        return revision;
    }

    synchronized void requireIdle() {
        if (job != null) {
            throw HttpException.conflict("The session is busy: " + job.activity());
        }
    }

    synchronized void start(Job next, Consumer<Job> work) {
        requireIdle();
        job = next;
        report(null);
        Thread thread = new Thread(() -> run(next, work), "segcom workbench job");
        thread.setDaemon(true);
        thread.start();
    }

    synchronized void report(@Nullable String message) {
        problem = message;
        revision++;
    }

    private void run(Job running, Consumer<Job> work) {
        String failure = running.activity() + " ran out of memory, or its code is broken";
        try {
            work.accept(running);
            failure = null;
        } catch (InputException unacceptable) {
            failure = unacceptable.getMessage();
        } catch (RuntimeException unexpected) {
            failure = running.activity() + " failed: " + unexpected;
        } finally {
            end(running, failure);
        }
    }

    private synchronized void end(Job ended, @Nullable String failure) {
        if (ended.equals(job)) {
            job = null;
            report(failure);
        }
    }
}
