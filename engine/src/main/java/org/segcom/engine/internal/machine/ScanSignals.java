package org.segcom.engine.internal.machine;

import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.segcom.api.Time;
import org.segcom.api.controller.Probe;
import org.segcom.api.finding.Reporter;
import org.segcom.api.transport.Gauge;

/** Follows the clock of the scan and the frame signal: their rates, their rests, and how they lie to each other. */
final class ScanSignals implements Cloneable {
    private static final long NEVER = Gauge.NEVER;

    /** Four frames at any duty that a chip with such a pin has. */
    private static final int MOST_CLOCKS_A_FRAME = 128;

    /** The datasheet gives no tolerance for the duty of 50%, so halves that differ by a tenth are let pass. */
    private static final int EVEN_WITHIN = 10;

    private @Nullable Probe clock;
    private long clockMoved = NEVER;
    private long firstRise = NEVER;
    private long periods;
    private double clockRate;

    private @Nullable Probe frame;
    private long frameMoved = NEVER;
    private int clocksInFrame;
    private long[] frames = new long[4];

    /** How long before the last edge of the frame signal the clock had moved, if that was too long. */
    private long skew;

    /** @param onSince when the display was switched on; the end of time if it is off */
    void clock(Probe probe, boolean rose, boolean isEdge, long onSince, MachineState state) {
        checkRest(onSince, state.time, state::report);
        if (hasStopped(state.time) || !isEdge) {
            firstRise = NEVER;
        }
        clock = probe;
        clockMoved = state.time;
        checkSkew(state);
        if (rose) {
            rose(state.time);
            if (frame != null && onSince <= state.time && ++clocksInFrame == MOST_CLOCKS_A_FRAME) {
                String name = frame.pin().name();
                state.report(
                        ProbeRules.STOPPED.citing(frame.source()),
                        1,
                        () -> name + " has not changed for " + MOST_CLOCKS_A_FRAME + " clocks while the display is on");
            }
        }
    }

    /** The rate is the mean since the clock last started, which evens out the error of sampling. */
    private void rose(long time) {
        if (firstRise == NEVER) {
            firstRise = time;
            periods = 0;
        } else if (time > firstRise) {
            clockRate = (double) ++periods * Time.S / (time - firstRise);
        }
    }

    void frame(Probe probe, boolean isEdge, long onSince, MachineState state) {
        frame = probe;
        clocksInFrame = 0;
        if (!isEdge) {
            frameMoved = NEVER;
            return;
        }
        if (frameMoved != NEVER) {
            System.arraycopy(frames, 0, frames, 1, frames.length - 1);
            frames[0] = state.time - frameMoved;
        }
        frameMoved = state.time;
        boolean isLate = clock != null && state.time - clockMoved > probe.tolerance() + state.samplingSlack();
        skew = isLate && onSince <= state.time ? state.time - clockMoved : 0;
        // A change of duty makes one odd frame, so it takes two periods alike to show an uneven signal.
        if (frames[3] > 0 && isAlike(0, 2, state) && isAlike(1, 3, state) && !isAlike(0, 1, state)) {
            state.report(
                    ProbeRules.FRAME_SIGNAL.citing(probe.source()),
                    1,
                    () -> probe.pin().name() + " stays " + Time.format(frames[0]) + " at one level and "
                            + Time.format(frames[1]) + " at the other, but its duty must be 50%");
        }
    }

    private boolean isAlike(int one, int other, MachineState state) {
        return Math.abs(frames[one] - frames[other]) <= frames[one] / EVEN_WITHIN + 2 * state.samplingSlack();
    }

    /** The frame signal may also change just before the clock does, so it is judged at the clock's next edge. */
    private void checkSkew(MachineState state) {
        Probe probe = frame;
        long nearest = Math.min(skew, state.time - frameMoved);
        skew = 0;
        if (probe != null && nearest > probe.tolerance() + state.samplingSlack()) {
            state.report(
                    ProbeRules.FRAME_SIGNAL.citing(probe.source()),
                    0,
                    () -> probe.pin().name() + " changed " + Time.format(nearest)
                            + " from the nearest edge of the clock, against a maximum of "
                            + Time.format(probe.tolerance()));
        }
    }

    /** Reports a clock that has rested too long, up to a time, with the display on. */
    void checkRest(long onSince, long time, Reporter reporter) {
        Probe probe = clock;
        long from = Math.max(clockMoved, onSince);
        if (probe != null && from < time - probe.tolerance()) {
            reporter.report(
                    ProbeRules.STOPPED.citing(probe.source()),
                    () -> probe.pin().name() + " rests from " + Time.format(clockMoved) + " to " + Time.format(time)
                            + ", and the display is on");
        }
    }

    boolean hasStopped(long time) {
        return clock != null && time - clockMoved > clock.tolerance();
    }

    OptionalDouble clockRate() {
        return clockRate > 0 ? OptionalDouble.of(clockRate) : OptionalDouble.empty();
    }

    OptionalDouble frameRate() {
        return frames[0] > 0 ? OptionalDouble.of((double) Time.S / frames[0]) : OptionalDouble.empty();
    }

    ScanSignals copy() {
        try {
            ScanSignals copy = (ScanSignals) super.clone();
            copy.frames = frames.clone();
            return copy;
        } catch (CloneNotSupportedException impossible) {
            throw new AssertionError(impossible);
        }
    }
}
