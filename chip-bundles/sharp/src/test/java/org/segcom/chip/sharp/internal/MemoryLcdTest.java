package org.segcom.chip.sharp.internal;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;
import org.segcom.api.controller.Chip;
import org.segcom.chiptest.Bench;
import org.segcom.chiptest.ChipContract;

class MemoryLcdTest {
    private final Bench bench = Bench.of(new Ls027b7dh01(), "ls027b7dh01-400x240");

    @Test
    void linesCountFromOneAndTheFirstBitIsLeftmost() {
        bench.run("cmd 01; data F0 FF*49 7F 00  01 FE FF*49 00 00");

        assertThat(bench.darkDots()).containsExactly("0,0", "399,239");
        assertThat(bench.rules()).isEmpty();
    }

    /** Zephyr's driver sends 1B between lines, and its command once more at the end. */
    @Test
    void dummyBytesMayHaveAnyValue() {
        bench.run("cmd F9; data 02 FD FF*49 1B 01; cmd 02; data FF");

        assertThat(bench.darkDots()).containsExactly("1,1");
        assertThat(bench.rules()).isEmpty();
    }

    @Test
    void aLineThatIsCutShortLeavesTheOldOne() {
        bench.run("cmd 01; data 01 FE FF*49 00 00; cmd 01; data 01 00*49");
        assertThat(bench.darkDots()).containsExactly("0,0");

        assertThat(bench.run("cmd 00; data 00").darkDots()).containsExactly("0,0");
        assertThat(bench.rules()).containsExactly("line-cut-short");
    }

    @Test
    void displayModeKeepsThePictureAndAllClearDoesNot() {
        bench.run("cmd 01; data 01 00*50 00 00");

        assertThat(bench.run("cmd 02; data 00").darkDots()).hasSize(400);
        assertThat(bench.register("Flag")).isEqualTo("VCOM high");
        assertThat(bench.run("cmd 04; data 00").darkDots()).isEmpty();
    }

    @Test
    void dispBlanksTheGlassAndKeepsTheMemory() {
        bench.run("cmd 01; data 01 00*50 00 00").model().pinChanged("DISP", false);
        assertThat(bench.darkDots()).isEmpty();

        bench.model().pinChanged("DISP", true);
        assertThat(bench.darkDots()).hasSize(400);
    }

    @Test
    void theSmallestPanelHasSevenAddressBits() {
        Bench small = Bench.of(new Ls013b4dn04(), "ls013b4dn04-96x96");

        assertThat(small.run("cmd 01; data E0 FE FF*11 00 00").darkDots()).containsExactly("0,95");
    }

    @Test
    void limitsAreThoseOfTheDatasheets() {
        assertThat(bench.on("sharp-serial").limits(5))
                .containsExactly(
                        "fSCLK=500",
                        "twSCLKH=200",
                        "twSCLKL=200",
                        "tsSI=120",
                        "thSI=190",
                        "tsSCS=3000",
                        "thSCS=1000",
                        "twSCSL=1000");
        assertThat(Bench.of(new Ls013b4dn04(), "ls013b4dn04-96x96")
                        .on("sharp-serial")
                        .limits(3))
                .containsExactly(
                        "fSCLK=1000",
                        "twSCLKH=450",
                        "twSCLKL=450",
                        "tsSI=380",
                        "thSI=440",
                        "tsSCS=6000",
                        "thSCS=2000",
                        "twSCSL=2000");
    }

    @Nested
    class Ls011b7dh03Contract extends ChipContract {
        @Override
        protected Chip chip() {
            return new Ls011b7dh03();
        }
    }

    @Nested
    class Ls013b4dn04Contract extends ChipContract {
        @Override
        protected Chip chip() {
            return new Ls013b4dn04();
        }
    }

    @Nested
    class Ls013b7dh03Contract extends ChipContract {
        @Override
        protected Chip chip() {
            return new Ls013b7dh03();
        }
    }

    @Nested
    class Ls013b7dh05Contract extends ChipContract {
        @Override
        protected Chip chip() {
            return new Ls013b7dh05();
        }
    }

    @Nested
    class Ls027b7dh01Contract extends ChipContract {
        @Override
        protected Chip chip() {
            return new Ls027b7dh01();
        }
    }
}
