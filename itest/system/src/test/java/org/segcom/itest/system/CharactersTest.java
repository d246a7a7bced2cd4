package org.segcom.itest.system;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The text of character displays, as files, on each glass. */
class CharactersTest {
    @TempDir
    private Path folder;

    /** The addresses are those that makers of these modules publish. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            hd44780-8x1         | cmd 30 0C 87; data 41                         | .{7}A
            hd44780-16x1        | cmd 38 0C 87; data 41; cmd C0; data 42        | .{7}AB.{7}
            hd44780-16x1-linear | cmd 30 0C 87; data 41 42                      | .{7}AB.{7}
            hd44780-16x4        | cmd 38 0C 90; data 41; cmd DF; data 42        | .{16}/.{16}/A.{15}/.{15}B
            hd44780-20x4        | cmd 38 0C 93; data 41 42; cmd D4; data 43     | .{19}A/.{20}/B.{19}/C.{19}
            hd44780-40x2        | cmd 38 0C A7; data 41 42                      | .{39}A/B.{39}
            hd44780-40x4        | select 1 2; cmd 38 0C; select 2; cmd C1; data 41 | .{40}/.{40}/.{40}/.A.{38}
            s4562-12x2          | cmd 30 01; wait 3ms; cmd 0C 90; data 41 03    | .{12}/A␃.{10}
            """)
    void eachRowIsALine(String module, String trace, String rows) throws IOException {
        Path file = folder.resolve("screen.txt");

        Product.pipe(trace.replace(';', '\n'), "replay", "-", "--module", module, "--out", file);

        assertThat(Files.readString(file)).matches(rows.replace('.', ' ').replace('/', '\n') + "\n");
    }

    @ParameterizedTest
    @CsvSource({
        "'Hi              \n                \n', 0",
        "'\uFEFFHi\r\n', 0",
        "'Ho\n', 1",
        "' Hi\n', 1",
        "'Hi\n\nx\n', 1",
        "'', 2"
    })
    void expectComparesRows(String expected, int status) throws IOException {
        Path file = Files.writeString(folder.resolve("expected.txt"), expected);

        assertThat(Product.pipe("cmd 38 0C\ndata 48 69", "replay", "-", "--module", "hd44780-16x2", "--expect", file)
                        .status())
                .isEqualTo(status);
    }

    @Test
    void aGraphicDisplayHasNoText() {
        Path file = folder.resolve("screen.txt");

        Product.Run run = Product.pipe("cmd AF", "replay", "-", "--module", "ssd1306-128x64", "--out", file);

        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains("character");
        assertThat(file).doesNotExist();
    }
}
