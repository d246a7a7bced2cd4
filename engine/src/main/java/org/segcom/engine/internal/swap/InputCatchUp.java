package org.segcom.engine.internal.swap;

import org.segcom.engine.internal.log.InputLog;
import org.segcom.engine.internal.pipeline.Pipeline;

/** Replays the input log into a second pipeline, which decodes the edges again. */
final class InputCatchUp implements CatchUp {
    private final InputLog log;
    private final Pipeline pipeline;
    private long replayed;

    InputCatchUp(InputLog log, Pipeline pipeline) {
        this.log = log;
        this.pipeline = pipeline;
    }

    @Override
    public boolean advance() {
        long end = Math.min(log.size(), replayed + SLICE);
        log.replay(replayed, end, pipeline);
        replayed = end;
        return end == log.size();
    }

    @Override
    public long percentDone() {
        return 100 * replayed / log.size();
    }

    @Override
    public Pipeline succeed(Pipeline running) {
        running.close();
        return pipeline;
    }

    @Override
    public void close() {
        pipeline.close();
    }
}
