package org.segcom.engine.internal.swap;

import org.segcom.engine.internal.log.InputLog;
import org.segcom.engine.internal.pipeline.Pipeline;

/** The replay of a session's input into new models, a slice at a time, while the session runs on carried state. */
final class CatchUp {
    /** A log of no more records than this is replayed at once, which takes about as long as a swap does anyway. */
    static final int SHORT_LOG = 1 << 17;

    /**
     * How many records make a slice: few enough not to hold up a viewer, and many times what a batch of traffic adds.
     */
    private static final int SLICE = 1 << 15;

    private final InputLog log;
    private final Pipeline pipeline;
    private long replayed;

    CatchUp(InputLog log, Pipeline pipeline) {
        this.log = log;
        this.pipeline = pipeline;
    }

    /** Replays the next slice, and tells whether that was the last. */
    boolean advance() {
        long end = Math.min(log.size(), replayed + SLICE);
        log.replay(replayed, end, pipeline);
        replayed = end;
        return end == log.size();
    }

    Pipeline pipeline() {
        return pipeline;
    }

    String describe() {
        return "The state is carried over from the earlier model, until the new one has replayed the traffic ("
                + 100 * replayed / log.size() + "% done)";
    }
}
