package org.segcom.api.controller;

import java.util.Optional;
import java.util.OptionalInt;
import org.osgi.annotation.versioning.ProviderType;
import org.segcom.api.bus.Limit;
import org.segcom.api.capture.Source;
import org.segcom.api.finding.Reporter;
import org.segcom.api.finding.Rule;
import org.segcom.api.panel.LcdModule;

/** A model's surroundings, and where it says what happens. */
@ProviderType
public interface ControllerContext extends Reporter {
    /** Returns the id of the bus; empty for a trace whose bus was not given. It may become known later. */
    Optional<String> bus();

    /** Returns the level of a strap pin; low if neither the module nor the user sets it. */
    boolean strap(String name);

    /** Tells whether the module or the user sets a strap pin, so that its level is known and not just assumed. */
    default boolean isStrapped(String name) {
        return strap(name);
    }

    Conditions conditions();

    /**
     * Returns the clock in hertz, as a probe shows it or the user or the module gives it; or 0 if that is left to the
     * chip.
     */
    double clock();

    /** Returns N, for the duty of 1/N at which the chip's master scans; empty if the chip follows no other. */
    default OptionalInt masterDuty() {
        return OptionalInt.empty();
    }

    /** Returns a file that the user gave for one of {@link ChipInfo#files()}. */
    Optional<Source> file(String name);

    /** Says that this cycle wrote a RAM cell, numbered as {@link Memory#firstCell()} does. */
    void stored(int cell);

    /** Says that this data write was a parameter or the start of a dot, and so no drawing that reached no cell. */
    default void tookParameter() {}

    /** Says that the first cycles offered to {@link Controller#writeRun} wrote a cell each, a stride apart. */
    void storedRun(int firstCell, int stride, int count);

    /** As {@link #storedRun(int, int, int)}, where each cell took several cycles and was written by the last. */
    default void storedRun(int firstCell, int stride, int count, int cyclesEach) {
        storedRun(firstCell, stride, count);
    }

    /** Says that the contents of some consecutive cells have each moved up by a distance, round to the first. */
    default void rotated(int firstCell, int count, int distance) {}

    /** Returns the simulated time in picoseconds: that of this cycle, or of the moment that is being looked at. */
    default long time() {
        return 0;
    }

    /**
     * Says how long this cycle takes at worst, where real chips are known to be quicker. An access on the pins that
     * comes sooner breaks the rule, but is executed. A step of a trace includes this time.
     */
    default void executes(Limit time, Rule rule) {}

    /**
     * Asks whether the initialisation was missed, for a model that needs settings before it can place data. If the
     * traffic came from pins and has shown no start-up so far, this returns the module, whose glass the model should
     * take itself to be set up for, and the sentence is listed among the assumptions.
     */
    default Optional<LcdModule> assumeInitialised(String assumption) {
        return Optional.empty();
    }

    /** Says that this cycle keeps the chip busy for a time in picoseconds; an access within it breaks the rule. */
    void busyFor(long duration, Rule rule);

    /** As {@link #busyFor}, for a worst case that real chips beat: an access within it is reported, but executed. */
    default void busyAtWorst(Limit time, Rule rule) {
        busyFor(time.minimum(), rule);
    }

    /**
     * Says how long the next command must wait after this one, which the limit's symbol names. If it comes sooner it is
     * reported and executed, and the wait is over. Data and reads need not wait.
     */
    default void nextCommandWaits(Limit time, Rule rule) {
        busyAtWorst(time, rule);
    }

    /** Says that this cycle is a display on/off command, whether or not it changes anything. */
    void switchedDisplay(boolean on);

    /**
     * Says that this cycle is an instruction that belongs to the initialisation, given its code. Two different ones
     * close together show that the traffic did not begin late.
     */
    default void setsUp(int instruction) {}

    /** Says that this cycle is a reset command, or another that alone shows the initialisation. */
    void resetByCommand();

    /** Makes this cycle the place of the rule, should {@link Controller#review} report it later. */
    void mark(Rule rule);
}
