package org.segcom.capture;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.segcom.api.InputException;
import org.segcom.api.bus.Cycle;
import org.segcom.api.bus.CycleBatch;
import org.segcom.api.bus.EdgeBatch;
import org.segcom.api.bus.Resolution;
import org.segcom.api.capture.Capture;
import org.segcom.api.capture.Captures;
import org.segcom.api.capture.Channel;
import org.segcom.api.capture.CycleCapture;
import org.segcom.api.capture.PinCapture;
import org.segcom.api.capture.Source;
import org.segcom.capture.csv.internal.CsvReader;
import org.segcom.capture.detect.internal.CaptureDetector;
import org.segcom.capture.dsview.internal.DsViewReader;
import org.segcom.capture.saleae.internal.SaleaeReader;
import org.segcom.capture.sigrok.internal.SigrokReader;
import org.segcom.capture.trace.internal.TraceReader;
import org.segcom.capture.vcd.internal.VcdReader;

/**
 * All that comes of reading an input, in a form that is easy to write down.
 *
 * @param events each change as {@code 125:01x}, in nanoseconds and with the first channel on the left; or each cycle as
 *     {@code cmd:AE}
 * @param end the last time in picoseconds
 */
record ReadResult(
        List<String> names,
        Resolution resolution,
        String events,
        long end,
        Optional<String> cutOff,
        List<String> assumptions) {
    static final Captures CAPTURES = detector();

    static ReadResult of(String text) {
        return of(Source.of("in", text));
    }

    static ReadResult of(byte[] bytes) {
        return of(Inputs.pipe(bytes, Integer.MAX_VALUE));
    }

    /** Reads the given channels, or with none given as many as fit. */
    static ReadResult of(Source source, int... selection) {
        try (Capture capture = CAPTURES.open(source)) {
            Log log = new Log();
            List<String> names = List.of();
            Resolution resolution = Resolution.EXACT;
            if (capture instanceof PinCapture pins) {
                names = pins.channels().stream().map(Channel::name).toList();
                resolution = pins.resolution();
                int[] wanted = selection.length > 0
                        ? selection
                        : IntStream.range(0, Math.min(names.size(), EdgeBatch.MAX_PINS))
                                .toArray();
                pins.read(wanted, batch -> log.add(batch, wanted.length));
            } else {
                ((CycleCapture) capture).read(log::add);
            }
            return new ReadResult(
                    names, resolution, String.join(" ", log.events), log.end, capture.cutOff(), capture.assumptions());
        }
    }

    static void assertRefused(String text, String message) {
        assertRefused(Source.of("in", text), message);
    }

    static void assertRefused(byte[] bytes, String message) {
        assertRefused(Inputs.pipe(bytes, Integer.MAX_VALUE), message);
    }

    static void assertRefused(Source source, String message) {
        assertThatThrownBy(() -> of(source))
                .isInstanceOf(InputException.class)
                .hasMessageStartingWith(source.name() + ": " + message);
    }

    private static Captures detector() {
        CaptureDetector detector = new CaptureDetector();
        List.of(
                        new TraceReader(),
                        new VcdReader(),
                        new CsvReader(),
                        new SigrokReader(),
                        new DsViewReader(),
                        new SaleaeReader())
                .forEach(detector::addReader);
        return detector;
    }

    private static final class Log {
        final List<String> events = new ArrayList<>();
        long end;
        private String state = "";

        boolean add(EdgeBatch batch, int pins) {
            for (int i = 0; i < batch.size(); i++) {
                StringBuilder levels = new StringBuilder();
                for (int pin = 0; pin < pins; pin++) {
                    levels.append("01x?".charAt((batch.levels(i) >> pin & 1) + 2 * (batch.unknown(i) >> pin & 1)));
                }
                end = batch.time(i);
                if (!state.contentEquals(levels)) {
                    state = levels.toString();
                    events.add(BigDecimal.valueOf(end, 3).stripTrailingZeros().toPlainString() + ":" + state);
                }
            }
            return true;
        }

        boolean add(CycleBatch batch) {
            for (int i = 0; i < batch.size(); i++) {
                int cycle = batch.cycle(i);
                String value = Cycle.isRead(cycle) && (cycle & Cycle.EXPECTED) == 0
                        ? "??"
                        : "%02X".formatted(Cycle.value(cycle));
                end = batch.time(i);
                events.add(
                        switch (Cycle.kind(cycle)) {
                            case Cycle.COMMAND -> "cmd:" + value;
                            case Cycle.WRITE -> "data:" + value;
                            case Cycle.STATUS -> "status:" + value;
                            case Cycle.READ -> "read:" + value;
                            case Cycle.SELECT -> "select:" + Integer.toBinaryString(Cycle.selects(cycle));
                            case Cycle.WAIT -> "wait";
                            case Cycle.RESET -> "reset";
                            default -> "late";
                        });
            }
            return true;
        }
    }
}
