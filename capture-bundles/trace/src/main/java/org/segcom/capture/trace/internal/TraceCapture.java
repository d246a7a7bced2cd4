package org.segcom.capture.trace.internal;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.segcom.api.InputException;
import org.segcom.api.Place;
import org.segcom.api.Time;
import org.segcom.api.bus.Cycle;
import org.segcom.api.bus.CycleBatch;
import org.segcom.api.bus.I2cCycles;
import org.segcom.api.capture.CycleCapture;
import org.segcom.api.capture.Flaw;
import org.segcom.api.capture.Source;
import org.segcom.capture.kit.Lines;
import org.segcom.capture.kit.OpenCapture;

/** Plays the steps of a trace as bus cycles. */
final class TraceCapture extends OpenCapture implements CycleCapture {
    private final Lines lines;
    private final TraceLineParser parser;

    private final MarkedComments comments;
    private final CycleBatch batch = new CycleBatch();
    private Predicate<CycleBatch> sink = unused -> false;
    private Consumer<Query> queries = query -> {};
    private Consumer<List<Comment>> setups = comments -> {};
    private Consumer<PinLevel> pinLevels = level -> {};
    private long time;
    private boolean selected;

    /** Ends a read that is no longer wanted, from however deep in it. */
    private static final class Stopped extends RuntimeException {}

    TraceCapture(Source source, Lines lines) {
        super(source, lines);
        this.lines = lines;
        this.parser = new TraceLineParser(lines);
        this.comments = new MarkedComments(lines);
    }

    @Override
    public void read(Predicate<CycleBatch> sink) {
        this.sink = sink;
        if (isLive()) {
            lines.beforeRead(this::deliver);
        }
        try {
            while (nextStep()) {
                endSetup();
                play();
            }
            endSetup();
            deliver();
            lines.truncation().ifPresent(this::markCutOff);
        } catch (Stopped wanted) {
            // The sink has had enough, so what lies further on does not matter.
        }
    }

    @Override
    public void onQuery(Consumer<Query> listener) {
        queries = listener;
    }

    @Override
    public void onSetup(Consumer<List<Comment>> listener) {
        setups = listener;
    }

    @Override
    public void onPinLevel(Consumer<PinLevel> listener) {
        pinLevels = listener;
    }

    private void playPinLevel(PinLevel level) {
        endSetup();
        // A wait of no length gives it its line, and lets a sink stop before it.
        add(Cycle.of(Cycle.WAIT, Cycle.CURRENT_SELECTS, 0));
        deliver();
        pinLevels.accept(level);
    }

    private void endSetup() {
        if (!comments.isEmpty()) {
            if (selected) {
                // Traces have been joined, and each starts on select 1.
                add(Cycle.of(Cycle.SELECT, 1, 0));
            }
            deliver();
            setups.accept(comments.take());
        }
    }

    private boolean nextStep() {
        try {
            while (lines.next()) {
                if (parser.parse()) {
                    return true;
                }
                comments.look().ifPresent(this::playPinLevel);
            }
            return false;
        } catch (IOException failure) {
            deliver();
            throw unreadable(failure);
        } catch (InputException fault) {
            endSetup();
            deliver();
            if (!parser.mayBeCutOff()) {
                throw fault;
            }
            markCutOff("the trace ends in the middle of line " + lines.number());
            return parser.keepWholeBytes();
        }
    }

    private void play() {
        int kind = parser.kind();
        switch (kind) {
            case Cycle.SELECT -> {
                selected = true;
                add(Cycle.of(kind, (int) parser.argument(), 0));
            }
            case Cycle.RESET, Cycle.END, Cycle.MAY_BEGIN_LATE -> add(Cycle.of(kind, Cycle.CURRENT_SELECTS, 0));
            case Cycle.SCREENSHOT ->
                Arrays.stream(Cycle.screenshot(parser.name())).forEach(this::add);
            case Cycle.WAIT -> {
                requireRoom(parser.argument(), 1);
                time += parser.argument();
                add(Cycle.of(kind, Cycle.CURRENT_SELECTS, 0));
            }
            case TraceLineParser.QUERY -> {
                deliver();
                queries.accept(parser.query());
            }
            case Cycle.I2C -> playTransfer();
            default -> {
                requireRoom(parser.argument(), Cycle.TRACE_STEP);
                playBytes(Cycle.TRACE_STEP);
            }
        }
    }

    private void playTransfer() {
        int start = I2cCycles.start(parser.address());
        requireRoom(parser.argument() + 2, I2cCycles.duration(start));
        add(start);
        time += I2cCycles.duration(start);
        playBytes(I2cCycles.duration(I2cCycles.write(0)));
        add(I2cCycles.STOP);
        time += I2cCycles.duration(I2cCycles.STOP);
    }

    private void playBytes(long duration) {
        parser.decimalLookalike()
                .ifPresent(word -> markFlaw(
                        Flaw.Kind.AMBIGUOUS,
                        new Place(time, lines.number(), 0),
                        "The bare " + word
                                + " is read as hex, but in braces or beside 0x, C means decimal by it: 0x%02X"
                                        .formatted(Integer.parseInt(word))));
        while (parser.nextValue()) {
            for (int left = parser.repeat(); left > 0; left--) {
                add(parser.cycle());
                time += duration;
            }
        }
    }

    private void requireRoom(long count, long duration) {
        if (count > (Time.MAX - time) / duration) {
            deliver();
            throw lines.fault("time passes the limit of " + Time.format(Time.MAX));
        }
    }

    private void add(int cycle) {
        batch.add(time, cycle, lines.number());
        if (batch.isFull()) {
            deliver();
        }
    }

    private void deliver() {
        try {
            if (batch.size() > 0 && !sink.test(batch)) {
                throw new Stopped();
            }
        } finally {
            batch.clear();
        }
    }
}
