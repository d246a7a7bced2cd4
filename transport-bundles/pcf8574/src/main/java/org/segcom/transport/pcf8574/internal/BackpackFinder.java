package org.segcom.transport.pcf8574.internal;

import org.segcom.api.bus.EdgeBatch;
import org.segcom.api.transport.Decoder;
import org.segcom.transportkit.LookAheadDecoder;

/**
 * Finds the backpack's address before any timing is measured. Until that is known, the transfers to a faster device
 * at an address that a backpack could have would be held to the expander's limits.
 */
final class BackpackFinder extends LookAheadDecoder {
    private final Backpack trial;
    private final Decoder survey;
    private final Backpack backpack;
    private final Decoder inner;

    /** Takes a backpack and its decoder twice: to be tried out in silence, and for the session. */
    BackpackFinder(Backpack trial, Decoder survey, Backpack backpack, Decoder inner) {
        this.trial = trial;
        this.survey = survey;
        this.backpack = backpack;
        this.inner = inner;
    }

    @Override
    protected boolean examine(EdgeBatch edges) {
        survey.accept(edges);
        return trial.settledBy().isPresent();
    }

    @Override
    protected boolean examineIdle(long duration) {
        survey.idle(duration);
        return trial.settledBy().isPresent();
    }

    @Override
    protected Decoder choose() {
        if (!trial.strobedAddresses().isEmpty()) {
            survey.finish();
        }
        // With no text so far, the display's turn may be yet to come.
        trial.settledBy()
                .filter(result ->
                        result.search().hasBusyStrobe() && result.best().dataBytes() > 0)
                .ifPresent(backpack::settle);
        return inner;
    }
}
