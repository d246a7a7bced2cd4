package org.segcom.transport.ht1621.internal;

import static org.segcom.transport.ht1621.internal.Ht1621Transport.ADDRESS_BITS;
import static org.segcom.transport.ht1621.internal.Ht1621Transport.COMMAND_BITS;
import static org.segcom.transport.ht1621.internal.Ht1621Transport.COMMAND_ID;
import static org.segcom.transport.ht1621.internal.Ht1621Transport.CS;
import static org.segcom.transport.ht1621.internal.Ht1621Transport.DATA;
import static org.segcom.transport.ht1621.internal.Ht1621Transport.ID_BITS;
import static org.segcom.transport.ht1621.internal.Ht1621Transport.NIBBLE_BITS;
import static org.segcom.transport.ht1621.internal.Ht1621Transport.RD;
import static org.segcom.transport.ht1621.internal.Ht1621Transport.READ;
import static org.segcom.transport.ht1621.internal.Ht1621Transport.WR;
import static org.segcom.transport.ht1621.internal.Ht1621Transport.WRITE;

import java.util.function.Consumer;
import org.segcom.api.InputException;
import org.segcom.api.bus.BusProfile;
import org.segcom.api.bus.Cycle;
import org.segcom.api.bus.EdgeBatch;
import org.segcom.api.bus.Interval;
import org.segcom.api.transport.Link;
import org.segcom.transportkit.PinEncoder;

/** Sends successive commands in one transfer, and each address with its nibbles in another. */
final class ModeEncoder extends PinEncoder {
    private static final int NONE = -1;
    private static final int NIBBLE = 0x0F;

    private final long writePeriod;
    private final long readPeriod;
    private final long rest;

    /** The mode ID of the open transfer, or NONE. */
    private int id = NONE;

    private boolean addressDue;

    ModeEncoder(Link link, long asked, Consumer<EdgeBatch> sink) {
        super(Ht1621Transport.WIRE.pinout(), CS | WR | DATA | RD, CS | WR | DATA | RD, link, sink);
        BusProfile profile = link.profile();
        long phase = least(profile, Interval.CLOCK_HIGH, Interval.CLOCK_LOW, Interval.DATA_SETUP, Interval.DATA_HOLD);
        writePeriod = period(asked, profile, Interval.CLOCK_PERIOD, 2 * phase);
        readPeriod =
                period(asked, profile, Interval.CYCLE, 2 * least(profile, Interval.READ_PULSE, Interval.READ_IDLE));
        rest = Math.max(
                writePeriod / 2, least(profile, Interval.SELECT_SETUP, Interval.SELECT_HOLD, Interval.SELECT_IDLE));
    }

    @Override
    protected int selects() {
        return 1;
    }

    @Override
    protected void access(int cycle) {
        int value = Cycle.value(cycle);
        if (Cycle.kind(cycle) == Cycle.COMMAND) {
            command(value);
        } else if (Cycle.kind(cycle) == Cycle.STATUS) {
            throw new InputException("the ht1621 bus has no status");
        } else if (!mustStayOpen() || addressDue) {
            throw new InputException("on the ht1621 bus, data and reads follow cmd F5 or F6 and an address");
        } else if (Cycle.isRead(cycle)) {
            shift(RD, readPeriod, Ht1621Transport.reversed(value & NIBBLE), NIBBLE_BITS);
        } else {
            shift(WR, writePeriod, Ht1621Transport.reversed(value & NIBBLE), NIBBLE_BITS);
        }
    }

    private void command(int value) {
        if (addressDue) {
            addressDue = false;
            shift(WR, writePeriod, value, ADDRESS_BITS);
        } else if (value == WRITE || value == READ) {
            begin(value & NIBBLE);
            addressDue = true;
        } else {
            if (id != COMMAND_ID) {
                begin(COMMAND_ID);
            }
            shift(WR, writePeriod, value << 1, COMMAND_BITS);
        }
    }

    private void begin(int mode) {
        release();
        id = mode;
        set(CS, false);
        pass(rest);
        shift(WR, writePeriod, mode, ID_BITS);
    }

    private void shift(int clock, long period, int word, int bits) {
        for (int bit = bits - 1; bit >= 0; bit--) {
            set(clock, false);
            set(DATA, (word >> bit & 1) != 0);
            pass(period - period / 2);
            set(clock, true);
            pass(period / 2);
        }
    }

    @Override
    protected void release() {
        if (id != NONE) {
            pass(rest);
            set(CS, true);
            pass(rest);
            id = NONE;
            addressDue = false;
        }
    }

    /** More nibbles may follow, and a new transfer would lose their address. */
    @Override
    protected boolean mustStayOpen() {
        return id != NONE && id != COMMAND_ID;
    }
}
