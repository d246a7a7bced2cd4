package org.segcom.report.internal;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;

/** Writes drive waveforms as a VCD: a real in volts for each line, and a wire for FR. */
final class DriveVcd {
    private static final double NANOSECONDS = 1e9;

    /** A variable, whose value in each slot is the text that precedes its identifier. */
    private record VcdVariable(String type, String name, IntFunction<String> value) {}

    private DriveVcd() {}

    static String of(DriveWaves waves, List<String> lines) {
        List<VcdVariable> variables = lines.stream()
                .map(line -> line.strip().toUpperCase(Locale.ROOT))
                .distinct()
                .map(line -> variable(waves, line))
                .toList();
        StringBuilder vcd = new StringBuilder("""
                $comment Two frames of LCD drive, in volts above ground $end
                $timescale 1 ns $end
                $scope module lcd $end
                """);
        for (int n = 0; n < variables.size(); n++) {
            vcd.append("$var " + variables.get(n).type() + " " + id(n) + " "
                    + variables.get(n).name() + " $end\n");
        }
        vcd.append("$upscope $end\n$enddefinitions $end\n");
        for (int slot = 0; slot <= waves.slots(); slot++) {
            vcd.append('#')
                    .append(Math.round(slot * waves.slotSeconds() * NANOSECONDS))
                    .append('\n');
            for (int n = 0; n < variables.size() && slot < waves.slots(); n++) {
                IntFunction<String> value = variables.get(n).value();
                if (slot == 0 || !value.apply(slot).equals(value.apply(slot - 1))) {
                    vcd.append(value.apply(slot)).append(id(n)).append('\n');
                }
            }
        }
        return vcd.toString();
    }

    private static VcdVariable variable(DriveWaves waves, String line) {
        if (line.equals(DriveWaves.FRAME_SIGNAL)) {
            return new VcdVariable("wire 1", line, slot -> waves.frameSignal(slot) ? "1" : "0");
        }
        DriveWaves.LineVoltage voltage = waves.voltage(line);
        // Viewers take only Verilog identifiers.
        String name = line.replaceAll("(\\d+):", "CHIP$1_").replace('-', '_');
        return new VcdVariable("real 64", name, slot -> "r" + volts(voltage.at(slot)) + " ");
    }

    private static String volts(double volts) {
        return BigDecimal.valueOf(volts)
                .setScale(6, RoundingMode.HALF_EVEN)
                .stripTrailingZeros()
                .toPlainString();
    }

    private static String id(int variable) {
        return "v" + Integer.toString(variable, Character.MAX_RADIX);
    }
}
