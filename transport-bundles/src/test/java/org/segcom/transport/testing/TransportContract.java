package org.segcom.transport.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntSupplier;
import org.junit.jupiter.api.Test;
import org.segcom.api.Time;
import org.segcom.api.bus.BusProfile;
import org.segcom.api.bus.Cycle;
import org.segcom.api.bus.EdgeBatch;
import org.segcom.api.bus.Interval;
import org.segcom.api.bus.Limit;
import org.segcom.api.bus.Resolution;
import org.segcom.api.transport.Encoder;
import org.segcom.api.transport.Link;
import org.segcom.api.transport.Pin;
import org.segcom.api.transport.Transport;
import org.segcom.transportkit.Pinout;

/** The tests that every transport must pass. A bus's own test extends this class. */
public abstract class TransportContract {
    /** About how long the faulty traffic is. */
    private static final int INSTANTS = 3000;

    protected final Transport transport;
    private final Link link;
    private final String traffic;

    /**
     * Takes what to test.
     *
     * @param traffic every kind of access that the bus carries, written as {@link DecoderOutput#cycles} does
     */
    protected TransportContract(Transport transport, BusProfile profile, int selects, String traffic) {
        this.transport = transport;
        this.traffic = traffic;
        link = new Link(profile, selects, 0, 0, Map.of(), Resolution.EXACT);
    }

    /** Returns a profile with the minima, in nanoseconds, of a datasheet's timing table. */
    protected static BusProfile profile(String bus, Map<Interval, Integer> minima) {
        return BusProfile.of(
                bus,
                minima.entrySet().stream()
                        .map(limit -> Limit.ns(limit.getKey(), "t" + limit.getKey(), limit.getValue(), "datasheet"))
                        .toList());
    }

    protected final Waveform waveform(String firstLevels) {
        return new Waveform(transport, firstLevels);
    }

    @Test
    final void decodesWhatItEncodes() {
        DecoderOutput output = encodeAndDecode(traffic, 0);

        boolean hasReset = new Pinout(transport.pins()).mask(Pin.RESET) != 0;
        assertThat(output.cycles()).isEqualTo((hasReset ? "RST is 1, " : "") + traffic);
        assertThat(output.hints()).isEmpty();
    }

    @Test
    final void encodesWithinEveryLimit() {
        DecoderOutput output = encodeAndDecode(traffic, 0);

        // The encoder makes no repeated START.
        assertThat(link.profile().limits())
                .filteredOn(limit -> limit.interval() != Interval.START_SETUP)
                .isNotEmpty()
                .allSatisfy(limit -> assertThat(output.measured(limit.interval().name()))
                        .as(limit.interval().name())
                        .isNotEmpty()
                        .allMatch(nanoseconds -> nanoseconds * Time.NS >= limit.minimum()));
    }

    @Test
    final void encodesAtThePeriodThatIsAskedFor() {
        DecoderOutput output = encodeAndDecode(traffic, 40 * Time.US);
        boolean parallel = transport.pins().get(0).name().equals("D0");

        assertThat(Collections.min(output.measured(parallel ? "CYCLE" : "CLOCK_PERIOD")))
                .isEqualTo(40_000);
    }

    @Test
    final void anySplitOfFaultyTrafficIntoBatchesGivesTheSameResult() {
        List<Waveform.Instant> legal = new ArrayList<>();
        int pins = encode(traffic, 0, legal);
        int copies = 1 + INSTANTS / legal.size();
        legal.clear();
        encode(String.join(", ", Collections.nCopies(copies, traffic)), 0, legal);
        for (int seed = 0; seed < 3; seed++) {
            Random random = new Random(seed);
            List<Waveform.Instant> faulty = withGlitches(legal, pins, random);
            List<Object> whole = everything(faulty, pins, () -> EdgeBatch.CAPACITY);

            assertThat(everything(faulty, pins, () -> 1)).as("seed " + seed).isEqualTo(whole);
            assertThat(everything(faulty, pins, () -> random.nextInt(20)))
                    .as("seed " + seed)
                    .isEqualTo(whole);
        }
    }

    @Test
    final void survivesAnyEdgesAndReportsOnlyDeclaredRules() {
        int pins = encode(traffic, 0, new ArrayList<>());
        for (int seed = 0; seed < 4; seed++) {
            Random random = new Random(seed);
            List<Waveform.Instant> instants = new ArrayList<>();
            int levels = 0;
            for (long time = 0; instants.size() < INSTANTS; time += (1 + random.nextInt(2000)) * Time.NS) {
                // With each seed, other pins move seldom, so that some transfers grow long.
                int busy = random.nextInt(16) == 0 ? ~0 : ~(1 << seed);
                int unknown = random.nextInt(100) == 0 ? pins & random.nextInt() : 0;
                levels ^= pins & busy & random.nextInt();
                instants.add(new Waveform.Instant(time, levels & ~unknown, unknown));
            }
            DecoderOutput output = new DecoderOutput(transport, link.over(pins), instants, () -> EdgeBatch.CAPACITY);

            assertThat(output.times()).as("seed " + seed).isSorted();
            assertThat(transport.rules().stream().map(rule -> rule.id()))
                    .containsAll(output.hints().keySet());
        }
    }

    /** Encodes at a period, or with 0 as fast as the limits allow, and decodes the edges again. */
    protected final DecoderOutput encodeAndDecode(String cycles, long period) {
        List<Waveform.Instant> instants = new ArrayList<>();
        int pins = encode(cycles, period, instants);
        return new DecoderOutput(transport, link.over(pins), instants, () -> EdgeBatch.CAPACITY);
    }

    /** Adds the edges to a list, and returns the mask of the pins in use. */
    private int encode(String cycles, long period, List<Waveform.Instant> instants) {
        Encoder encoder = transport.encoder(link, period, batch -> {
            for (int index = 0; index < batch.size(); index++) {
                instants.add(new Waveform.Instant(batch.time(index), batch.levels(index), batch.unknown(index)));
            }
        });
        for (String cycle : cycles.split(", ", -1)) {
            String[] words = cycle.replace("?", "00").split(" @?", -1);
            int selects = words.length > 2 ? Integer.parseInt(words[2]) : 1;
            int access = Cycle.of(DecoderOutput.ACCESSES.indexOf(words[0]), selects, Integer.parseInt(words[1], 16));
            encoder.cycle(words[1].length() == 1 ? Cycle.nibble((access & ~0xFF) | Cycle.value(access) << 4) : access);
        }
        encoder.finish();
        return encoder.pins();
    }

    /** Inverts some pins, or makes them unknown, at one instant in fifty. */
    private static List<Waveform.Instant> withGlitches(List<Waveform.Instant> legal, int pins, Random random) {
        List<Waveform.Instant> faulty = new ArrayList<>();
        for (Waveform.Instant instant : legal) {
            int hit = random.nextInt(50) == 0 ? pins & random.nextInt() & random.nextInt() : 0;
            int unknown = random.nextInt(3) == 0 ? hit : 0;
            faulty.add(new Waveform.Instant(instant.time(), (instant.levels() ^ hit) & ~unknown, unknown));
        }
        return faulty;
    }

    private List<Object> everything(List<Waveform.Instant> instants, int pins, IntSupplier batchSizes) {
        DecoderOutput output = new DecoderOutput(transport, link.over(pins), instants, batchSizes);
        assertThat(output.times()).hasSizeGreaterThan(2);
        return List.of(output.cycles(), output.times(), output.intervals(), output.hints(), output.assumptions());
    }
}
