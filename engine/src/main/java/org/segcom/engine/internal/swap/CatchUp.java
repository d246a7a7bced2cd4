package org.segcom.engine.internal.swap;

import org.segcom.engine.internal.pipeline.Pipeline;

/** The replay of a session's past into new models, a slice at a time, while the session goes on. */
interface CatchUp extends AutoCloseable {
    /** A log of no more records than this is replayed at once, which takes about as long as a swap does anyway. */
    int SHORT_LOG = 1 << 17;

    /**
     * How many records make a slice: few enough not to hold up a viewer, and many times what a batch of traffic adds.
     */
    int SLICE = 1 << 15;

    /** Replays the next slice, and tells whether that was the last. */
    boolean advance();

    long percentDone();

    /** After the last slice, returns the pipeline with which the session goes on in place of the one that runs. */
    Pipeline succeed(Pipeline running);

    /** Gives it up. */
    @Override
    void close();
}
