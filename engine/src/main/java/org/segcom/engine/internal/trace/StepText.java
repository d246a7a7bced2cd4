package org.segcom.engine.internal.trace;

import org.segcom.api.Place;
import org.segcom.api.bus.Cycle;
import org.segcom.api.session.History;
import org.segcom.engine.internal.machine.CycleText;
import org.segcom.engine.internal.machine.Machine;
import org.segcom.engine.internal.machine.Outcome;

/** Puts the steps of a history into words. */
public final class StepText {
    private StepText() {}

    /** Applies a step to a machine, and returns it in words. */
    public static History.Step apply(Machine machine, long time, int cycle, long line) {
        Place place = new Place(time, line, machine.step());
        String described = machine.describe(cycle);
        String meaning = described.isEmpty() ? fixedMeaning(cycle) : described;
        int outcome = machine.apply(time, cycle, line);
        return new History.Step(place, cycleOf(outcome), text(outcome), meaning + remark(outcome));
    }

    /** Says what a step other than a command or a parameter does, which is the same in every state. */
    public static String fixedMeaning(int step) {
        return switch (Cycle.kind(step)) {
            case Cycle.WRITE -> "Write data";
            case Cycle.STATUS -> "Read status";
            case Cycle.READ -> "Read data";
            case Cycle.RESET_EDGE -> Cycle.value(step) == 0 ? "RST falls" : "RST rises";
            default -> "Reset pulse";
        };
    }

    /** Returns an outcome as a trace writes it. */
    public static String text(int outcome) {
        return Cycle.isAccess(outcome) ? CycleText.keyword(outcome) + " " + CycleText.value(outcome) : "reset";
    }

    /** Returns what to add to a step's meaning if it did not do that, or else an empty text. */
    public static String remark(int outcome) {
        return (outcome & Outcome.DROPPED) != 0 ? " (dropped: the chip was not ready)" : "";
    }

    private static int cycleOf(int outcome) {
        return Cycle.of(Cycle.kind(outcome), Cycle.selects(outcome), Cycle.value(outcome)) | (outcome & Cycle.NIBBLE);
    }
}
