package org.segcom.benchmarks;

import java.util.function.IntConsumer;
import java.util.function.LongConsumer;

/** A driver that sends whole frames, each different from the last. */
interface Firmware {
    String module();

    default int selects() {
        return 1;
    }

    /** Sends what comes before the first frame, with the pauses that the chip needs. */
    default void startUp(IntConsumer bus, LongConsumer pause) {}

    /** Sends the cycles of one frame. The first also switches the display on. */
    void frame(int number, IntConsumer bus);
}
