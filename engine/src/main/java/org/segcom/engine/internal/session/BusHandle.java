package org.segcom.engine.internal.session;

import java.util.Arrays;
import org.segcom.api.InputException;
import org.segcom.api.bus.Cycle;
import org.segcom.api.bus.CycleBatch;
import org.segcom.api.bus.I2cCycles;
import org.segcom.api.session.Bus;
import org.segcom.engine.internal.pipeline.Pipeline;

/** Drives a session by bus cycles. Its state is guarded by the session's lock. */
final class BusHandle implements Bus {
    private final SessionLock lock;
    private final SessionInput input;
    private final CycleBatch staged = new CycleBatch();
    private final ScreenshotNames names = new ScreenshotNames();
    private int selection = 1;

    BusHandle(EngineSession session) {
        lock = session.lock();
        input = session.input();
    }

    @Override
    public Bus select(int... selects) {
        if (selects.length == 0 || Arrays.stream(selects).anyMatch(n -> n < 1 || n > Cycle.MAX_SELECTS)) {
            throw new InputException("Select one or more chips or enable lines, from 1 to " + Cycle.MAX_SELECTS);
        }
        int mask = Arrays.stream(selects).reduce(0, (bits, select) -> bits | 1 << (select - 1));
        lock.change(supervisor -> {
            supervisor.moduleInterface().require(mask);
            selection = mask;
        });
        return this;
    }

    @Override
    public Bus command(int... bytes) {
        return access(Cycle.COMMAND, bytes);
    }

    @Override
    public Bus data(int... bytes) {
        return access(Cycle.WRITE, bytes);
    }

    @Override
    public Bus i2c(int address, int... bytes) {
        if (address < 0 || address > I2cCycles.HIGHEST_ADDRESS) {
            throw new InputException("An I2C address has 7 bits, so it cannot be " + address);
        }
        requireBytes(bytes);
        lock.change(supervisor -> {
            input.connectForTransfers(false);
            transfer(I2cCycles.start(address));
            Arrays.stream(bytes).map(I2cCycles::write).forEach(this::transfer);
            transfer(I2cCycles.STOP);
            long end = input.clock().now();
            input.feed(end, null, sink -> sink.finish(end));
        });
        return this;
    }

    private void transfer(int cycle) {
        staged.clear();
        staged.add(input.clock().now(), cycle, 0);
        input.feed(input.clock().after(I2cCycles.duration(cycle)), null, sink -> sink.transfers(staged));
    }

    @Override
    public int status() {
        return answer(Cycle.STATUS);
    }

    @Override
    public int read() {
        return answer(Cycle.READ);
    }

    @Override
    public Bus reset() {
        return event(Cycle.RESET, 0);
    }

    @Override
    public Bus idle(long duration) {
        return event(Cycle.WAIT, duration);
    }

    @Override
    public Bus screenshot(String name) {
        lock.change(supervisor -> {
            names.refusal(name, 0).ifPresent(cause -> {
                throw new InputException(cause);
            });
            long time = input.clock().now();
            input.feed(time, null, sink -> sink.screenshot(time, name, 0));
            names.overflow(input).ifPresent(cause -> {
                throw new InputException(cause);
            });
        });
        return this;
    }

    private int answer(int kind) {
        return lock.whenRunning(supervisor -> {
            access(kind, 0);
            return supervisor.require(Pipeline::lastAnswer);
        });
    }

    private static void requireBytes(int... bytes) {
        for (int value : bytes) {
            if (value < Byte.MIN_VALUE || value > 0xFF) {
                throw new InputException(value + " is not a byte");
            }
        }
    }

    private Bus access(int kind, int... bytes) {
        requireBytes(bytes);
        lock.change(supervisor -> {
            supervisor.moduleInterface().require(selection);
            for (int next = 0; next < bytes.length; ) {
                staged.clear();
                while (next < bytes.length && !staged.isFull()) {
                    staged.add(
                            input.clock().now() + staged.size() * Cycle.TRACE_STEP,
                            Cycle.of(kind, selection, bytes[next++]),
                            0);
                }
                input.feed(input.clock().after(staged.size() * Cycle.TRACE_STEP), null, sink -> sink.cycles(staged));
            }
        });
        return this;
    }

    private Bus event(int kind, long after) {
        lock.change(supervisor -> {
            long time = input.clock().after(after);
            staged.clear();
            staged.add(time, Cycle.of(kind, 0, 0), 0);
            input.feed(time, null, sink -> sink.cycles(staged));
        });
        return this;
    }
}
