package org.segcom.itest.system;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.segcom.api.Time;
import org.segcom.api.bus.EdgeBatch;
import org.segcom.api.bus.Resolution;
import org.segcom.api.capture.Channel;
import org.segcom.api.capture.PinCapture;
import org.segcom.api.capture.Source;
import org.segcom.api.session.ChipView;
import org.segcom.api.session.History;
import org.segcom.api.session.LoadListener;
import org.segcom.api.session.Session;
import org.segcom.api.session.SessionOptions;
import org.segcom.api.session.Snapshot;

/**
 * A property, on seeded and often illegal SPI traffic that is too long to be decoded again at once: a session that is
 * switched in the middle of it ends up as one that was on the new module all along.
 */
class SwitchTest {
    private static final int BYTES = 10_000;

    /** Batches are cut anywhere, and so nearly always within a byte. */
    private static final int SWITCH_AFTER_BATCH = 36;

    private static final String TRACE = "data 55\nscreenshot first\n";

    @ParameterizedTest
    @CsvSource({
        "1, st7525-192x64, st7525-192x65, AF B1 10 00",
        "2, st7525-192x64, uc1609-192x64, AF B1 10 00 E2",
        "3, uc1609-192x64, st7525-192x64, AF B1 10 00 FE",
        "4, ssd1306-128x64, sh1106-128x64, AF B1 10 00 20",
        "5, st7735-128x128, st7735-128x160, 2C 2C 2C 36 29 11",
        "6, st7789-240x320, ili9341-240x320, 2C 2C 2C 36 29 11"
    })
    void aSwitchGivesWhatAFreshReplayDoes(int seed, String from, String to, String commands) {
        SessionOptions options = SessionOptions.of(to).withBus("spi").withoutDriverCheck();
        try (Session switched = Product.SEGCOM.open(options.withModule(from));
                Session fresh = Product.SEGCOM.open(options)) {
            switched.load(Source.of("trace", TRACE));
            switched.load(new RandomSpi(seed, commands, () -> switched.switchTo(options)), LoadListener.NONE);
            fresh.load(Source.of("trace", TRACE));
            fresh.load(new RandomSpi(seed, commands, () -> {}), LoadListener.NONE);

            assertThat(fresh.snapshot().margins()).isNotEmpty();
            assertSame(switched.snapshot(), fresh.snapshot());
            long middle = fresh.history().length() / 2;
            assertSame(switched.history().at(middle), fresh.history().at(middle));
            assertThat(switched.history().move(middle, History.Stride.FRAME, true))
                    .isEqualTo(fresh.history().move(middle, History.Stride.FRAME, true));
        }
    }

    static void assertSame(Snapshot actual, Snapshot expected) {
        assertThat(actual.place()).isEqualTo(expected.place());
        assertThat(actual.findings()).isEqualTo(expected.findings());
        assertThat(actual.margins()).isEqualTo(expected.margins());
        assertThat(actual.assumptions()).isEqualTo(expected.assumptions());
        assertThat(actual.screen()).isEqualTo(expected.screen());
        assertThat(actual.screenshots()).isEqualTo(expected.screenshots());
        assertThat(actual.chips().stream().map(ChipView::state).toList())
                .isEqualTo(expected.chips().stream().map(ChipView::state).toList());
        for (int dot = 0; dot < 64; dot++) {
            assertThat(actual.why(2 * dot, dot)).isEqualTo(expected.why(2 * dot, dot));
        }
    }

    /** Commands from a list and runs of data, at paces on both sides of the chips' limits. */
    private static final class RandomSpi implements PinCapture {
        private static final List<String> PINS = List.of("SCL", "SDA", "A0", "CS");
        private static final int SCL = 1;
        private static final int SDA = 2;
        private static final int A0 = 4;
        private static final int CS = 8;

        private final List<long[]> instants = new ArrayList<>();
        private final Runnable midway;
        private long time;

        RandomSpi(int seed, String commands, Runnable midway) {
            this.midway = midway;
            Random random = new Random(seed);
            String[] listed = commands.split(" ", -1);
            for (int sent = 0; sent < BYTES; ) {
                long half = (5 + random.nextInt(90)) * Time.NS;
                add(CS, random.nextInt(10) == 0 ? 20 * Time.MS : half);
                send(Integer.parseInt(listed[random.nextInt(listed.length)], 16), 0, half);
                for (int left = random.nextInt(200); left > 0; left--, sent++) {
                    send(random.nextInt(0x100), A0, half);
                }
            }
        }

        private void send(int value, int a0, long half) {
            for (int bit = 7; bit >= 0; bit--) {
                int levels = a0 | (value >> bit & 1) * SDA;
                add(levels, half);
                add(levels | SCL, half);
            }
        }

        private void add(int levels, long lasting) {
            instants.add(new long[] {time, levels});
            time += lasting;
        }

        @Override
        public void read(int[] selection, Predicate<EdgeBatch> sink) {
            EdgeBatch batch = new EdgeBatch();
            int batches = 0;
            for (long[] instant : instants) {
                int levels = 0;
                for (int pin = 0; pin < selection.length; pin++) {
                    levels |= selection[pin] == NO_CHANNEL ? 0 : ((int) instant[1] >> selection[pin] & 1) << pin;
                }
                batch.add(instant[0], levels, 0);
                if (batch.isFull() && sink.test(batch)) {
                    batch.clear();
                    if (++batches == SWITCH_AFTER_BATCH) {
                        midway.run();
                    }
                }
            }
        }

        @Override
        public List<Channel> channels() {
            return IntStream.range(0, PINS.size())
                    .mapToObj(pin -> new Channel(PINS.get(pin), PINS.get(pin), pin))
                    .toList();
        }

        @Override
        public Resolution resolution() {
            return Resolution.EXACT;
        }

        @Override
        public String name() {
            return "random SPI";
        }

        @Override
        public void close() {}
    }
}
