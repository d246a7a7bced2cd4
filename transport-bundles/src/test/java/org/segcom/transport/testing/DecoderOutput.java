package org.segcom.transport.testing;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntSupplier;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.segcom.api.Time;
import org.segcom.api.bus.Cycle;
import org.segcom.api.bus.EdgeBatch;
import org.segcom.api.bus.Interval;
import org.segcom.api.bus.Limit;
import org.segcom.api.finding.Rule;
import org.segcom.api.transport.Decoder;
import org.segcom.api.transport.DecoderContext;
import org.segcom.api.transport.DecoderReview;
import org.segcom.api.transport.Gauge;
import org.segcom.api.transport.Link;
import org.segcom.api.transport.Transport;
import org.segcom.transportkit.Pinout;

/** Runs a decoder in place of a session, and keeps all that it delivers as text. */
public final class DecoderOutput implements DecoderContext, DecoderReview {
    /** What the chip answers to a status read. */
    public static final int STATUS = 0x60;

    /** What the chip answers to a data read. */
    public static final int RAM = 0xC5;

    static final List<String> ACCESSES = List.of("cmd", "data", "status", "read");

    private final Pinout pinout;
    private final Decoder decoder;
    private final List<String> cycles = new ArrayList<>();
    private final List<Long> times = new ArrayList<>();
    private final Map<String, List<Long>> measured = new TreeMap<>();
    private final Map<String, String> hints = new TreeMap<>();
    private final List<String> assumptions = new ArrayList<>();

    DecoderOutput(Transport transport, Link link, List<Waveform.Instant> instants, IntSupplier batchSizes) {
        pinout = new Pinout(transport.pins());
        decoder = transport.decoder(link, this);
        EdgeBatch batch = new EdgeBatch();
        for (int next = 0; next < instants.size(); batch.clear()) {
            for (int left = batchSizes.getAsInt(); left > 0 && next < instants.size(); left--) {
                Waveform.Instant instant = instants.get(next++);
                batch.add(instant.time(), instant.levels(), instant.unknown());
            }
            decoder.accept(batch);
        }
        decoder.finish();
        decoder.review(this);
    }

    /**
     * Returns the cycles, as in {@code "cmd AF, data 01 @2, RST to 0"}. The mask of selects follows an @ unless it is 1.
     * A read whose value was not seen has a ?, and a nibble has one digit.
     */
    public String cycles() {
        return String.join(", ", cycles);
    }

    /** Returns the time of each cycle in nanoseconds. */
    public List<Long> times() {
        return times;
    }

    /** Returns each interval with its measurements in nanoseconds, as in {@code "CYCLE [190, 200]"}. */
    public List<String> intervals() {
        return measured.entrySet().stream()
                .map(each -> each.getKey() + " " + each.getValue())
                .toList();
    }

    /** Returns the measurements of an interval, by its name; or behind an adapter, by the symbol of its limit. */
    public List<Long> measured(String name) {
        return measured.getOrDefault(name, List.of());
    }

    /** Returns the message of each rule that was reported, by its id. */
    public Map<String, String> hints() {
        return hints;
    }

    public List<String> assumptions() {
        return assumptions;
    }

    /** Returns the pins that the chip drives at the end, as in {@code "SDA=1"}. */
    public String driven() {
        return pinout.names(decoder.drivenPins()).stream()
                .map(pin -> pin + "=" + Integer.bitCount(decoder.drivenLevels() & pinout.mask(pin)))
                .collect(Collectors.joining(" "));
    }

    @Override
    public void cycle(long time, int cycle) {
        String text = switch (Cycle.kind(cycle)) {
            case Cycle.RESET_LEVEL -> "RST is " + Cycle.value(cycle);
            case Cycle.RESET_EDGE -> "RST to " + Cycle.value(cycle);
            case Cycle.END -> "end";
            default -> ACCESSES.get(Cycle.kind(cycle)) + " " + value(cycle);
        };
        boolean namesSelects = Cycle.isAccess(cycle) || Cycle.kind(cycle) == Cycle.END;
        cycles.add(text + (namesSelects && Cycle.selects(cycle) != 1 ? " @" + Cycle.selects(cycle) : ""));
        times.add(time / Time.NS);
    }

    private static String value(int cycle) {
        String hex = "%02X".formatted(Cycle.value(cycle)).substring(0, (cycle & Cycle.NIBBLE) == 0 ? 2 : 1);
        return Cycle.isRead(cycle) && (cycle & Cycle.OBSERVED) == 0 ? "?" : hex;
    }

    @Override
    public int peek(long time, int cycle) {
        return Cycle.kind(cycle) == Cycle.STATUS ? STATUS : RAM;
    }

    @Override
    public Gauge gauge(Interval interval) {
        return recordingAs(interval.name());
    }

    @Override
    public Gauge gauge(Limit limit) {
        return recordingAs(limit.symbol());
    }

    private Gauge recordingAs(String name) {
        return (start, end) -> {
            if (start != Gauge.NEVER) {
                measured.computeIfAbsent(name, any -> new ArrayList<>()).add((end - start) / Time.NS);
            }
        };
    }

    @Override
    public void report(long time, Rule rule, int subject, Supplier<String> message) {
        report(time, rule, 1, message.get());
    }

    @Override
    public void report(long time, Rule rule, long count, String message) {
        hints.merge(rule.id(), message, (first, next) -> first + "; " + next);
    }

    @Override
    public void assume(String assumption) {
        assumptions.add(assumption);
    }
}
