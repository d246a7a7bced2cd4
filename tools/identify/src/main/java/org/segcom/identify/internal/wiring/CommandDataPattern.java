package org.segcom.identify.internal.wiring;

import org.segcom.identify.internal.recording.Information;

/** Scores a guess at A0 by the order of commands and data that it gives, whatever the chip. */
final class CommandDataPattern {
    private static final int LONGEST_ADDRESS = 6;
    private static final int LONGEST_START_UP = 48;
    private static final double ALL_COMMANDS_COST = 12;

    private int run;
    private int excess;
    private int commands;
    private int data;

    void write(boolean a0) {
        if (a0) {
            run = 0;
            data++;
        } else {
            commands++;
            excess += ++run > LONGEST_ADDRESS + (data == 0 ? LONGEST_START_UP : 0) ? 1 : 0;
        }
    }

    boolean hasBoth() {
        return commands > 0 && data > 0;
    }

    /** Returns how much speaks against it: a driver sends mostly data, and only its start-up is a long run of commands. */
    double cost() {
        return 2 * Information.ofCount(excess / 4.0) + ALL_COMMANDS_COST * commands / Math.max(1, commands + data);
    }
}
