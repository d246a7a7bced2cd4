package org.segcom.transportkit;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.segcom.api.bus.EdgeBatch;
import org.segcom.api.transport.Decoder;
import org.segcom.api.transport.DecoderReview;

/** Holds the first edges back until they show how to decode, and then gives them and all that follow to a decoder. */
public abstract class LookAheadDecoder implements Decoder {
    private static final int MOST_BATCHES = 64;

    private final List<EdgeBatch> held = new ArrayList<>();
    private @Nullable Decoder decoder;
    private int hidden;
    private long hiddenBefore = Long.MIN_VALUE;

    /** Looks at the next edges, and tells whether it has now seen enough. */
    protected abstract boolean examine(EdgeBatch edges);

    /** Is told that a live capture has been idle for a time, and tells whether it has now seen enough. */
    protected boolean examineIdle(long duration) {
        return false;
    }

    /** Makes the decoder, from as much as it has seen. */
    protected abstract Decoder choose();

    /** Says what it chose, before the decoder's own review. */
    protected void explain(DecoderReview review) {}

    /** While choosing: makes some pins unknown before a time, so that they have no edge up to and including it. */
    protected final void hide(int pins, long before) {
        hidden = pins;
        hiddenBefore = before;
    }

    @Override
    public final void accept(EdgeBatch edges) {
        if (decoder != null) {
            decoder.accept(edges);
            return;
        }
        for (int index = 0; index < edges.size(); index++) {
            if (held.isEmpty() || held.get(held.size() - 1).isFull()) {
                held.add(new EdgeBatch());
            }
            held.get(held.size() - 1).add(edges.time(index), edges.levels(index), edges.unknown(index));
        }
        if (examine(edges) || held.size() > MOST_BATCHES) {
            settle();
        }
    }

    private Decoder settle() {
        Decoder chosen = choose();
        decoder = chosen;
        held.forEach(batch -> chosen.accept(batch.time(0) < hiddenBefore ? withHidden(batch) : batch));
        held.clear();
        return chosen;
    }

    private EdgeBatch withHidden(EdgeBatch batch) {
        EdgeBatch changed = new EdgeBatch();
        for (int index = 0; index < batch.size(); index++) {
            int pins = batch.time(index) < hiddenBefore ? hidden : 0;
            changed.add(batch.time(index), batch.levels(index) & ~pins, batch.unknown(index) | pins);
        }
        return changed;
    }

    @Override
    public final void sampled(long time, int pins) {
        if (decoder != null) {
            decoder.sampled(time, pins);
        }
    }

    @Override
    public final void idle(long duration) {
        if (decoder == null && examineIdle(duration)) {
            settle();
        }
        if (decoder != null) {
            decoder.idle(duration);
        }
    }

    @Override
    public final void finish() {
        (decoder == null ? settle() : decoder).finish();
    }

    @Override
    public final void review(DecoderReview review) {
        if (decoder != null) {
            explain(review);
            decoder.review(review);
        }
    }

    @Override
    public final int drivenPins() {
        return decoder == null ? 0 : decoder.drivenPins();
    }

    @Override
    public final int drivenLevels() {
        return decoder == null ? 0 : decoder.drivenLevels();
    }
}
