package org.segcom.hostkit.internal;

import java.io.BufferedInputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.segcom.api.InputException;
import org.segcom.api.bus.Cycle;
import org.segcom.api.capture.Capture;
import org.segcom.api.capture.Captures;
import org.segcom.api.capture.CycleCapture;
import org.segcom.api.capture.CycleCapture.Comment;
import org.segcom.api.capture.Source;

/**
 * The comments that may state a set-up, before the first step of an input.
 *
 * @param source the input from its start
 */
record TraceStart(Source source, List<Comment> comments) {
    /** How much of a pipe is kept to be read again. */
    private static final int MOST_BYTES = 32 << 20;

    static TraceStart of(Source source, Captures captures) {
        if (source.isRepeatable()) {
            return new TraceStart(source, comments(source, captures));
        }
        try {
            InputStream pipe = new BufferedInputStream(source.open());
            pipe.mark(MOST_BYTES);
            InputStream leftOpen = new FilterInputStream(pipe) {
                @Override
                public void close() {}
            };
            List<Comment> comments = comments(Source.of(source.name(), leftOpen), captures);
            pipe.reset();
            pipe.mark(0);
            return new TraceStart(Source.of(source.name(), pipe), comments);
        } catch (IOException failure) {
            throw new InputException(
                    source.name() + ": cannot be read up to its first step: " + InputException.reason(failure),
                    failure);
        }
    }

    private static List<Comment> comments(Source source, Captures captures) {
        List<Comment> comments = new ArrayList<>();
        try (Capture capture = captures.open(source, "trace")) {
            if (capture instanceof CycleCapture trace) {
                trace.onSetup(comments::addAll);
                trace.read(batch -> IntStream.range(0, batch.size())
                        .allMatch(index -> Cycle.kind(batch.cycle(index)) == Cycle.MAY_BEGIN_LATE));
            }
        } catch (InputException noTrace) {
            // If it is not in another format either, its replay says what is wrong.
        }
        return comments;
    }
}
