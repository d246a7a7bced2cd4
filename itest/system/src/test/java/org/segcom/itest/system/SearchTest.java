package org.segcom.itest.system;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Finding a module among a hundred. */
class SearchTest {
    @Test
    void thePlainListHasOneShortLineForEachChip() {
        String text = Product.run("list").out();

        assertThat(text.lines())
                .hasSizeLessThanOrEqualTo(Reference.CATALOG.chips().size() + 5)
                .allMatch(line -> line.length() <= 100);
        Reference.CATALOG.chips().forEach(chip -> assertThat(text).contains(chip.id()));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        S-4543A                                  | s4543-120x32 s4543-120x33
        st7525 192 x 65                          | st7525-192x65
        84×48                                    | pcd8544-84x48
        NT7534H-TABF1                            | nt7534-128x64
        st7565_lm6063                            | st7565-128x64-ea-dogm128
        U8G2_SSD1306_64X48_ER_F_HW_I2C           | ssd1306-64x48
        u8g2_Setup_st7567_i2c_enh_dg128064i_f    | st7567-128x64
        U8G2_ST7567_ENH_DG128064_1_4W_SW_SPI     | st7567-128x64-enh-dg128064
        """)
    void findsModulesByPartNumberSizeAndDriver(String words, String modules) {
        Object[] command = ("list --json " + words).split(" ", -1);

        assertThat(Product.run(command).json().getAsJsonArray("modules"))
                .map(module -> module.getAsJsonObject().get("id").getAsString())
                .containsExactly(modules.split(" ", -1));
    }

    @Test
    void identifyShowsEqualsOnOneLineWithTheCommonestFirst() {
        assertThat(Product.run("identify", Product.ROOT.resolve("samples/oximeter.trace"))
                        .out())
                .contains("\n1. ssd1306-128x64 = ssd1315-128x64, 100% fit\n");
    }

    @Test
    void identifyKnowsAMemoryLcdByTheLengthOfItsLinesEvenIfAFewAreBeyondIt() {
        String lines = IntStream.rangeClosed(1, 72)
                .mapToObj(line -> "cmd 01\ndata %02X 7E*20 00 00\n".formatted(line))
                .collect(Collectors.joining());

        assertThat(Product.pipe(lines, "identify", "-").out()).contains("\n1. ls011b7dh03-160x68, ");
    }

    @Test
    void saysSoIfNothingMatches() {
        assertThat(Product.run("list", "zx81").out()).startsWith("Nothing that is installed matches 'zx81'");
    }

    @ParameterizedTest
    @CsvSource({
        "ssd1360-128x64, ssd1306-128x64",
        "sh1106_128x64, sh1106-128x64",
        "pcd8544, pcd8544-84x48",
        "st7565_zolen_128x64, st7565-128x64-zolen"
    })
    void aMistypedModuleGetsTheNearestIds(String typed, String nearest) {
        Product.Run run = Product.pipe("cmd AF", "replay", "-", "--module", typed);

        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains("the nearest: " + nearest).hasSizeLessThan(300);
    }
}
