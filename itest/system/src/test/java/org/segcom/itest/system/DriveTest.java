package org.segcom.itest.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The drive waveforms, as a viewer would read them from the VCD. */
class DriveTest {
    /** How long a signal spends at each voltage, in nanoseconds. */
    private record Dwell(Map<Double, Long> times) {
        long total() {
            return times.values().stream().mapToLong(time -> time).sum();
        }

        double moment(int power) {
            return times.entrySet().stream()
                            .mapToDouble(level -> Math.pow(level.getKey(), power) * level.getValue())
                            .sum()
                    / total();
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            s4525-61x16   | cmd AF A8 B8; data 01          | 70.31 | 16 | 4
            nju6452-61x16 | cmd AF A8 B8; data 01          | 125   | 16 | 5
            nju6452-122x32| cmd AF B8; data 01             | 62.5  | 32 | 6
            s4543-120x32  | cmd AF B8; data 01             | 70.31 | 32 | 6.7
            s4543-120x33  | cmd AF B8; data 01             | 68.18 | 33 | 6.7
            s4562-12x4    | cmd 0C 40; data 10; cmd 80; data 00 | 70 | 33 | 6.7
            st7525-192x65 | cmd AF A0 E9; data 01          | 76    | 65 | 7
            """)
    void twoFramesHaveNoDcAndTheRmsOfMultiplexedDrive(
            String module, String trace, double hertz, int duty, double bias) {
        Dwell dark = drive(module, trace, "COM0-SEG0");
        Dwell clear = drive(module, trace, "COM1-SEG0");

        assertThat(2e9 / dark.total()).isCloseTo(hertz, within(0.005));
        assertThat(dark.moment(1)).isCloseTo(0, within(1e-5));
        assertThat(clear.moment(1)).isCloseTo(0, within(1e-5));
        // A dot sees N or N - 2 steps of the ladder in its own row, and one step in every other.
        assertThat(dark.moment(2) / clear.moment(2))
                .isCloseTo((bias * bias + duty - 1) / ((bias - 2) * (bias - 2) + duty - 1), within(1e-4));
    }

    @Test
    void staticDriveSelectsEveryCommonAllTheTime() {
        assertThat(drive("nju6452-61x16", "cmd AF A5", "COM3-SEG7").times()).containsOnlyKeys(-5.0, 5.0);
    }

    @Test
    void powerSaveHoldsTheOutputsAtTheLevelThatTheDatasheetNames() {
        assertThat(drive("s4525-61x16", "cmd AE A5", "COM0").times()).containsOnlyKeys(5.0);
        assertThat(drive("st7525-192x64", "cmd AE", "SEG0").times()).containsOnlyKeys(0.0);
    }

    private static Dwell drive(String module, String trace, String line) {
        Product.Run run = Product.pipe(
                trace.replace(';', '\n'), "replay", "-", "--module", module, "--drive", "-", "--lines", line);
        assertThat(run.status()).as(run.err()).isZero();
        TreeMap<Long, Double> changes = new TreeMap<>();
        long now = 0;
        for (String text : run.out().lines().toList()) {
            if (text.startsWith("#")) {
                now = Long.parseLong(text.substring(1));
            } else if (text.startsWith("r")) {
                changes.put(now, Double.valueOf(text.substring(1, text.indexOf(' '))));
            }
        }
        Map<Double, Long> times = new HashMap<>();
        for (Map.Entry<Long, Double> change : changes.descendingMap().entrySet()) {
            times.merge(change.getValue(), now - change.getKey(), Long::sum);
            now = change.getKey();
        }
        return new Dwell(times);
    }
}
