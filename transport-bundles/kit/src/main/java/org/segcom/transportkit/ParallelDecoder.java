package org.segcom.transportkit;

import static org.segcom.api.transport.Gauge.NEVER;
import static org.segcom.transportkit.ParallelWiring.MAIN_LANES;
import static org.segcom.transportkit.StrobedWire.DATA;

import java.util.Arrays;
import org.segcom.api.bus.Cycle;
import org.segcom.api.bus.EdgeBatch;
import org.segcom.api.bus.Interval;
import org.segcom.api.bus.TransferEnds;
import org.segcom.api.transport.DecoderContext;
import org.segcom.api.transport.DecoderReview;
import org.segcom.api.transport.Gauge;
import org.segcom.api.transport.Link;

/**
 * Decodes a parallel bus. A strobe lasts while all its pins are active, and takes the levels from just before its end.
 */
final class ParallelDecoder extends PinDecoder {
    private final Pinout pinout;
    private final ParallelWiring wiring;
    private final Framing framing;
    private final TrafficHints hints;
    private final int dataShift;

    /** Whether anything depends on when a select is released. */
    private final boolean followsSelects;

    private final Gauge selectHold;
    private final int controlPins;
    private final int addressPins;
    private final int probedData;
    private final boolean readable;

    private final Gauge cycleTime;
    private final Gauge writePulse;
    private final Gauge readPulse;
    private final Gauge writeIdle;
    private final Gauge readIdle;
    private final Gauge addressSetup;
    private final Gauge addressHold;
    private final Gauge dataSetup;
    private final Gauge dataHold;
    private final ReadTiming readTiming;

    private final long[] laneStart = never(ParallelWiring.LANES);
    private final long[] lastStart = never(Cycle.MAX_SELECTS);
    private final long[] lastEnd = never(Cycle.MAX_SELECTS);

    /** The selects that have had an access since they were last released. */
    private int inTransfer;

    private int lastWasRead;
    private final Tally addressInStrobe = new Tally();
    private int active;
    private int justWrote;
    private int answer;
    private boolean strobeWasSelected;
    private long addressSettled = NEVER;
    private long dataSettled = NEVER;
    private long addressHeldFrom = NEVER;
    private long dataHeldFrom = NEVER;

    ParallelDecoder(Pinout pinout, ParallelWiring wiring, Link link, Framing framing, DecoderContext context) {
        super(pinout, wiring.check().used(), link, context);
        this.wiring = wiring;
        this.framing = framing;
        hints = new TrafficHints(pinout, link.profile(), wiring.selectLines);
        this.pinout = pinout;
        dataShift = Integer.numberOfTrailingZeros(wiring.data);
        followsSelects = link.profile().limit(Interval.SELECT_HOLD).isPresent()
                || link.profile().option(TransferEnds.class).isPresent();
        selectHold = context.gauge(Interval.SELECT_HOLD);
        controlPins = wiring.allStrobes | wiring.selectPins;
        addressPins = wiring.a0 | wiring.rw;
        probedData = wiring.data & ~link.tied();
        readable = link.profile().readable();
        cycleTime = context.gauge(Interval.CYCLE);
        writePulse = context.gauge(Interval.WRITE_PULSE);
        readPulse = context.gauge(Interval.READ_PULSE);
        writeIdle = context.gauge(Interval.WRITE_IDLE);
        readIdle = context.gauge(Interval.READ_IDLE);
        addressSetup = context.gauge(Interval.ADDRESS_SETUP);
        addressHold = context.gauge(Interval.ADDRESS_HOLD);
        dataSetup = context.gauge(Interval.DATA_SETUP);
        dataHold = context.gauge(Interval.DATA_HOLD);
        readTiming = new ReadTiming(link, context);
    }

    private static long[] never(int count) {
        long[] times = new long[count];
        Arrays.fill(times, NEVER);
        return times;
    }

    @Override
    protected void changed(long time, int edges, int unknownChanged) {
        if (((edges | unknownChanged) & controlPins) != 0) {
            controlChanged(time, edges, unknownChanged);
        }
        int settled = settled(edges, unknownChanged);
        if ((settled & DATA) != 0) {
            dataSettled = time;
            if ((edges & DATA) != 0) {
                dataHold.measure(dataHeldFrom, time);
            }
            dataHeldFrom = NEVER;
        }
        if ((settled & addressPins) != 0) {
            addressSettled = time;
            if ((edges & addressPins) != 0) {
                addressHold.measure(addressHeldFrom, time);
            }
            addressHeldFrom = NEVER;
        }
    }

    /**
     * Most traffic is one write after another, in which only the data lines and one strobe move. This does for those
     * what {@link #changed} would, about twice as fast.
     */
    @Override
    protected int takeRun(EdgeBatch batch, int from) {
        int lanes = justWrote;
        justWrote = 0;
        int strobe = (levels() ^ levelsBefore()) & ~DATA;
        if (lanes == 0 || !repeats(lanes, strobe)) {
            return from;
        }
        int lane = Integer.numberOfTrailingZeros(lanes);
        int lines = lines(false, levels());
        int used = used();
        int levels = levels();
        int high = 0;
        int low = 0;
        long time = time();
        long started = laneStart[lane];
        long ended = time;
        boolean strobing = false;
        int index = from;
        for (; index < batch.size(); index++) {
            int edges = (batch.levels(index) & used) ^ levels;
            if ((batch.unknown(index) & used) != 0 || ((edges & ~DATA) != 0 && (edges & ~DATA) != strobe)) {
                break;
            }
            time = batch.time(index);
            if ((edges & strobe) != 0) {
                strobing = !strobing;
                if (strobing) {
                    cycleTime.measure(started, time);
                    writeIdle.measure(ended, time);
                    started = time;
                } else {
                    writePulse.measure(started, time);
                    addressSetup.measure(addressSettled, started);
                    dataSetup.measure(dataSettled, time);
                    ended = time;
                    dataHeldFrom = time;
                    deliver(time, lanes, framing.decode(time, (levels & DATA) >> dataShift, lines), 0);
                }
            }
            if ((edges & DATA) != 0) {
                dataSettled = time;
                dataHold.measure(dataHeldFrom, time);
                dataHeldFrom = NEVER;
            }
            levels ^= edges;
            high |= levels;
            low |= ~levels;
        }
        tookRun(time, levels, high, low);
        active = strobing ? lanes : 0;
        strobeWasSelected = strobing;
        laneStart[lane] = started;
        lastStart[lane] = started;
        lastEnd[lane] = strobing ? NEVER : ended;
        addressHeldFrom = ended;
        return index;
    }

    /** Tells whether moving these pins back would start the write that they just ended, on one lane and no other. */
    private boolean repeats(int lanes, int pins) {
        return (unknown() | unknownBefore() | active | (pins & ~controlPins)) == 0
                && (pins & wiring.mainStrobes) != 0
                && !(followsSelects && (pins & wiring.selectPins) != 0)
                && !strobeWasSelected
                && Integer.bitCount(lanes) == 1
                && wiring.activeLanes(levelsBefore(), 0) == lanes;
    }

    private void controlChanged(long time, int edges, int unknownChanged) {
        int now = wiring.activeLanes(levels(), unknown());
        // A strobe that goes to x or z has no closing edge, so it takes no byte.
        int ended = active == now ? 0 : active & ~now & wiring.lanesWith(edges);
        if (ended != 0) {
            int reads = readLanes(ended, levelsBefore());
            if (reads != ended) {
                write(time, ended & ~reads);
            }
            if (reads != 0) {
                read(time, reads);
            }
        }
        if ((edges & wiring.selectPins) != 0) {
            release(time, wiring.released(edges, levels()) & inTransfer);
        }
        if (((edges | unknownChanged) & wiring.selectPins) != 0) {
            hints.selected(wiring.selected(levels(), unknown()));
        }
        int started = now & ~active;
        if (started != 0) {
            start(time, started, unknownChanged == 0 ? 0 : wiring.lanesWith(unknownChanged));
        }
        if ((edges & wiring.allStrobes & (levels() ^ wiring.activeHigh)) != 0) {
            if (!strobeWasSelected && active == 0) {
                hints.passedUnselected(time);
            }
            strobeWasSelected = false;
        }
        strobeWasSelected |= now != 0;
        active = now;
    }

    private void release(long time, int selects) {
        if (selects == 0) {
            return;
        }
        inTransfer &= ~selects;
        for (int rest = selects & ~lastWasRead; rest != 0; rest &= rest - 1) {
            selectHold.measure(lastEnd[Integer.numberOfTrailingZeros(rest)], time);
        }
        framing.endTransfer();
        endTransfer(time, selects);
    }

    @Override
    protected void resetChanging(boolean asserted) {
        framing.reset();
    }

    private int readLanes(int lanes, int levels) {
        return (levels & wiring.rw) != 0 ? lanes : lanes & ~MAIN_LANES;
    }

    /** Starts strobes. Those that come out of x, z or the start of the capture have no time to measure from. */
    private void start(long time, int lanes, int untimedLanes) {
        long previousStart = NEVER;
        long previousEnd = NEVER;
        boolean afterRead = false;
        for (int rest = lanes; rest != 0; rest &= rest - 1) {
            int lane = Integer.numberOfTrailingZeros(rest);
            int select = lane % Cycle.MAX_SELECTS;
            boolean timed = (untimedLanes >> lane & 1) == 0;
            if (timed) {
                previousStart = Math.max(previousStart, lastStart[select]);
                if (lastEnd[select] > previousEnd) {
                    previousEnd = lastEnd[select];
                    afterRead = (lastWasRead >> select & 1) != 0;
                }
            }
            laneStart[lane] = timed ? time : NEVER;
            lastStart[select] = laneStart[lane];
            lastEnd[select] = NEVER;
        }
        readTiming.started();
        cycleTime.measure(previousStart, time);
        (afterRead ? readIdle : writeIdle).measure(previousEnd, time);
    }

    private void write(long time, int lanes) {
        end(time, lanes, writePulse);
        dataSetup.measure(dataSettled, time);
        justWrote = lanes;
        dataHeldFrom = time;
        lastWasRead &= ~ParallelWiring.selects(lanes);
        deliver(time, lanes, decode(time, false), unknownBefore() & (DATA | addressPins));
    }

    private void read(long time, int lanes) {
        long start = end(time, lanes, readPulse);
        boolean whole = start != NEVER;
        if (readTiming.ended(start, time) && readable) {
            answer = peek(lanes, levelsBefore());
        }
        lastWasRead |= ParallelWiring.selects(lanes);
        boolean seen = whole && readable && (probedData & ~unknownBefore()) == wiring.data;
        deliver(time, lanes, decode(time, true) | (seen ? Cycle.OBSERVED : 0), unknownBefore() & addressPins);
    }

    /** Measures strobes that end together by the worst of them, and returns its start, or NEVER if none was seen. */
    private long end(long time, int lanes, Gauge pulse) {
        long earliest = Long.MAX_VALUE;
        long latest = NEVER;
        for (int rest = lanes; rest != 0; rest &= rest - 1) {
            int lane = Integer.numberOfTrailingZeros(rest);
            lastEnd[lane % Cycle.MAX_SELECTS] = time;
            if (laneStart[lane] != NEVER) {
                earliest = Math.min(earliest, laneStart[lane]);
                latest = Math.max(latest, laneStart[lane]);
            }
        }
        addressHeldFrom = time;
        if (latest == NEVER) {
            return NEVER;
        }
        pulse.measure(latest, time);
        // Negative if the address moved during the strobe.
        addressSetup.measure(addressSettled, earliest);
        if (addressSettled > earliest) {
            addressInStrobe.add(time);
        }
        return latest;
    }

    private int lines(boolean read, int levels) {
        return ((levels & wiring.a0) != 0 ? Framing.A0 : 0) | (read ? Framing.READ : 0);
    }

    private int decode(long time, boolean read) {
        return framing.decode(time, (levelsBefore() & DATA) >> dataShift, lines(read, levelsBefore()));
    }

    private void deliver(long time, int lanes, int decoded, int unknownPins) {
        int selects = ParallelWiring.selects(lanes);
        inTransfer |= selects;
        if (decoded != Framing.NONE) {
            int cycle = decoded | Cycle.of(0, selects, 0);
            hints.accessed(time, cycle, unknownPins);
            context.cycle(time, cycle);
        }
    }

    @Override
    public void sampled(long time, int pins) {
        if ((pins & wiring.data) != 0) {
            readTiming.sampled(time, readLanes(active, levels()) != 0);
        }
    }

    @Override
    public int drivenPins() {
        return readable && (readLanes(active, levels()) != 0 || readTiming.isHeld(time())) ? wiring.data : 0;
    }

    @Override
    public int drivenLevels() {
        int reading = readLanes(active, levels());
        if (readable && reading != 0) {
            answer = peek(reading, levels());
        }
        return answer & drivenPins();
    }

    private int peek(int lanes, int levels) {
        int kind = framing.nextRead(lines(true, levels));
        return kind == Framing.NONE ? 0 : context.peek(time(), Cycle.of(kind, ParallelWiring.selects(lanes), 0));
    }

    @Override
    public void review(DecoderReview review) {
        framing.review(review);
        int everActive = everActive(wiring.activeHigh);
        hints.review(review, wiring.selectPins, wiring.commonSelect, wiring.activeHigh, everActive);
        int restingActive = wiring.allStrobes & ~(levels() ^ wiring.activeHigh) & ~unknown() & everHigh() & everLow();
        if (restingActive != 0 && addressInStrobe.count() > 1) {
            addressInStrobe.concludeInverted(
                    review,
                    BusRules.STROBE_INVERTED,
                    "The strobe looks inverted: " + pinout.describe(restingActive)
                            + (Integer.bitCount(restingActive) == 1 ? " rests " : " rest ")
                            + ((wiring.activeHigh & restingActive) != 0 ? "high" : "low"),
                    pinout.names(restingActive));
        }
        hints.reviewDataLines(review, probedData);
        if (hints.isSilent()) {
            reviewStuck(review, wiring.mainStrobes);
        } else if (hints.expectsA0ToChange()) {
            // A strobe that is always active is fine, since the select then times the access.

            reviewStuck(
                    review,
                    wiring.a0
                            | (wiring.rw & ~everLow())
                            | (wiring.allStrobes & ~wiring.mainStrobes & ~everHigh())
                            | ((wiring.mainStrobes | wiring.selectPins) & ~everActive));
        }
    }
}
