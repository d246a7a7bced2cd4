package org.segcom.itest.samples;

/** The bus as a display driver sees it. A trace writes each call as a step, and a capture as pin edges. */
interface BusMaster {
    /** Writes command bytes. Only a trace keeps the comment. */
    void command(String comment, int... bytes);

    void data(int... bytes);

    /** Pulses the reset pin. */
    void reset();

    void pause(String comment, int microseconds);
}
