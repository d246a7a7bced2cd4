package org.segcom.transportkit;

import static org.segcom.transportkit.StrobedWire.DATA;

import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.segcom.api.bus.BusProfile;
import org.segcom.api.bus.Cycle;
import org.segcom.api.bus.EdgeBatch;
import org.segcom.api.bus.Interval;
import org.segcom.api.bus.Limit;
import org.segcom.api.bus.TransferEnds;
import org.segcom.api.transport.Link;

/** Encodes each access in three phases: set-up, strobe and rest. Several selects get CS1, CS2 or E1, E2 and so on. */
final class ParallelEncoder extends PinEncoder implements Framing.Words {
    private record Phases(long pulse, long rest) {}

    private final PinsBySelect write;
    private final PinsBySelect read;
    private final PinsBySelect selectLines;
    private final int a0;
    private final int rw;
    private final boolean activeHigh;
    private final long setup;
    private final long access;
    private final Phases writing;
    private final Phases reading;
    private final Framing framing;
    private final int selectsHigh;
    private final int dataShift;
    private final boolean endsMatter;
    private int selected;

    static ParallelEncoder of(StrobedWire wire, Link link, Framing framing, long period, Consumer<EdgeBatch> sink) {
        Pinout pinout = wire.pinout();
        String select = wire.hasEnable() ? "E" : "CS";
        int selects = link.selects() == 1
                ? pinout.mask("E") | pinout.mask("CS")
                : IntStream.rangeClosed(1, link.selects())
                        .map(number -> pinout.mask(select + number))
                        .sum();
        int control = selects | pinout.mask("RW") | pinout.mask("WR") | pinout.mask("RD");
        PinSurvey survey = new PinSurvey(pinout, link.over(control));
        int idleLow = pinout.mask("RW") | survey.bySelect("E").all() | survey.activeHighSelects();
        return new ParallelEncoder(pinout, survey, control, control & ~idleLow, link, framing, period, sink);
    }

    private ParallelEncoder(
            Pinout pinout,
            PinSurvey survey,
            int control,
            int idleHigh,
            Link link,
            Framing framing,
            long asked,
            Consumer<EdgeBatch> sink) {
        super(pinout, DATA | pinout.mask("A0") | control, idleHigh, link, sink);
        this.framing = framing;
        endsMatter = link.profile().option(TransferEnds.class).isPresent();
        selectsHigh = survey.activeHighSelects();
        dataShift = Byte.SIZE - framing.width(Byte.SIZE);
        a0 = pinout.mask("A0");
        rw = pinout.mask("RW");
        activeHigh = rw != 0;
        write = survey.bySelect(activeHigh ? "E" : "WR");
        read = activeHigh ? write : survey.bySelect("RD");
        selectLines = survey.bySelect("CS");

        BusProfile profile = link.profile();
        long leastSetup = least(profile, Interval.ADDRESS_SETUP);
        long pulse = Math.max(least(profile, Interval.WRITE_PULSE), least(profile, Interval.DATA_SETUP) - leastSetup);
        long phases = leastSetup + pulse + rest(profile, Interval.WRITE_IDLE, leastSetup);
        // Reads and writes share the set-up, so that a cycle is as long as its period whatever follows it.
        setup = share(period(asked, profile, Interval.CYCLE, phases), leastSetup, phases);
        writing = phases(asked, profile, pulse, Interval.WRITE_IDLE);
        reading = phases(asked, profile, least(profile, Interval.READ_PULSE, Interval.READ_ACCESS), Interval.READ_IDLE);
        // The chip answers as late as it may, unless the strobe is over by then.
        access = profile.limit(Interval.READ_ACCESS)
                .map(Limit::minimum)
                .filter(time -> time < reading.pulse())
                .orElse(0L);
    }

    private static long rest(BusProfile profile, Interval idle, long setup) {
        return Math.max(
                least(profile, Interval.ADDRESS_HOLD, Interval.DATA_HOLD, Interval.SELECT_HOLD),
                least(profile, idle) - setup);
    }

    private Phases phases(long asked, BusProfile profile, long pulse, Interval idle) {
        long phases = pulse + rest(profile, idle, setup);
        long room = period(asked, profile, Interval.CYCLE, setup + phases) - setup;
        long fitted = share(room, pulse, phases);
        return new Phases(fitted, room - fitted);
    }

    @Override
    protected int selects() {
        return Integer.bitCount(write.distinct() ? write.selects() : selectLines.selects());
    }

    @Override
    protected void access(int cycle) {
        selected = Cycle.selects(cycle);
        framing.encode(cycle, this);
    }

    @Override
    public void send(int word, int lines) {
        boolean isRead = (lines & Framing.READ) != 0;
        int strobes = (isRead ? read : write).ofAll(selected);
        Phases phases = isRead ? reading : writing;
        put(selectLines.all(), ~selectLines.ofAll(selected) ^ selectsHigh);
        set(a0, (lines & Framing.A0) != 0);
        set(rw, isRead);
        if (!isRead) {
            put(DATA, word << dataShift);
        }
        pass(setup);
        set(strobes, activeHigh);
        pass(isRead ? access : 0);
        put(DATA, word << dataShift);
        pass(phases.pulse() - (isRead ? access : 0));
        set(strobes, !activeHigh);
        pass(phases.rest());
    }

    @Override
    public void endTransfer() {
        release();
    }

    @Override
    protected void release() {
        put(selectLines.all(), ~selectsHigh);
        framing.endTransfer();
        if (endsMatter) {
            // Otherwise the next access would select the chip again in the same instant.
            pass(setup);
        }
    }
}
