package org.segcom.transport.tm1637.internal;

import static org.segcom.transport.tm1637.internal.Tm1637Transport.CLK;
import static org.segcom.transport.tm1637.internal.Tm1637Transport.DIO;

import java.util.function.Consumer;
import org.segcom.api.InputException;
import org.segcom.api.bus.BusProfile;
import org.segcom.api.bus.Cycle;
import org.segcom.api.bus.EdgeBatch;
import org.segcom.api.bus.Interval;
import org.segcom.api.transport.Link;
import org.segcom.transportkit.PinEncoder;

/** Gives each command a transfer of its own, which its data or reads carry on. Every byte is acknowledged. */
final class TwoWireEncoder extends PinEncoder {
    private static final int NONE = -1;

    private final long writePeriod;
    private final long readPeriod;
    private int command = NONE;

    TwoWireEncoder(Link link, long asked, Consumer<EdgeBatch> sink) {
        super(Tm1637Transport.PINS, CLK | DIO, CLK | DIO, link, sink);
        BusProfile profile = link.profile();
        long pulse = least(profile, Interval.CLOCK_HIGH, Interval.CLOCK_LOW, Interval.WRITE_IDLE);
        long phase = Math.max(pulse, 2 * least(profile, Interval.DATA_SETUP, Interval.DATA_HOLD));
        writePeriod = period(asked, profile, Interval.CLOCK_PERIOD, 2 * phase);
        readPeriod = period(asked, profile, Interval.CYCLE, writePeriod);
    }

    @Override
    protected int selects() {
        return 1;
    }

    @Override
    protected void access(int cycle) {
        if (Cycle.kind(cycle) == Cycle.COMMAND) {
            release();
            command = Cycle.value(cycle);
            set(DIO, false);
            pass(writePeriod / 2);
        } else if (Cycle.kind(cycle) == Cycle.STATUS) {
            throw new InputException("the tm1637 bus has no status; read the keys with cmd 42 and read ??");
        } else if (command == NONE) {
            throw new InputException("on the tm1637 bus a transfer begins with cmd");
        } else if (Cycle.isRead(cycle) != Tm1637Transport.readsKeys(command)) {
            throw new InputException(
                    "on the tm1637 bus, reads follow a command that reads the keys, and data any other");
        }
        long period = Cycle.isRead(cycle) ? readPeriod : writePeriod;
        for (int bit = 0; bit <= Byte.SIZE; bit++) {
            clock(period, (Cycle.value(cycle) >> bit & 1) != 0);
        }
        set(CLK, false);
    }

    private void clock(long period, boolean data) {
        set(CLK, false);
        pass(period / 4);
        set(DIO, data);
        pass(period - period / 2 - period / 4);
        set(CLK, true);
        pass(period / 2);
    }

    @Override
    protected void release() {
        if (command != NONE) {
            clock(writePeriod, false);
            set(DIO, true);
            pass(writePeriod);
            command = NONE;
        }
    }

    /** Data or a read may yet follow, and could not begin a transfer. */
    @Override
    protected boolean mustStayOpen() {
        return command >= 0xC0 || (command != NONE && Tm1637Transport.readsKeys(command));
    }
}
