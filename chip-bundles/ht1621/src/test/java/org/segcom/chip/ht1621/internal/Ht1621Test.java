package org.segcom.chip.ht1621.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.segcom.api.controller.Analogue;
import org.segcom.api.controller.Chip;
import org.segcom.chiptest.Bench;
import org.segcom.chiptest.ChipContract;

class Ht1621Test extends ChipContract {
    private static final Ht1621 CHIP = new Ht1621();

    private final Bench bench = Bench.of(CHIP, "ht1621-32x4");

    @Override
    protected Chip chip() {
        return CHIP;
    }

    @Test
    void anAddressIsASegmentAndABitIsACommon() {
        assertEquals(
                List.of("30,0", "31,3"),
                bench.run("cmd 29 01 03 F5 1E; data 01 08").darkDots());
        assertEquals(List.of(), bench.rules());
    }

    @Test
    void readsAdvanceOnlyInTheReadMode() {
        bench.run("cmd F5 00; data 01 02 03");
        assertEquals("02 03 00?", bench.cmd("F6 01").read(3));

        assertEquals("01", bench.cmd("F5 00").read(1));
        assertEquals("02", bench.data("0F").read(1));
        assertEquals(List.of("0,0=F", "0,1=2", "0,2=3"), bench.written(0));
    }

    @ParameterizedTest
    @CsvSource({"20, 2, 2", "25, 3, 3", "28, 4, 2", "29, 4, 3", "2B, 4, 3"})
    void biasSelectsTheCommonsAndSoTheFrameRate(String command, int commons, double bias) {
        Analogue analogue = bench.run("cmd 01 03 F5 00; data 0F; cmd " + command)
                .model()
                .analogue()
                .orElseThrow();

        assertEquals(commons, bench.darkDots().size());
        assertEquals(bias, analogue.bias());
        assertEquals(256.0 / commons, analogue.frameRate());
    }

    @ParameterizedTest
    @CsvSource({"03, 0", "01, 0", "01 03, 1", "03 01, 1", "01 03 02, 0", "01 03 00, 0", "01 03 00 01, 0", "1C 03 00, 1"
    })
    void showsOnlyWithAClockAndTheLcdOn(String commands, int dots) {
        assertEquals(
                dots,
                bench.run("cmd F5 00; data 01; cmd " + commands).darkDots().size());
    }

    @ParameterizedTest
    @CsvSource({
        "09, Tone, on", "60, Tone frequency, 2 kHz", "60 5F, Tone frequency, 4 kHz", "88, IRQ output, on",
        "A3, Time base, 8 Hz", "07, Watchdog output, on", "07 06, Watchdog output, off", "14, Clock source, crystal"
    })
    void decodesTheToneAndTimerCommands(String commands, String register, String value) {
        assertEquals(value, bench.cmd(commands).register(register));
    }

    @Test
    void aLateCaptureThatSwitchesTheLcdOnHasAClock() {
        assertEquals(
                List.of("0,0"),
                bench.beganLate().run("cmd F5 00; data 01; cmd 03").darkDots());
        assertEquals(List.of(), bench.rules());
    }

    @Test
    void theClocksMustBeSlowerAtThreeVolts() {
        assertEquals(
                List.of("tCLK=1670", "tCLK (RD)=3340"),
                bench.on("ht1621").limits(5).subList(0, 2));
        assertEquals(List.of("tCLK=3340", "tCLK (RD)=6670"), bench.limits(3).subList(0, 2));
    }
}
