package org.segcom.chip.t6963.internal;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.segcom.chiptest.Bench;

class CommandsTest {
    private final Bench bench = Bench.of(new T6963(), "t6963-240x64");

    @Test
    void onlyTheLastParametersCount() {
        bench.run("data 77 02 01; cmd 24; data 11 22; cmd C0");
        assertThat(bench.written(0)).containsExactly("1,2=22");
        assertThat(bench.rules()).isEmpty();
    }

    @Test
    void writesStepUpDownOrNotAtAll() {
        bench.run("data FF FF; cmd 24; data 01; cmd C0; data 02; cmd C4; data 03; cmd C2; data 04; cmd C2");
        assertThat(bench.written(0)).containsExactly("0,0=03", "255,255=04");
        assertThat(bench.register("Address pointer")).isEqualTo("65534");
    }

    @Test
    void readsNeedNoDummy() {
        bench.run("cmd B0; data 0A 0B; cmd B2; data 00 00; cmd 24");
        assertThat(bench.cmd("C1").read(1)).isEqualTo("0A");
        assertThat(bench.cmd("C5").read(1)).isEqualTo("0B");
        assertThat(bench.cmd("C3").read(1)).isEqualTo("0B");
        assertThat(bench.cmd("B1").read(3)).isEqualTo("0A 0B 00?");
    }

    @Test
    void autoModeTakesNoCommandButItsReset() {
        bench.run("cmd B0; data 01; cmd 24 98; data 02; cmd B2; data 03");
        assertThat(bench.written(0)).containsExactly("0,0=01", "0,1=02");
        assertThat(bench.register("Graphic")).isEqualTo("off");
    }

    @Test
    void bitCommandsLeaveThePointer() {
        bench.run("data 0F; cmd C4 FF F0");
        assertThat(bench.written(0)).containsExactly("0,0=8E");
        assertThat(bench.register("Address pointer")).isEqualTo("0");
    }

    @Test
    void statusShowsTheAutoMode() {
        assertThat(bench.status()).isEqualTo("A3?");
        assertThat(bench.cmd("B0").status()).isEqualTo("AB?");
        assertThat(bench.cmd("B2 B1").status()).isEqualTo("A7?");
    }

    @Test
    void resetClearsOnlyTheDisplayRegister() {
        bench.run("data 00 02; cmd 42; data 1E 00; cmd 43 81 9F; reset");
        assertThat(bench.register("Graphic")).isEqualTo("off");
        assertThat(bench.register("Graphic home")).isEqualTo("512");
        assertThat(bench.register("Mode")).isEqualTo("EXOR");
    }

    @Test
    void peekGivesTheCombinedDotsOrAnError() {
        exorOfAGlyphAndGraphics();
        assertThat(bench.run("data 00 02; cmd 24 E0").read(1)).isEqualTo("CC");
        assertThat(bench.register("Error")).isEqualTo("off");
        // 64 rows of 40 bytes end at 0BFF.
        assertThat(bench.run("data FF 0B; cmd 24 E0").register("Error")).isEqualTo("off");
        assertThat(bench.run("data 00 0C; cmd 24 E0").status()).isEqualTo("E3?");
    }

    @Test
    void copyStoresOneRowOfCombinedDots() {
        exorOfAGlyphAndGraphics();
        bench.run("data 00 02; cmd 24 E8");
        assertThat(bench.written(0)).contains("2,0=CC", "2,39=00").doesNotContain("2,40=00");
    }

    @Test
    void onlyAHostThatNeverPollsIsHeldToTheMachineCycle() {
        bench.run("cmd 80; status; cmd 90");
        assertThat(bench.events()).containsExactly("executes 2909 ns", "off");
    }

    @Test
    void limitsAreThoseOfTheBusTiming() {
        assertThat(bench.on("8080").limits(5))
                .containsExactly("tCDS=100", "tCDH=10", "tWR=80", "tRD=80", "tDS=80", "tDH=40", "tACC=150");
    }

    private void exorOfAGlyphAndGraphics() {
        bench.run("data 28 00; cmd 41; data 28 00; cmd 43; data 00 02; cmd 42; data 02 00; cmd 22 81 9C")
                .run("data 80; cmd C0; data 00 14; cmd 24; data F0; cmd C0; data 00 02; cmd 24; data 3C; cmd C0");
    }
}
