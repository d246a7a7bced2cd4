package org.segcom.transportkit;

import org.jspecify.annotations.Nullable;
import org.segcom.api.bus.Cycle;
import org.segcom.api.bus.EdgeBatch;
import org.segcom.api.bus.StatusDuringWrites;
import org.segcom.api.transport.DecoderContext;
import org.segcom.api.transport.DecoderReview;
import org.segcom.api.transport.Gauge;
import org.segcom.api.transport.Link;
import org.segcom.api.transport.Pin;

/**
 * Decodes a clocked serial bus. It shifts in a bit at each rising clock, and takes A0 and RW at the last clock of a
 * word. Changes that share an instant are taken in the order of legal traffic: data and address, the start of a select,
 * the clock, the end of a select.
 */
final class ShiftDecoder extends PinDecoder {
    private final ShiftedWire wire;
    private final ShiftWiring wiring;
    private final int clock;
    private final int dataIn;
    private final int dataOut;
    private final int addressPins;
    private final int selectPins;
    private final int reset;
    private final boolean answersProbed;
    private final boolean seesStatus;
    private final ShiftTiming timing;
    private final PlainBits plain;
    private final Framing framing;
    private final @Nullable AnswerFraming answers;
    private final AnswerTiming answerTiming;
    private final TrafficHints hints;
    private final ClockCountHints clockCounts;
    private final ClockModeHints clockMode;

    private int selected;
    /** The selects of the open burst, which outlasts an x or z on them. */
    private int burstSelects;

    private boolean burstIsWhole;
    private long burstClocks;
    private int unselectedClocks;
    private int width;
    private int bits;
    private int shiftedIn;
    private int shiftedOut;
    private int unknownInByte;
    private boolean commandEnding;
    private boolean lastWasRead;
    /** A time no later than the first clock of the word. */
    private long wordBegan = Gauge.NEVER;

    private boolean directionChanged;
    private int answer;
    private int answerWidth;

    ShiftDecoder(ShiftedWire wire, ShiftWiring wiring, Link link, Framing framing, DecoderContext context) {
        super(wire.pinout(), wiring.check().used(), link, context);
        this.wire = wire;
        this.wiring = wiring;
        clock = wiring.clock();
        dataIn = wiring.dataIn();
        dataOut = wiring.dataOut();
        addressPins = wiring.a0() | wiring.rw();
        selectPins = wiring.selectPins();
        reset = wire.pinout().mask(Pin.RESET);
        answersProbed = (dataOut & ~link.tied()) != 0;
        seesStatus = answersProbed
                && link.recorded()
                && link.profile().option(StatusDuringWrites.class).isPresent();
        timing = new ShiftTiming(context);
        plain = new PlainBits(used(), clock, dataIn, timing);
        this.framing = framing;
        answers = framing instanceof AnswerFraming answering ? answering : null;
        answerTiming = new AnswerTiming(link.profile(), context);
        clockCounts = new ClockCountHints(wire.bits());
        width = framing.width(wire.bits());
        hints = new TrafficHints(wire.pinout(), link.profile(), wiring.selectLines());
        clockMode = new ClockModeHints(wire, link);
        selected = wiring.selectsWithout(selectPins);
        if (selected != 0) {
            framing.beganInTransfer();
        }
    }

    @Override
    protected void changed(long time, int edges, int unknownChanged) {
        int settled = settled(edges, unknownChanged);
        if ((settled & dataIn) != 0) {
            timing.dataSettled(time, (edges & dataIn) != 0);
            if (bits != 0 && hostSends()) {
                clockMode.dataChanged(time, (levels() & clock) != 0, (edges & clock) != 0);
            }
        }
        if ((settled & addressPins) != 0) {
            timing.addressSettled(time, (edges & addressPins) != 0);
            directionChanged |= bits != 0 && (settled & wiring.rw()) != 0;
            if (bits != 0 && (edges & wiring.a0()) != 0 && (edges & selectPins) == 0) {
                clockCounts.a0Changed(time, bits);
            }
        }
        if ((unknownChanged & clock) != 0) {
            timing.forgetClock();
        }
        if (((edges | unknownChanged) & selectPins) != 0) {
            selectsChanged(time, edges);
        } else if ((edges & clock) != 0 && (edges & reset) == 0) {
            clockChanged(time);
        }
    }

    @Override
    protected int takeRun(EdgeBatch batch, int from) {
        if (selected == 0
                || (levels() & clock) == 0
                || (batch.everUnknown() & used()) != 0
                || !timing.tookBitAt(time())) {
            return from;
        }
        int index = from;
        while (!commandEnding && hostSends()) {
            index = plain.take(batch, index, width - bits);
            shiftPlain(batch.time(index - 1), batch.levels(index - 1) & used());
            if (bits < width) {
                break;
            }
            deliver(time());
        }
        return index;
    }

    private void shiftPlain(long time, int levels) {
        int count = plain.count();
        int all = (1 << count) - 1;
        int taken = plain.atRises();
        int changes = taken ^ ((Integer.bitCount(levels() & dataIn) << count | taken) >>> 1);
        clockMode.tookPlain(plain, Integer.bitCount(bits == 0 ? changes & (all >>> 1) : changes));
        shiftedIn = shiftedIn << count | taken;
        shiftedOut = shiftedOut << count | (dataOut == dataIn ? taken : Integer.bitCount(levels & dataOut) * all);
        bits += count;
        burstClocks += count;
        tookRun(time, levels, taken == 0 ? 0 : dataIn, (taken == all ? 0 : dataIn) | (count == 0 ? 0 : clock));
    }

    private void selectsChanged(long time, int edges) {
        // Any other clock that comes with the end of a select is the line going back to idle.
        boolean lastClock = bits == width - 1 && selected != 0 && (edges & levels() & clock) != 0;
        if (lastClock) {
            clockRose(time);
        }
        int inactive = (levels() ^ wiring.activeHigh()) & ~unknown();
        int now = wiring.selectsWithout(inactive | unknown());
        if ((selected & ~wiring.selectsWithout(edges & inactive)) != 0) {
            timing.selectRose(time, selected & ~now);
        }
        if ((selected & now) == 0) {
            timing.forgetClock();
        }
        if (burstSelects != 0 && (burstSelects & wiring.selectsWithout(inactive)) == 0) {
            clockCounts.burstEnded(time, burstClocks, bits, burstIsWhole);
            framing.endTransfer();
            if (burstClocks > 0) {
                endTransfer(time, burstSelects);
            }
            clearBits();
            burstSelects = 0;
        }
        if ((now & ~selected) != 0) {
            boolean byEdge = (now & ~selected & ~wiring.selectsWithout(edges)) != 0;
            timing.selectFell(byEdge ? time : Gauge.NEVER, now & ~selected);
            burstIsWhole = burstSelects != 0 ? burstIsWhole : ((everHigh() | everLow()) & clock) != 0;
            if (!burstIsWhole) {
                framing.beganInTransfer();
            }
            unselectedClocks = 0;
            wordBegan = time;
            clockCounts.burstBegan(time);
        }
        hints.selected(now);
        burstSelects = now != 0 ? now : burstSelects;
        selected = now;
        if (!lastClock && (edges & clock) != 0) {
            clockChanged(time);
        }
    }

    private void clockChanged(long time) {
        boolean high = (levels() & clock) != 0;
        if (selected == 0) {
            if (high && ++unselectedClocks % wire.bits() == 0) {
                hints.passedUnselected(time);
            }
        } else if (high) {
            clockRose(time);
        } else {
            clockFell(time);
        }
    }

    private void clockFell(long time) {
        timing.clockFell(time);
        answerTiming.clockFell(time);
        if (timing.lastRise() != Gauge.NEVER) {
            int bit = Integer.bitCount(levels() & dataIn);
            clockMode.clockFell(time, timing.lastRise(), timing.lastDataChange(), bit, commandEnding);
        }
        commandEnding = false;
    }

    private void clockRose(long time) {
        timing.clockRose(time, hostSends());
        answerTiming.clockRose(time, !hostSends());
        shiftedIn = shiftedIn << 1 | Integer.bitCount(levels() & dataIn);
        shiftedOut = shiftedOut << 1 | Integer.bitCount(levels() & dataOut);
        unknownInByte |= unknown();
        burstClocks++;
        if (++bits == width) {
            deliver(time);
        }
    }

    private void deliver(long time) {
        timing.lastClock(time);
        boolean isRead = !hostSends();
        int decoded = framing.decode(time, wire.ordered(isRead ? shiftedOut : shiftedIn, width), lines());
        boolean seen = isRead && answersProbed && (unknownInByte & dataOut) == 0;
        int unknownPins = (unknown() & addressPins) | (isRead ? 0 : unknownInByte & dataIn);
        commandEnding = decoded != Framing.NONE && Cycle.kind(decoded) == Cycle.COMMAND;
        // An output that has never been high is more likely a loose probe than a status of 00.
        if (seesStatus
                && (everHigh() & dataOut) != 0
                && !isRead
                && !directionChanged
                && (unknownInByte & dataOut) == 0) {
            int status = Cycle.of(Cycle.STATUS_SEEN, selected, wire.ordered(shiftedOut, width));
            context.cycle(wordBegan == Gauge.NEVER ? time : wordBegan, status);
        }
        wordBegan = time;
        directionChanged = false;
        lastWasRead = isRead;
        bits = 0;
        unknownInByte = 0;
        width = framing.width(wire.bits());
        if (decoded != Framing.NONE) {
            boolean observed = seen && (answers == null || answers.shows(decoded));
            int cycle = decoded | Cycle.of(0, selected, 0) | (observed ? Cycle.OBSERVED : 0);
            hints.accessed(time, cycle, unknownPins);
            context.cycle(time, cycle);
            if (answers != null && answers.takeDummyRead()) {
                context.cycle(time, Cycle.of(Cycle.READ, selected, 0));
            }
        }
    }

    private int lines() {
        return ((levels() & wiring.a0()) != 0 ? Framing.A0 : 0) | ((levels() & wiring.rw()) != 0 ? Framing.READ : 0);
    }

    private boolean hostSends() {
        return framing.nextRead(lines()) == Framing.NONE;
    }

    private void clearBits() {
        width = framing.width(wire.bits());
        bits = 0;
        burstClocks = 0;
        unknownInByte = 0;
        commandEnding = false;
    }

    @Override
    protected void resetChanging(boolean asserted) {
        framing.reset();
        clearBits();
    }

    @Override
    public void sampled(long time, int pins) {
        if ((pins & dataOut) != 0) {
            timing.sampled(time);
        }
    }

    @Override
    public int drivenPins() {
        boolean chipSends = isLastBitOnLine() ? lastWasRead : !hostSends();
        return selected != 0 && (chipSends || !wire.sharesDataLine()) ? dataOut : 0;
    }

    /** A bit appears when the clock falls, and stays through the rising edge that takes it. */
    @Override
    public int drivenLevels() {
        if (drivenPins() == 0) {
            return 0;
        }
        if (!isLastBitOnLine()) {
            // A separate output carries the status whenever it has no data to send.
            int kind = framing.nextRead(lines()) == Cycle.READ ? Cycle.READ : Cycle.STATUS;
            int value = context.peek(time(), Cycle.of(kind, selected, 0));
            answer = answers == null ? wire.ordered(value, width) : answers.nextBit(value);
            answerWidth = width;
        }
        int bitOnLine = isLastBitOnLine() ? answerWidth - 1 : bits - ((levels() & clock) != 0 && bits > 0 ? 1 : 0);
        return (answer >> (answerWidth - 1 - bitOnLine) & 1) != 0 ? dataOut : 0;
    }

    /** Tells whether a byte has been delivered, so that the model has moved on, but the clock has yet to fall. */
    private boolean isLastBitOnLine() {
        return bits == 0 && burstClocks > 0 && (levels() & clock) != 0;
    }

    @Override
    public void review(DecoderReview review) {
        int everActive = everActive(wiring.activeHigh());
        framing.review(review);
        if (seesStatus && hints.accesses() > 0 && (everHigh() & dataOut) == 0) {
            review.assume(wire.dataOut()
                    + " is never high, so it is taken to be unwired, and the status during writes is not compared.");
        }
        hints.review(review, selectPins, wiring.commonSelect(), wiring.activeHigh(), everActive);
        boolean widthShown = (everHigh() & everLow() & wiring.a0()) != 0 || framing.synchronises();
        String select = Integer.bitCount(selectPins) == 1 ? wire.pinout().describe(selectPins) : "The select";
        clockCounts.review(review, select, (wiring.activeHigh() & selectPins) != 0, time(), burstClocks, widthShown);
        clockMode.review(review, hints.unlistedCommands());
        reviewStuck(
                review,
                clock
                        | (hints.accesses() > 1 ? dataIn : 0)
                        | (hints.expectsA0ToChange() ? wiring.a0() | (selectPins & ~everActive) : 0));
    }
}
