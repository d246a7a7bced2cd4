package org.segcom.fuzz;

import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.segcom.api.Time;
import org.segcom.api.bus.BusProfile;
import org.segcom.api.bus.Cycle;
import org.segcom.api.bus.EdgeBatch;
import org.segcom.api.bus.Interval;
import org.segcom.api.bus.Resolution;
import org.segcom.api.controller.Chip;
import org.segcom.api.finding.Rule;
import org.segcom.api.transport.Decoder;
import org.segcom.api.transport.DecoderContext;
import org.segcom.api.transport.DecoderReview;
import org.segcom.api.transport.Encoder;
import org.segcom.api.transport.Gauge;
import org.segcom.api.transport.Link;
import org.segcom.api.transport.Transport;

/**
 * The edges of a serial bus, one instant a byte. Its low six bits are the pins' levels, and the top two say how soon it
 * comes, or that those pins become unknown. The edges must decode alike in one batch and one at a time.
 */
final class BusTarget implements Target {
    private static final int PINS = 6;
    private static final long[] STEPS = {Time.US, 10 * Time.NS, Time.MS, Time.US};

    private final Transport transport;
    private final Link link;
    private final int[] pins;
    private final int[] seed;

    /** Makes a target whose seed is some cycles, such as {@code 0x0AF} for a command and {@code 0x1FF} for data. */
    BusTarget(Transport transport, Chip chip, int selects, int... seed) {
        this.transport = transport;
        this.seed = seed.clone();
        BusProfile profile = chip.profiles(chip.info().supply().typical()).stream()
                .filter(each -> each.bus().equals(transport.id()))
                .findFirst()
                .orElseThrow();
        Link unwired = new Link(profile, selects, 0, 0, Map.of(), Resolution.EXACT);
        int used = transport.encoder(unwired, 0, edges -> {}).pins();
        link = unwired.over(used);
        pins = IntStream.range(0, EdgeBatch.MAX_PINS)
                .filter(pin -> (used >>> pin & 1) != 0)
                .toArray();
    }

    @Override
    public void parse(byte[] input) {
        List<String> whole = decode(input, EdgeBatch.CAPACITY);
        Reading.require(whole.equals(decode(input, 1)), "the size of the batches changes nothing in " + whole);
    }

    private List<String> decode(byte[] input, int batchSize) {
        Results results = new Results();
        Decoder decoder = transport.decoder(link, results);
        EdgeBatch batch = new EdgeBatch();
        long time = 0;
        int levels = 0;
        for (int index = 0; index < input.length; index++) {
            int kind = input[index] >> PINS & 3;
            int named = 0;
            for (int pin = 0; pin < pins.length; pin++) {
                named |= (input[index] >> pin & 1) << pins[pin];
            }
            time += STEPS[kind];
            levels = kind == 3 ? levels & ~named : named;
            batch.add(time, levels, kind == 3 ? named : 0);
            if (batch.size() == batchSize || index == input.length - 1) {
                decoder.accept(batch);
                batch.clear();
            }
        }
        decoder.finish();
        decoder.review(results);
        return results.lines;
    }

    @Override
    public List<byte[]> seeds() {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        Encoder encoder = transport.encoder(link, 0, edges -> {
            for (int index = 0; index < edges.size(); index++) {
                int levels = edges.levels(index);
                bytes.write(IntStream.range(0, pins.length)
                        .map(pin -> (levels >>> pins[pin] & 1) << pin)
                        .sum());
            }
        });
        IntStream.of(seed).forEach(cycle -> encoder.cycle(Cycle.of(cycle >> Byte.SIZE, 1, cycle)));
        encoder.finish();
        return List.of(bytes.toByteArray());
    }

    private final class Results implements DecoderContext, DecoderReview {
        private final List<String> lines = new ArrayList<>();
        private long last;

        @Override
        public void cycle(long time, int cycle) {
            Reading.require(time >= last, "time runs forwards");
            Reading.require(Cycle.selects(cycle) >> link.selects() == 0, "a cycle selects only chips that exist");
            last = time;
            lines.add(time + " " + Integer.toHexString(cycle));
        }

        @Override
        public int peek(long time, int cycle) {
            return 0;
        }

        /** One that notes nothing lets a decoder take all its short cuts. */
        @Override
        public Gauge gauge(Interval interval) {
            return new Gauge() {
                @Override
                public void measure(long start, long end) {}

                @Override
                public long ignoresFrom() {
                    return 0;
                }
            };
        }

        @Override
        public void report(long time, Rule rule, int subject, Supplier<String> message) {
            report(time, rule, 1, message.get());
        }

        @Override
        public void report(long time, Rule rule, long count, String message) {
            lines.add(time + " " + rule.id() + " " + count + " " + message);
        }

        @Override
        public void assume(String assumption) {
            lines.add(assumption);
        }
    }
}
