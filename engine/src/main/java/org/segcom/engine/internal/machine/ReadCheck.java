package org.segcom.engine.internal.machine;

import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.segcom.api.bus.Cycle;
import org.segcom.api.bus.StatusDuringWrites;
import org.segcom.api.controller.Controller;
import org.segcom.api.finding.Rule;
import org.segcom.api.finding.Severity;

/** Holds the value of a read, as the traffic has it, against the model's. */
final class ReadCheck {
    private ReadCheck() {}

    /** Reports any difference, and returns the {@link Outcome} flags that it earns. */
    static int compare(MachineState state, int cycle, int answer) {
        int differing = (Cycle.value(cycle) ^ answer) & (CycleText.isNibble(cycle) ? 0xF0 : 0xFF);
        if (differing == 0 || (cycle & (Cycle.EXPECTED | Cycle.OBSERVED)) == 0) {
            return 0;
        }
        int kind = Cycle.kind(cycle);
        if ((cycle & Cycle.EXPECTED) != 0) {
            boolean undefined = kind == Cycle.READ && answer >> Controller.UNCERTAIN_SHIFT != 0;
            state.report(
                    AccessRules.READ_FAILED,
                    kind,
                    () -> name(cycle) + " gave " + CycleText.hex(answer) + ", but the trace expects "
                            + CycleText.hex(cycle)
                            + (undefined ? " (it is a dummy read, or of RAM that was never written)" : ""));
            return Outcome.CONTRADICTED;
        }
        boolean fixed = (differing & ~(answer >> Controller.UNCERTAIN_SHIFT)) != 0;
        state.report(
                fixed ? AccessRules.READ_DIFFERS : AccessRules.READ_UNCERTAIN,
                kind,
                () -> name(cycle) + " gave " + CycleText.hex(cycle) + " in the capture, but " + CycleText.hex(answer)
                        + " in the model (" + bits(differing) + ")");
        return fixed ? Outcome.CONTRADICTED : 0;
    }

    /** Reports any difference between the status that was seen during a write and the model's. */
    static void compareDuringWrite(MachineState state, int seen, int answer, StatusDuringWrites option) {
        int differing = (seen ^ answer) & ~(answer >> Controller.UNCERTAIN_SHIFT) & 0xFF;
        if (differing != 0) {
            boolean excused = state.beginning.lacksStartUp() && (differing & ~option.settingBits()) == 0;
            state.report(
                    excused
                            ? AccessRules.STATUS_DIFFERS.graded(Severity.INFO, Rule.REMARK)
                            : AccessRules.STATUS_DIFFERS,
                    0,
                    () -> "The status during a write is " + CycleText.hex(seen) + " in the capture, but "
                            + CycleText.hex(answer) + " in the model (" + bits(differing) + ")");
        }
    }

    private static String name(int cycle) {
        return Cycle.kind(cycle) == Cycle.STATUS ? "A status read" : "A data read";
    }

    private static String bits(int mask) {
        return IntStream.iterate(7, bit -> bit >= 0, bit -> bit - 1)
                .filter(bit -> (mask >> bit & 1) != 0)
                .mapToObj(bit -> "D" + bit)
                .collect(Collectors.joining(" "));
    }
}
