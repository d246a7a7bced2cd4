package org.segcom.chip.tm1637.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.segcom.api.controller.Chip;
import org.segcom.chiptest.Bench;
import org.segcom.chiptest.ChipContract;

class Tm1637Test extends ChipContract {
    private static final Tm1637 CHIP = new Tm1637();

    private final Bench bench = Bench.of(CHIP, "tm1637-4x1");

    @Override
    protected Chip chip() {
        return CHIP;
    }

    @Test
    void theAddressAdvancesAndDataPastTheLastDigitIsIgnored() {
        bench.run("cmd 40 C4; data 01 02 03");

        assertEquals(List.of("0,4=01", "0,5=02"), bench.written(0));
        assertEquals(List.of("write-lost"), bench.rules());
    }

    @Test
    void aFixedAddressStays() {
        assertEquals(
                List.of("0,1=02", "0,3=03"),
                bench.run("cmd 44 C1; data 01 02; cmd C3; data 03").written(0));
    }

    @Test
    void bitSevenOfTheSecondDigitIsTheColonAndOfNoOtherShows() {
        assertEquals(
                List.of("0,0", "1,7"),
                bench.run("cmd 40 C0; data 81 80 80 80; cmd 88").darkDots());
    }

    @ParameterizedTest
    @CsvSource({"88, 1", "89, 2", "8A, 4", "8B, 10", "8C, 11", "8D, 12", "8E, 13", "8F, 14"})
    void displayControlSetsThePulseWidth(String command, int sixteenths) {
        assertEquals(sixteenths / 16.0, bench.cmd(command).drive().brightness());
    }

    @Test
    void theDisplayIsOffUntilBitThreeIsSet() {
        assertEquals(List.of(), bench.run("cmd C0; data 01; cmd 87").darkDots());
        assertEquals(List.of("display-control-off"), bench.rules());
    }

    @Test
    void theKeysReadAsNoneButMayBeAny() {
        assertEquals("FF?", bench.cmd("42").read(1));
    }

    @Test
    void dataCommandsThatEndInOneAreNotPermitted() {
        assertEquals(List.of("unlisted-command"), bench.cmd("41 43").rules());
    }
}
