package org.segcom.engine.internal.pipeline;

/** Takes cycles that were held back, in order. */
interface CycleReceiver {
    void cycle(long time, int cycle);
}
