package org.segcom.itest.samples;

/** A bus to two chips, or to two halves of one. */
interface TwoSelectMaster extends BusMaster {
    /** Chooses which of the two receive the writes that follow. */
    void select(boolean first, boolean second);
}
