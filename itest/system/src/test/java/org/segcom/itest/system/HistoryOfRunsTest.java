package org.segcom.itest.system;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import java.util.function.Predicate;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.segcom.api.Time;
import org.segcom.api.bus.Cycle;
import org.segcom.api.bus.CycleBatch;
import org.segcom.api.capture.CycleCapture;
import org.segcom.api.session.History;
import org.segcom.api.session.LoadListener;
import org.segcom.api.session.Session;
import org.segcom.api.session.SessionOptions;
import org.segcom.api.session.Snapshot;

/** A property, on seeded cycles: a history that was kept in runs and checkpoints tells what single cycles do. */
class HistoryOfRunsTest {
    /** Each is long enough for a checkpoint. A run of data follows each command; {@code --} is a random parameter. */
    @ParameterizedTest
    @CsvSource({
        "st7525-192x64, 150000, AF, B1 10 00|B5 12 03|89|8B",
        "ssd1327-128x128, 300000, AF, A0 51|A0 55|E3",
        "st7735-128x160, 380000, 11 29, 2C|36 -- 2C|3A -- 2C"
    })
    void runsChangeNoResult(String module, int steps, String startUp, String commands) {
        SessionOptions options = SessionOptions.of(module).withoutDriverCheck();
        int position = steps - 12_345;
        try (Session whole = Product.SEGCOM.open(options);
                Session singly = Product.SEGCOM.open(options)) {
            whole.load(new RandomCycles(startUp, commands, steps, CycleBatch.CAPACITY), LoadListener.NONE);
            singly.load(new RandomCycles(startUp, commands, position, 1), LoadListener.NONE);
            Snapshot expected = singly.snapshot();

            assertThat(expected.screen().frame().darkDots()).isPositive();
            SwitchTest.assertSame(whole.history().at(position), expected);
            long frame = position;
            for (int back = 0; back < 10; back++) {
                long before = singly.history().move(frame, History.Stride.FRAME, false);
                assertThat(whole.history().move(frame, History.Stride.FRAME, false))
                        .isEqualTo(before);
                frame = before;
            }
            assertThat(whole.history().steps(position - 50, 50))
                    .isEqualTo(singly.history().steps(position - 50, 50));
            long found = whole.history().find("data 5A", position, false).orElseThrow();
            assertThat(singly.history().steps(found, (int) (position - found)))
                    .filteredOn(step -> step.text().equals("data 5A"))
                    .extracting(step -> step.place().step())
                    .containsExactly(found);
        }
    }

    private static final class RandomCycles implements CycleCapture {
        private final Random random = new Random(1);
        private final CycleBatch batch = new CycleBatch();
        private final String startUp;
        private final String[] commands;
        private final int batchSize;
        private int left;
        private long time;
        private long line;

        RandomCycles(String startUp, String commands, int steps, int batchSize) {
            this.startUp = startUp;
            this.commands = commands.split("\\|", -1);
            this.batchSize = batchSize;
            left = steps;
        }

        @Override
        public void read(Predicate<CycleBatch> sink) {
            send(startUp, sink);
            while (left > 0) {
                send(commands[random.nextInt(commands.length)], sink);
                boolean steady = random.nextBoolean();
                for (int data = random.nextInt(1 << (4 + random.nextInt(13))); data > 0; data--) {
                    time += steady ? 0 : random.nextInt(3) * Time.NS + (random.nextInt(9000) == 0 ? 10 * Time.MS : 0);
                    line += data % 16 == 0 ? 1 : 0;
                    add(Cycle.of(Cycle.WRITE, 1, random.nextInt()), sink);
                }
            }
        }

        private void send(String bytes, Predicate<CycleBatch> sink) {
            for (String text : bytes.split(" ", -1)) {
                line++;
                time += startUp.contains(text) ? 150 * Time.MS : 0;
                add(
                        text.equals("--")
                                ? Cycle.of(Cycle.WRITE, 1, (random.nextInt() & 0xE0) | (5 + random.nextInt(2)))
                                : Cycle.of(Cycle.COMMAND, 1, Integer.parseInt(text, 16)),
                        sink);
            }
        }

        private void add(int cycle, Predicate<CycleBatch> sink) {
            if (left > 0) {
                time += Cycle.TRACE_STEP;
                batch.add(time, cycle, line);
                if ((--left == 0 || batch.size() == batchSize) && sink.test(batch)) {
                    batch.clear();
                }
            }
        }

        @Override
        public String name() {
            return "random cycles";
        }

        @Override
        public void close() {}
    }
}
