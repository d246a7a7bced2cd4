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
        String meaning = meaning(machine, cycle);
        int outcome = machine.apply(time, cycle, line);
        return step(place, outcome, meaning + remark(outcome));
    }

    public static History.Step step(Place place, int outcome, String meaning) {
        return new History.Step(place, cycleOf(outcome), text(outcome), meaning);
    }

    /** Says what a step would do now. */
    public static String meaning(Machine machine, int step) {
        String described = machine.describe(step);
        return described.isEmpty() ? fixedMeaning(step) : described;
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
        return keyword(outcome) + (Cycle.isAccess(outcome) ? " " + CycleText.value(outcome) : "");
    }

    public static String keyword(int outcome) {
        return Cycle.isAccess(outcome) ? CycleText.keyword(outcome) : "reset";
    }

    /** Returns what to add to a step's meaning if it did not do that, or else an empty text. */
    public static String remark(int outcome) {
        return (outcome & Outcome.DROPPED) != 0 ? " (dropped: the chip was not ready)" : "";
    }

    private static int cycleOf(int outcome) {
        return Cycle.of(Cycle.kind(outcome), Cycle.selects(outcome), Cycle.value(outcome)) | (outcome & Cycle.NIBBLE);
    }
}
