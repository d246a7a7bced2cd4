package org.segcom.engine.internal.session;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.segcom.api.InputException;
import org.segcom.api.bus.EdgeBatch;
import org.segcom.api.bus.Resolution;
import org.segcom.api.capture.Channel;
import org.segcom.api.capture.PinCapture;
import org.segcom.api.session.Pins;
import org.segcom.engine.internal.machine.PinConnection;
import org.segcom.engine.internal.wiring.ChannelMapping;

/** Drives a session by pin levels. */
final class PinsHandle implements Pins {
    private final SessionLock lock;
    private final SessionInput input;
    private final EdgeFeeder feeder;
    private final Map<String, Integer> maskOfName = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    private final int[] dataMasks = new int[Byte.SIZE];
    private final int dataPins;
    private final EdgeBatch edges = new EdgeBatch();
    private long clock;
    private int levels;
    private int unknown;
    private boolean changed;

    /** Wires the named pins as if they were the channels of a capture. */
    PinsHandle(EngineSession session, List<String> names) {
        lock = session.lock();
        input = session.input();
        List<Channel> channels = IntStream.range(0, names.size())
                .mapToObj(index -> new Channel(names.get(index), names.get(index), index))
                .toList();
        ChannelMapping mapping = input.map(channels);
        PinConnection connection = mapping.connection(Resolution.EXACT, false);
        feeder = new EdgeFeeder(session, connection, mapping.flipped(), Long.MAX_VALUE, null);

        names.forEach(name -> maskOfName.put(name, 0));
        int[] selection = mapping.selection();
        for (int pin = 0; pin < selection.length; pin++) {
            if (selection[pin] != PinCapture.NO_CHANNEL) {
                maskOfName.merge(names.get(selection[pin]), 1 << pin, (a, b) -> a | b);
                unknown |= 1 << pin;
            }
        }
        for (int bit = 0; bit < Byte.SIZE; bit++) {
            int pin = connection.pins().indexOf("D" + bit);
            dataMasks[bit] = pin < 0 ? 0 : unknown & 1 << pin;
        }
        dataPins = IntStream.of(dataMasks).reduce(0, (all, mask) -> all | mask);
    }

    @Override
    public Pins set(String pin, boolean high) {
        drive(maskOf(pin), high);
        return this;
    }

    @Override
    public Pins setData(int value) {
        for (int bit = 0; bit < Byte.SIZE; bit++) {
            drive(dataMasks[bit], (value >> bit & 1) != 0);
        }
        return this;
    }

    @Override
    public Pins idle(long duration) {
        lock.change(supervisor -> {
            input.clock().after(duration);
            flush(duration);
        });
        return this;
    }

    @Override
    public boolean get(String pin) {
        return sense(maskOf(pin)) != 0;
    }

    @Override
    public int getData() {
        int sensed = sense(dataPins);
        int value = 0;
        for (int bit = 0; bit < Byte.SIZE; bit++) {
            value |= (sensed & dataMasks[bit]) != 0 ? 1 << bit : 0;
        }
        return value;
    }

    private int sense(int pins) {
        return lock.whenRunning(supervisor -> {
            flush(0);
            long now = input.clock().now();
            input.feed(now, null, sink -> sink.sampled(now, pins));
            return supervisor.require(pipeline -> pipeline.overlay(levels)) & pins;
        });
    }

    private void flush(long duration) {
        edges.clear();
        if (changed && duration > 0) {
            edges.add(clock, levels, unknown);
        }
        // Repeating the levels tells a decoder that filters spikes how long they have lasted.
        clock += duration;
        edges.add(clock, levels, unknown);
        changed = false;
        feeder.accept(edges);
    }

    private void drive(int mask, boolean high) {
        levels = high ? levels | mask : levels & ~mask;
        unknown &= ~mask;
        changed = true;
    }

    private int maskOf(String pin) {
        Integer mask = maskOfName.get(pin);
        if (mask == null) {
            throw new InputException(
                    "Pin '" + pin + "' is not wired; the wired pins are " + String.join(" ", maskOfName.keySet()));
        }
        return mask;
    }
}
