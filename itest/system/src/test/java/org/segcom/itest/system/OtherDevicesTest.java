package org.segcom.itest.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.segcom.itest.system.PinFirmware.spi;
import static org.segcom.itest.system.PinFirmware.spiIdle;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Traffic for no installed chip gets no candidate, and its bus is named. The KS0108's jar is not installed here. */
class OtherDevicesTest {
    @ParameterizedTest
    @CsvSource({"16, 2", "32, 8", "64, 8", "128, 8", "256, 256"})
    void aCounterIsNoDisplay(int bytes, int commandEvery) {
        Wave wave = spiIdle();
        for (int count = 0; count < bytes; count++) {
            spi(wave, count % commandEvery == 0 ? 0 : 1, "%02X".formatted(count));
        }

        assertNothingOffered(wave.vcd(), "a clocked serial bus with " + bytes + " bytes");
    }

    @Test
    void ePaperIsNoLcd() {
        Wave wave = spiIdle();
        String picture = (PinCases.PICTURE + " ").repeat(40).strip();
        for (String transfer : List.of("06 17 17 17", "04 00", "00 8F", "10 " + picture, "13 " + picture, "12 00")) {
            spi(spi(wave, 0, transfer.substring(0, 2)), 1, transfer.substring(3));
        }

        assertNothingOffered(wave.vcd(), "a clocked serial bus");
    }

    /** The ST7920 lists nearly every byte, and those of a colour display's windows are its Function Set. */
    @Test
    void aColourDisplayIsNoSt7920() {
        String window = "cmd 2A\ndata 00 00 00 7F\ncmd 2B\ndata 00 00 00 7F\ncmd 2C\ndata F8*8192\n";

        String trace = "cmd 01\nwait 150ms\ncmd 11 3A\ndata 05\ncmd 36\ndata 08\ncmd 13 29\n" + window + "cmd 13 29\n"
                + window;

        assertThat(Product.pipe(trace, "identify", "-", "--json").json().getAsJsonArray("candidates"))
                .isNotEmpty()
                .allMatch(candidate ->
                        candidate.getAsJsonObject().get("module").getAsString().matches("(st77|ili9341).*"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"select 1 2\ncmd 3F C0\n", ""})
    void aKs0108IsNoSed1520(String startUp) {
        StringBuilder trace = new StringBuilder(startUp);
        for (int half = 0; half < 16; half++) {
            trace.append("select %d\ncmd %02X 40\n".formatted(half % 2 + 1, 0xB8 + half / 2))
                    .append(("data " + PinCases.PICTURE + "\n").repeat(4));
        }

        assertNothingOffered(trace.toString(), "1024 data bytes");
    }

    @ParameterizedTest
    @ValueSource(strings = {"# Nothing yet\n", "data 01 02 03\n"})
    void noChipIsNearestToATraceWithoutCommands(String trace) {
        assertThat(Product.pipe(trace, "replay", "-").err())
                .contains("There is no command")
                .doesNotContain("nearest");
    }

    @Test
    void anAddressThatNothingAnswersIsNamed() {
        assertNothingOffered(
                PinFirmware.i2c(PinFirmware.i2cIdle(), 0x3D, false, "").vcd(),
                "an I2C bus with 1 transfer, on which nothing acknowledges 0x3D");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
acer_al711   | I2C
adxl345      | clocked serial
cc1101       | clocked serial
ltc2607      | I2C
max7301      | clocked serial
mcp23017     | to 0x20
mx25l1605d   | clocked serial
nrf24l01     | clocked serial
pca9571      | I2C
r0ket        | words of 9 bits
rding        | to 0x4F
spi_atmega32 | clocked serial
tca6408a     | I2C
wii_nunchuk  | to 0x52
""")
    void norAreTheRealDevicesOfTheCorpus(String device, String bus) throws IOException {
        Path folder = Product.ROOT.resolve("../shared/corpus/other-devices");
        assumeTrue(Files.isDirectory(folder), "the corpus is absent");
        try (DirectoryStream<Path> files = Files.newDirectoryStream(folder, device + "*.sr")) {
            assertThat(Product.run("identify", files.iterator().next()).out())
                    .contains("No installed module fits", bus);
        }
    }

    private static void assertNothingOffered(String input, String seen) {
        Product.Run replay = Product.pipe(input, "replay", "-");

        assertThat(Product.pipe(input, "identify", "-", "--json").json().getAsJsonArray("candidates"))
                .isEmpty();
        assertThat(replay.status()).isEqualTo(2);
        assertThat(replay.err()).contains(seen, "a chip that is not installed", "--module");
    }
}
