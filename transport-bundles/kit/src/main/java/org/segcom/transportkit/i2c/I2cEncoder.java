package org.segcom.transportkit.i2c;

import static org.segcom.transportkit.i2c.I2cWire.SCL;
import static org.segcom.transportkit.i2c.I2cWire.SDA;

import java.util.function.Consumer;
import java.util.function.IntUnaryOperator;
import org.segcom.api.Time;
import org.segcom.api.bus.BusProfile;
import org.segcom.api.bus.Cycle;
import org.segcom.api.bus.EdgeBatch;
import org.segcom.api.bus.I2cCycles;
import org.segcom.api.bus.Interval;
import org.segcom.api.transport.Link;
import org.segcom.transportkit.Framing;
import org.segcom.transportkit.PinEncoder;

/** Makes one transfer of each run of words with the same lines, with the acknowledgements that the chip would give. */
final class I2cEncoder extends PinEncoder implements Framing.Words {
    private static final int NONE = -1;

    /** As the open lines: a raw transfer, which no framed word may join. */
    private static final int RAW = 1 << 30;
    /** The I2C specification's hold time for SDA, which bridges the falling edge of SCL. */
    private static final long USUAL_HOLD = 300 * Time.NS;

    private final Framing framing;
    private final IntUnaryOperator addressOfLines;
    private final long low;
    private final long high;
    private final long hold;
    private final long startHold;
    private final long stopSetup;
    private final long busFree;
    private int openLines = NONE;

    I2cEncoder(Link link, Framing framing, IntUnaryOperator addressOfLines, long asked, Consumer<EdgeBatch> sink) {
        super(I2cWire.PINS, SCL | SDA, SCL | SDA, link, sink);
        this.framing = framing;
        this.addressOfLines = addressOfLines;
        BusProfile profile = link.profile();
        long leastHold = least(profile, Interval.DATA_HOLD);
        long leastLow = Math.max(
                least(profile, Interval.CLOCK_LOW), 2 * least(profile, Interval.DATA_SETUP, Interval.DATA_HOLD));
        long leastHigh = least(profile, Interval.CLOCK_HIGH);
        long period = period(asked, profile, Interval.CLOCK_PERIOD, leastLow + leastHigh);
        high = share(period, leastHigh, leastLow + leastHigh);
        low = period - high;
        hold = Math.min(Math.max(USUAL_HOLD, leastHold), low / 2);
        startHold = Math.max(high, least(profile, Interval.START_HOLD));
        stopSetup = Math.max(high, least(profile, Interval.STOP_SETUP));
        busFree = Math.max(low, least(profile, Interval.BUS_FREE));
    }

    @Override
    protected int selects() {
        return 1;
    }

    @Override
    protected void access(int cycle) {
        framing.encode(cycle, this);
    }

    @Override
    public void send(int word, int lines) {
        if (lines != openLines) {
            start(addressOfLines.applyAsInt(lines) << 1 | ((lines & Framing.READ) != 0 ? 1 : 0));
            openLines = lines;
        }
        // Each byte is acknowledged only now, since the last of a read must not be.
        clock(false, high);
        shift(word);
    }

    @Override
    protected void rawI2c(int cycle) {
        if (cycle == I2cCycles.STOP) {
            release();
        } else if (I2cCycles.isStart(cycle)) {
            start(Cycle.value(cycle) << 1);
            // An address that gets no byte may have nobody behind it, so it ends unacknowledged, as a read does.
            openLines = RAW | Framing.READ;
        } else {
            openLines = RAW;
            send(Cycle.value(cycle), RAW);
        }
    }

    private void start(int addressByte) {
        release();
        set(SDA, false);
        pass(startHold);
        shift(addressByte);
    }

    @Override
    public void endTransfer() {
        release();
    }

    @Override
    protected void release() {
        if (openLines != NONE) {
            clock((openLines & Framing.READ) != 0, high);
            clock(false, stopSetup);
            set(SDA, true);
            pass(busFree);
            openLines = NONE;
            framing.endTransfer();
        }
    }

    @Override
    protected void reset() {
        super.reset();
        framing.reset();
    }

    private void shift(int value) {
        for (int bit = 0x80; bit != 0; bit >>= 1) {
            clock((value & bit) != 0, high);
        }
    }

    private void clock(boolean data, long highTime) {
        set(SCL, false);
        pass(hold);
        set(SDA, data);
        pass(low - hold);
        set(SCL, true);
        pass(highTime);
    }
}
