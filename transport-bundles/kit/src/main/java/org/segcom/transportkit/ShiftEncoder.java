package org.segcom.transportkit;

import java.util.function.Consumer;
import org.segcom.api.bus.BusProfile;
import org.segcom.api.bus.Cycle;
import org.segcom.api.bus.EdgeBatch;
import org.segcom.api.bus.Interval;
import org.segcom.api.transport.Link;

/**
 * Shifts words back to back, changing data as the clock falls. The select stays active until a pause or another select.
 */
final class ShiftEncoder extends PinEncoder implements Framing.Words {
    private final ShiftedWire wire;
    private final ShiftWiring wiring;
    private final Framing framing;
    private final long low;
    private final long high;
    private final long readPhase;
    private final long lead;
    private final long lag;
    private final long rest;
    private int selected;
    private int addressed;
    private int status = Framing.NONE;

    ShiftEncoder(
            ShiftedWire wire, ShiftWiring wiring, Link link, Framing framing, long asked, Consumer<EdgeBatch> sink) {
        super(
                wire.pinout(),
                wiring.check().used(),
                (wiring.selectPins() & ~wiring.activeHigh()) | (wire.clockIdlesHigh() ? wiring.clock() : 0),
                link,
                sink);
        this.wire = wire;
        this.wiring = wiring;
        BusProfile profile = link.profile();
        this.framing = framing;
        long leastLow = least(profile, Interval.CLOCK_LOW, Interval.DATA_SETUP, Interval.ADDRESS_SETUP);
        long leastHigh = least(profile, Interval.CLOCK_HIGH, Interval.DATA_HOLD, Interval.ADDRESS_HOLD);
        long period = period(asked, profile, Interval.CLOCK_PERIOD, leastLow + leastHigh);
        high = share(period, leastHigh, leastLow + leastHigh);
        low = period - high;
        readPhase = asked == 0 ? AnswerTiming.halfPeriod(profile) : 0;
        lead = Math.max(high, least(profile, Interval.SELECT_SETUP) - low);
        lag = Math.max(low, least(profile, Interval.SELECT_HOLD) - high);
        rest = Math.max(period, least(profile, Interval.SELECT_IDLE));
    }

    @Override
    protected int selects() {
        return Integer.bitCount(wiring.selectLines().selects());
    }

    @Override
    protected void access(int cycle) {
        addressed = Cycle.selects(cycle);
        if (addressed != selected) {
            release();
        }
        framing.encode(cycle, this);
    }

    @Override
    protected void statusSeen(int seen) {
        status = seen;
    }

    @Override
    public void send(int word, int lines) {
        if (selected == 0) {
            put(wiring.selectPins(), ~wiring.selectLines().ofAll(addressed) ^ wiring.activeHigh());
            selected = addressed;
            pass(lead);
        }
        boolean isRead = (lines & Framing.READ) != 0;
        set(wiring.a0(), (lines & Framing.A0) != 0);
        set(wiring.rw(), isRead);
        int width = framing.width(wire.bits());
        int bits = wire.ordered(word, width);
        for (int bit = 1 << (width - 1); bit != 0; bit >>= 1) {
            set(wiring.clock(), false);
            set(isRead ? wiring.dataOut() : wiring.dataIn(), (bits & bit) != 0);
            if (!isRead && status != Framing.NONE) {
                set(wiring.dataOut(), (wire.ordered(status, width) & bit) != 0);
            }
            pass(Math.max(low, isRead ? readPhase : 0));
            set(wiring.clock(), true);
            pass(Math.max(high, isRead ? readPhase : 0));
        }
    }

    @Override
    public void endTransfer() {
        release();
    }

    @Override
    protected void release() {
        if (selected != 0) {
            set(wiring.clock(), wire.clockIdlesHigh());
            pass(lag);
            put(wiring.selectPins(), ~wiring.activeHigh());
            pass(rest);
            selected = 0;
            framing.endTransfer();
        }
    }

    // Ending the transfer in mid-read would need the read command again, which starts the status bytes over.
    @Override
    protected boolean mustStayOpen() {
        return framing.nextRead(Framing.A0) != Framing.NONE;
    }

    @Override
    protected void reset() {
        super.reset();
        framing.reset();
    }
}
