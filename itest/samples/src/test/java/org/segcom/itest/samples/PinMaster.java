package org.segcom.itest.samples;

import java.util.List;

/** Writes bus traffic as pin edges. A subclass has the waveform of one bus. Times are in ns. */
abstract class PinMaster implements BusMaster {
    /** The idle time at each end of a capture. */
    static final int MARGIN = 1000;

    final SimulatedAnalyser pins;

    PinMaster(List<String> channels) {
        pins = new SimulatedAnalyser(channels);
    }

    /** Writes one byte, with A0 high for data. */
    abstract void write(boolean a0, int value);

    /** Ends any transfer and leaves the bus idle. */
    abstract void release();

    @Override
    public void command(String comment, int... bytes) {
        for (int value : bytes) {
            write(false, value);
        }
    }

    @Override
    public void data(int... bytes) {
        for (int value : bytes) {
            write(true, value);
        }
    }

    @Override
    public void pause(String comment, int microseconds) {
        release();
        pins.advance(1000L * microseconds);
    }

    /** Ends the capture. */
    SimulatedAnalyser finish() {
        release();
        pins.advance(MARGIN);
        return pins;
    }

    /** Holds a reset pin active for 1 ms, the longest minimum of these chips. No edge shares the time of its end. */
    void pulseReset(String channel, boolean active) {
        pins.set(channel, active);
        pins.advance(1_000_000);
        pins.set(channel, !active);
        pins.advance(5);
    }
}
