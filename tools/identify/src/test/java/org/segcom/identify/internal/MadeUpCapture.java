package org.segcom.identify.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.segcom.api.Time;
import org.segcom.api.bus.EdgeBatch;
import org.segcom.api.bus.Resolution;
import org.segcom.api.capture.Channel;
import org.segcom.api.capture.PinCapture;
import org.segcom.identify.internal.recording.CaptureRecorder;
import org.segcom.identify.internal.recording.Recording;

/** A capture that a test writes tick by tick. A channel named TIMER runs free, as an unrelated clock would. */
public final class MadeUpCapture implements PinCapture {
    public static final long TICK = 100 * Time.NS;

    private final List<String> names;
    private final List<Integer> ticks = new ArrayList<>();
    private int levels;

    /** Takes the channels, as in {@code "CS=1 SCL SDA"}. They start low unless a level is given. */
    public MadeUpCapture(String channels) {
        names = List.of(channels.replaceAll("=\\d", "").split(" ", -1));
        names.forEach(name -> set(name, (" " + channels).contains(" " + name + "=1") ? 1 : 0));
        hold(20);
    }

    public int line(String name) {
        return names.indexOf(name);
    }

    /** Sets a channel to the lowest bit of a value, if the capture has that channel. */
    public MadeUpCapture set(String name, int value) {
        int mask = names.contains(name) ? 1 << line(name) : 0;
        levels = (levels & ~mask) | (-(value & 1) & mask);
        return this;
    }

    public MadeUpCapture hold(int count) {
        for (int tick = 0; tick < count; tick++) {
            set("TIMER", ticks.size() / 37);
            ticks.add(levels);
        }
        return this;
    }

    public long now() {
        return ticks.size() * TICK;
    }

    public Recording recording() {
        return CaptureRecorder.record(this, IntStream.range(0, names.size()).toArray(), 0, 0);
    }

    @Override
    public List<Channel> channels() {
        return names.stream().map(name -> new Channel(name, name, line(name))).toList();
    }

    /** Reads every channel, whatever the selection. */
    @Override
    public void read(int[] selection, Predicate<EdgeBatch> sink) {
        EdgeBatch batch = new EdgeBatch();
        for (int tick = 0; tick < ticks.size(); tick++) {
            batch.add(tick * TICK, ticks.get(tick), 0);
            if (batch.isFull() || tick == ticks.size() - 1) {
                if (!sink.test(batch)) {
                    return;
                }
                batch.clear();
            }
        }
    }

    @Override
    public Resolution resolution() {
        return Resolution.EXACT;
    }

    @Override
    public String name() {
        return "made up";
    }

    @Override
    public void close() {}
}
