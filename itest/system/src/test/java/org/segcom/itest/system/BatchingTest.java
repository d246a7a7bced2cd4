package org.segcom.itest.system;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.function.Predicate;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.segcom.api.bus.EdgeBatch;
import org.segcom.api.bus.Resolution;
import org.segcom.api.capture.Captures;
import org.segcom.api.capture.Channel;
import org.segcom.api.capture.PinCapture;
import org.segcom.api.capture.Source;
import org.segcom.api.session.ChipView;
import org.segcom.api.session.LoadListener;
import org.segcom.api.session.Session;
import org.segcom.api.session.SessionOptions;
import org.segcom.api.session.Snapshot;

/** A property, on seeded and often illegal pins: the fast loops for whole batches give what single instants do. */
class BatchingTest {
    private static final int SEEDS = 12;
    private static final int INSTANTS = 1500;

    @ParameterizedTest
    @CsvSource({
        "st7525-192x64, 8080, WR, D, A0 RD CS RST",
        "st7525-192x64, 8080, WR CS, D, A0",
        "st7525-192x64, 6800, E, D, A0 RW CS",
        "s4525-122x32, 6800, E1, D, A0 RW E2",
        "nju6452-122x32, 8080, WR, D, A0 CS1 CS2 RD",
        "st7525-192x64, spi, SCL, SDA, A0 CS RST",
        "s4543-120x32, serial, SCLK, SDI, A0 RW E1 E2"
    })
    void sizeOfBatchesChangesNoResult(String module, String bus, String strobes, String data, String others) {
        SessionOptions options =
                SessionOptions.of(module).withBus(bus).withoutHistory().withoutDriverCheck();
        long steps = 0;
        for (int seed = 0; seed < SEEDS; seed++) {
            String vcd = pins(
                    new Random(seed), seed % 2 == 0, List.of(strobes.split(" ")), data, List.of(others.split(" ")));
            Snapshot whole = Product.replay(options, vcd);
            Snapshot singly = replaySingly(options, vcd);

            assertThat(whole.place()).isEqualTo(singly.place());
            assertThat(whole.findings()).isEqualTo(singly.findings());
            assertThat(whole.margins()).isEqualTo(singly.margins());
            assertThat(whole.chips().stream().map(ChipView::state))
                    .containsExactlyElementsOf(
                            singly.chips().stream().map(ChipView::state).toList());
            steps += whole.place().step();
        }
        assertThat(steps).isGreaterThan(10L * SEEDS);
    }

    /** Tidy pins keep to a pace that the gauges can grow used to, and seldom move their data at a wrong time. */
    private static String pins(Random random, boolean tidy, List<String> strobes, String data, List<String> others) {
        Wave wave = new Wave(data + "=0");
        others.forEach(pin -> wave.set(pin + "=" + (pin.matches("RD|RST|A0") ? 1 : 0)));
        int level = 0;
        int pace = 20 + random.nextInt(300);
        boolean paired = random.nextBoolean();
        for (int instant = 0; instant < (tidy ? 3 * INSTANTS : INSTANTS); instant++) {
            boolean wild = !tidy || random.nextInt(60) == 0;
            boolean fell = false;
            if (random.nextInt(tidy && (paired || level == 1) ? 60 : 4) > 0) {
                fell = level == 1;
                level ^= 1;
                for (String strobe : strobes) {
                    wave.set(strobe + "=" + (!tidy && random.nextInt(300) == 0 ? 'x' : Wave.digit(level)));
                }
            }
            if (random.nextBoolean() && (wild || (level == 0 && (fell || !paired)))) {
                wave.set(data + "=" + Integer.toHexString(random.nextInt(data.equals("D") ? 256 : 2)));
            }
            if (wild && random.nextInt(tidy ? 4 : 25) == 0) {
                wave.set(others.get(random.nextInt(others.size())) + "="
                        + "0101010101x".charAt(random.nextInt(tidy ? 10 : 11)));
            }
            wave.pass(wild ? 1 + random.nextInt(400) : pace);
        }
        return wave.vcd();
    }

    private static Snapshot replaySingly(SessionOptions options, String vcd) {
        try (Session session = Product.SEGCOM.open(options);
                PinCapture pins =
                        (PinCapture) Product.SEGCOM.service(Captures.class).open(Source.of("input", vcd))) {
            session.load(new Singly(pins), LoadListener.NONE);
            return session.snapshot();
        }
    }

    private record Singly(PinCapture pins) implements PinCapture {
        @Override
        public void read(int[] selection, Predicate<EdgeBatch> sink) {
            EdgeBatch one = new EdgeBatch();
            pins.read(selection, edges -> {
                boolean more = true;
                for (int index = 0; more && index < edges.size(); index++) {
                    one.clear();
                    one.add(edges.time(index), edges.levels(index), edges.unknown(index));
                    more = sink.test(one);
                }
                return more;
            });
        }

        @Override
        public List<Channel> channels() {
            return pins.channels();
        }

        @Override
        public Resolution resolution() {
            return pins.resolution();
        }

        @Override
        public String name() {
            return pins.name();
        }

        @Override
        public void close() {}
    }
}
