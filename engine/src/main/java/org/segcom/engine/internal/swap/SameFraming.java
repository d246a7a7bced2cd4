package org.segcom.engine.internal.swap;

import java.util.List;
import java.util.Optional;
import org.segcom.api.bus.BusProfile;
import org.segcom.api.bus.Cycle;
import org.segcom.engine.internal.log.CycleLog;
import org.segcom.engine.internal.log.InputLog;
import org.segcom.engine.internal.log.RecordCursor;
import org.segcom.engine.internal.log.RecordLog;
import org.segcom.engine.internal.machine.Machine;
import org.segcom.engine.internal.machine.Outcome;
import org.segcom.engine.internal.pipeline.Pipeline;

/**
 * Tells whether a chip with another bus profile is likely to get the same cycles from a session's edges. Only a
 * transport knows which parts of a profile matter to that, so it is tried on the first edges, in which a decoder also
 * settles what it has to guess.
 */
final class SameFraming {
    private SameFraming() {}

    static boolean isLikely(InputLog input, CycleLog cycles, SelectedPlugins now, SelectedPlugins next) {
        if (input.connections().stream().distinct().count() != 1) {
            return false;
        }
        String bus = input.connections().get(0).bus();
        BusProfile before = now.config().moduleInterface().profile(bus);
        BusProfile after = next.config().moduleInterface().profile(bus);
        if (!after.withLimits(List.of()).equals(before.withLimits(List.of())) && mayRead(cycles, after.turnaround())) {
            return false;
        }
        try (Pipeline trial = new Pipeline(new Machine(next.config()), next::transport)) {
            input.replay(0, CatchUp.SHORT_LOG, trial);
            return beginsWith(cycles, trial.cycleLog().orElseThrow());
        }
    }

    /** Chips differ most in how they are read, and the first read may come at any time. */
    private static boolean mayRead(CycleLog cycles, Optional<BusProfile.Turnaround> turnaround) {
        return cycles.hasReads()
                || turnaround
                        .filter(turn ->
                                cycles.hasCommand(turn.statusCommand()) || cycles.hasCommand(turn.readCommand()))
                        .isPresent();
    }

    /** A start with no access from the pins shows nothing. */
    private static boolean beginsWith(CycleLog whole, CycleLog start) {
        boolean decoded = false;
        RecordCursor expected = whole.view().fromRecord(0);
        for (RecordCursor got = start.view().fromRecord(0); got.next(); ) {
            if (!expected.next()
                    || expected.tag() != got.tag()
                    || expected.time() != got.time()
                    || CycleLog.cycleOf(expected.value()) != CycleLog.cycleOf(got.value())) {
                return false;
            }
            decoded |= got.tag() == RecordLog.STEP
                    && Cycle.isAccess(got.value())
                    && (got.value() & Outcome.FROM_PINS) != 0;
        }
        return decoded;
    }
}
