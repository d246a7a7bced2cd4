package org.segcom.itest.identify;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.segcom.api.bus.Cycle;

/** Drives a host's pins with random timing. It does not use the transports' encoders, so it is independent of them. */
abstract class HostPins {
    final LogicSignals signals = new LogicSignals();
    final Random random;

    /** The shortest time that anything takes, in nanoseconds. */
    final long tick;

    private final boolean jitters;
    private long now;

    HostPins(Random random, long tick) {
        this.random = random;
        this.tick = tick;
        jitters = random.nextInt(3) == 0;
    }

    /** Makes the edges of one access, given the one after it, or else -1. */
    abstract void access(int cycle, int next);

    /** Plays a script after power-up, and returns the time at which a step began. */
    final long play(CycleScript script, Optional<Boolean> resetIdlesHigh, int markedStep) {
        resetIdlesHigh.ifPresent(idle -> {
            set("RST", random.nextBoolean() == idle);
            now += 100_000;
            set("RST", !idle);
            now += 1_200_000;
            set("RST", idle);
        });
        now += 1_500_000;
        long marked = 0;
        List<CycleScript.Step> steps = script.steps;
        for (int index = 0; index < steps.size(); index++) {
            marked = index == markedStep ? now : marked;
            now += steps.get(index).pause();
            if (Cycle.isAccess(steps.get(index).cycle())) {
                int next = index + 1 < steps.size() ? steps.get(index + 1).cycle() : -1;
                access(steps.get(index).cycle(), Cycle.isAccess(next) ? next : -1);
                // An interrupt.
                now += jitters && random.nextInt(40) == 0 ? 30 * tick : 0;
            }
        }
        signals.set("A0", now + 10_000, 0);
        return marked;
    }

    final void set(String pin, boolean high) {
        signals.set(pin, now, high ? 1 : 0);
    }

    final void wait(int ticks) {
        now += ticks * tick + (jitters && ticks > 0 ? random.nextLong(tick) : 0);
    }

    static boolean a0(int cycle) {
        return (Cycle.kind(cycle) & 1) != 0;
    }

    static boolean continues(int cycle, int next) {
        return next >= 0 && cycle >> 8 == next >> 8;
    }

    /** Returns the names of a pin for a mask of selects, numbered if there are two. */
    static List<String> named(String pin, boolean numbered, int selects) {
        return IntStream.of(1, 2)
                .filter(select -> (selects & select) != 0)
                .mapToObj(select -> numbered ? pin + select : pin)
                .distinct()
                .toList();
    }
}
