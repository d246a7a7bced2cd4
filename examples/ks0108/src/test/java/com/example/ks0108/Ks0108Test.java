package com.example.ks0108;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.segcom.api.controller.Chip;
import org.segcom.api.controller.Controller;
import org.segcom.chiptest.Bench;
import org.segcom.chiptest.ChipContract;

class Ks0108Test extends ChipContract {
    private final Bench bench = Bench.of(new Ks0108(), "ks0108-128x64");

    @Override
    protected Chip chip() {
        return new Ks0108();
    }

    @Test
    void columnWrapsWithinItsPage() {
        bench.cmd("B9 7F").data("01 80").cmd("3F");
        assertEquals(List.of("63,8", "0,15"), bench.darkDots());
    }

    @Test
    void startLineScrollsUp() {
        bench.cmd("B8 40").data("01").cmd("C1 3F");
        assertEquals(List.of("0,63"), bench.darkDots());
    }

    @Test
    void firstReadIsADummy() {
        bench.cmd("B8 45").data("3C 42").cmd("45").read(1);
        assertEquals("3C 42", bench.read(2));
    }

    @Test
    void statusShowsOffAndReset() {
        assertEquals("20", bench.status());
        assertEquals(0xB0, bench.model().status(0, Controller.Readiness.RESETTING));
        assertEquals(0xA0, bench.model().status(0, Controller.Readiness.BUSY));
        assertEquals("00", bench.cmd("3F").status());
    }

    @Test
    void everyAccessButAStatusReadTakesThreeClocks() {
        bench.run("cmd B8; data 00; read 1; status");
        assertEquals(Collections.nCopies(3, "executes 12 us"), bench.events());
    }

    @Test
    void resetKeepsTheAddress() {
        bench.run("cmd BA 45 C7 3F; reset; data 01; cmd 3F");
        assertEquals(List.of("5,16"), bench.darkDots());
    }

    @Test
    void thirdChipDrivesTheRightOfTheWiderGlass() {
        Ks0108 chip = new Ks0108();
        Bench third = Bench.of(chip, chip.modules().get(1), 2).run("cmd 3F B8 7F; data 01");
        assertEquals(List.of("191,0"), third.darkDots());
    }
}
