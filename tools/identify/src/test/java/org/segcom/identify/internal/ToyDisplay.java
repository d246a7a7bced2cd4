package org.segcom.identify.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.segcom.api.Time;
import org.segcom.api.bus.Cycle;
import org.segcom.api.bus.CycleBatch;
import org.segcom.api.capture.CycleCapture;
import org.segcom.api.controller.ChipInfo;
import org.segcom.api.controller.Instruction;
import org.segcom.identify.internal.scoring.DecodedTraffic;
import org.segcom.identify.internal.scoring.TrafficStatistics;

/** The instruction table of a small graphic chip, and traffic for it. */
public final class ToyDisplay {
    public static final ChipInfo CHIP = ChipInfo.builder("toy", "TOY1", new ChipInfo.Supply(3, 3, 3, "none"))
            .instructions(List.of(
                    row(0xE2, 0xFF, 0),
                    row(0x81, 0xFF, 1),
                    row(0xAE, 0xFE, 0),
                    row(0xC4, 0xFF, 0),
                    row(0xB0, 0xF8, 0),
                    row(0x10, 0xF0, 0)))
            .startUp(0xE2, 0x81, 0xC4, 0xAF)
            .build();

    private ToyDisplay() {}

    private static Instruction row(int code, int mask, int parameters) {
        return new Instruction("", "row " + code, code, mask, parameters, "");
    }

    /** Returns a start-up and four pages of upright strokes, which start and end at random rows. */
    public static int[] cycles() {
        IntStream.Builder cycles = IntStream.builder();
        Random random = new Random(1);
        IntStream.of(commands(0xE2, 0x81, 0x33, 0xC4, 0xAF)).forEach(cycles);
        for (int page = 0; page < 4; page++) {
            IntStream.of(commands(0xB0 + page, 0x10)).forEach(cycles);
            for (int column = 0; column < 50 + 7 * page; column++) {
                cycles.add(Cycle.of(Cycle.WRITE, 1, ((2 << random.nextInt(4)) - 1) << random.nextInt(10) >> 2));
            }
        }
        return cycles.build().toArray();
    }

    public static int[] commands(int... bytes) {
        return IntStream.of(bytes)
                .map(value -> Cycle.of(Cycle.COMMAND, 1, value))
                .toArray();
    }

    /** Returns cycles as traffic, 1 us apart from a time on. */
    public static DecodedTraffic traffic(long start, int... cycles) {
        CycleBatch batch = new CycleBatch();
        IntStream.range(0, cycles.length).forEach(index -> batch.add(start + index * Time.US, cycles[index], 0));
        return DecodedTraffic.of(new CycleCapture() {
            @Override
            public void read(Predicate<CycleBatch> sink) {
                assertThat(sink.test(batch)).isTrue();
            }

            @Override
            public String name() {
                return "toy";
            }

            @Override
            public void close() {}
        });
    }

    public static TrafficStatistics statistics(int... cycles) {
        return new TrafficStatistics(traffic(0, cycles));
    }
}
