package org.segcom.panel.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.segcom.api.InputException;
import org.segcom.api.capture.Source;
import org.segcom.api.panel.Glass;
import org.segcom.api.panel.LcdModule;
import org.segcom.api.panel.LcdModule.Bond;
import org.segcom.api.panel.LcdModule.Slot;
import org.segcom.api.panel.ModuleFiles;

class TextModuleFilesTest {
    private static final String FULL = """
            # Every key.
            format = 1
            id = scale
            description = Waage #2, green
            chip = left M/S=1 TEST=0 follows 2
            chip = right follows 2   # the master
            size = 20 x 9
            character = 5 x 8
            icon-row = yes
            background = #2040D0 # blue
            ink = F0F0FF
            duty = 1/17
            clock = 18.5 kHz
            bond = x 0-9
            bond = x 10-19, y 0-8, seg 5-14 of chip 2, com 8-16 of chip 2
            """;
    private static final LcdModule FULL_MODULE = new LcdModule(
            "scale",
            "Waage #2, green",
            List.of(new Slot("left", Map.of("M/S", true, "TEST", false), 1), new Slot("right", Map.of(), 1)),
            new Glass(20, 9, 5, 8, true, 0x2040D0, 0xF0F0FF),
            17,
            18_500,
            List.of(new Bond(0, 0, 10, 9, 0, 0, 0, 0), new Bond(10, 0, 10, 9, 1, 5, 1, 8)));

    private final ModuleFiles files = new TextModuleFiles();

    @Test
    void aBiasAndIconsOnTopAreReadAndWritten() {
        LcdModule module =
                files.read(Source.of("own.module", "format = 1\nchip = x\nsize = 8 x 9\nicon-row = Top\nbias = 1/6.7"));

        assertThat(module.bias()).isEqualTo(6.7);
        assertThat(module.glass()).isEqualTo(Glass.of(8, 9).withIconsOnTop());
        assertThat(files.write(module)).contains("icon-row = top\n", "bias = 1/6.7\n");
    }

    @Test
    void threeLinesAreEnough() {
        LcdModule module = files.read(Source.of("boards/My Meter.module", "format = 1\nchip = abc\nsize = 128x32"));

        assertThat(module)
                .isEqualTo(new LcdModule(
                        "my-meter",
                        "128 x 32 dots on abc",
                        List.of(new Slot("abc", Map.of(), 0)),
                        Glass.of(128, 32),
                        32,
                        0,
                        List.of(new Bond(0, 0, 128, 32, 0, 0, 0, 0))));
    }

    @Test
    void readsEveryKey() {
        assertThat(read(FULL)).isEqualTo(FULL_MODULE);
    }

    @Test
    void theExamplesOfTheManualMeanWhatItSays() throws IOException {
        String page = Files.readString(Path.of(System.getProperty("segcom.root"), "docs", "module-files.md"));
        List<LcdModule> examples = Pattern.compile("(?s)```ini(.*?)```")
                .matcher(page)
                .results()
                .map(block -> read(block.group(1)))
                .toList();

        assertThat(examples).hasSize(3);
        assertThat(examples.get(0).bonds()).containsExactly(new Bond(0, 0, 128, 32, 0, 0, 0, 0));
        assertThat(examples.get(1).duty()).isEqualTo(32);
        assertThat(examples.get(1).bonds())
                .contains(
                        new Bond(0, 16, 61, 16, 0, 0, 1, 16),
                        new Bond(61, 0, 1, 16, 1, 60, 0, 0),
                        new Bond(121, 16, 1, 16, 1, 0, 1, 16));
        assertThat(examples.get(2).bonds()).contains(new Bond(63, 0, 1, 1, 0, 0, 0, 95));
    }

    @Test
    void readsWhatItWrites() {
        assertThat(read(files.write(FULL_MODULE))).isEqualTo(FULL_MODULE);
    }

    @ParameterizedTest
    @CsvSource({
        "UTF-8, true",
        "UTF-16LE, true",
        "UTF-16BE, true",
        "UTF-16LE, false",
        "UTF-16BE, false",
        "windows-1252, false"
    })
    void readsTheFileHoweverItWasSaved(String charset, boolean marked) {
        String saved =
                (marked ? "\uFEFF" : "") + FULL.strip().replace("\n", " \r\n").replace(" = ", "\t=\u00A0");
        InputStream bytes = new ByteArrayInputStream(saved.getBytes(Charset.forName(charset)));

        assertThat(files.read(Source.of("a.module", bytes))).isEqualTo(FULL_MODULE);
    }

    @ParameterizedTest
    @CsvSource({"UTF-8", "UTF-16LE"})
    void aShortFileKeepsItsOneWordBeyondAscii(Charset charset) {
        byte[] bytes = "format=1\nchip=a\nsize=1x1\ndescription=Größe".getBytes(charset);

        assertThat(files.read(Source.of("a.module", new ByteArrayInputStream(bytes)))
                        .description())
                .isEqualTo("Größe");
    }

    @Test
    void letterCaseMattersOnlyInTheDescription() {
        for (String text : List.of(FULL.toUpperCase(Locale.ROOT), FULL.toLowerCase(Locale.ROOT))) {
            assertThat(read(text))
                    .usingRecursiveComparison()
                    .ignoringFields("description")
                    .isEqualTo(FULL_MODULE);
        }
    }

    @Test
    void aTransposedBondPairsSegmentsWithRows() {
        LcdModule module = read("format = 1\nchip = abc\nsize = 2 x 1\nbond = Transposed, com 5-4");

        assertThat(module.bonds()).containsExactly(new Bond(0, 0, 1, 1, 0, 0, 0, 5), new Bond(1, 0, 1, 1, 0, 0, 0, 4));
        assertThat(read(files.write(module))).isEqualTo(module);
    }

    @Test
    void linesMayRunBackwardsOrInterleave() {
        LcdModule module = read("""
                format = 1
                chip = abc
                size = 2 x 4
                bond = y 0-2 step 2, com 0-1
                bond = y 1-3 step 2, COM9-COM8
                """);

        assertThat(module.bonds())
                .containsExactly(
                        new Bond(0, 0, 2, 1, 0, 0, 0, 0),
                        new Bond(0, 2, 2, 1, 0, 0, 0, 1),
                        new Bond(0, 1, 2, 1, 0, 0, 0, 9),
                        new Bond(0, 3, 2, 1, 0, 0, 0, 8));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            colour = red                  | line 4: unknown key 'colour'; the keys are format, id,
            size 8 x 8                    | line 4: expected 'key = value', not 'size 8 x 8'
            size = 8 x 8                  | line 4: 'size' was already set on line 3
            bond = transposed, com 0      | line 4: the columns number 16, but the commons 1
            id = a/b                      | line 4: an id is up to 64
            duty = 1/0                    | line 4: the N of a duty of 1/N must be from 1 to 1024, not '0'
            duty = 99999999999999999999   | line 4: the N of a duty of 1/N must be from 1 to 1024
            clock = 18                    | line 4: cannot read '18'; write it like 'clock = 18 kHz'
            clock = 1,500 Hz              | line 4: cannot read '1,500 Hz'
            clock = 0 Hz                  | line 4: the clock must be from 1 Hz
            ink = green                   | line 4: cannot read 'green'
            character = 17 x 8            | line 4: a character's width must be from 0 to 16, not '17'
            chip = abc                    | line 4: the file ends with no 'bond'
            chip = abc A=2                | line 4: cannot read 'A=2'
            chip = abc A=1 a=0            | line 4: 'a=0' repeats an earlier setting
            chip = abc follows 3          | line 4: the chip to follow must be from 1 to 2, not '3'
            chip = a;chip = b follows 2   | line 5: it follows chip 2, which itself follows another
            bond =                        | line 4: cannot read ''
            bond = x 0-16                 | line 4: on a glass of 16 x 8 dots, x must be from 0 to 15, not '16'
            bond = y 8                    | line 4: on a glass of 16 x 8 dots, y must be from 0 to 7, not '8'
            bond = x 0-8;bond = x 8-15    | line 5: dot 8,0 is already bonded on line 4
            bond = seg 0-14               | line 4: the columns number 16, but the segments 15
            bond = com 3                  | line 4: the rows number 8, but the commons 1
            bond = x 0-5 step 2           | line 4: steps of 2 from x 0 do not end at 5
            bond = x 0, x 1               | line 4: 'x' is given twice
            bond = x 0 of chip 1          | line 4: 'of chip' goes after seg or com
            bond = seg 0-15 of chip 2     | line 4: the chip must be 1, not '2'
            bond = x 0-3, row 2           | line 4: cannot read 'row 2'
            """)
    void namesTheLineAndTheCause(String lines, String message) {
        assertRefused("format = 1\nchip = abc\nsize = 16 x 8\n" + lines.replace(';', '\n'), message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            "# nothing"                          | the module file is empty
            chip = abc                           | line 1: a module file must begin with 'format = 1'
            format = 2;hologram = yes            | line 1: format 2 needs a newer segcom
            format = 1;size = 8 x 8              | line 2: the file ends with no 'chip'
            format = 1;chip = abc                | line 2: the file ends with no 'size'
            format = 1;chip = a;size = 1025 x 1  | line 3: the width must be from 1 to 1024, not '1025'
            """)
    void refusesAnIncompleteOrNewerFile(String lines, String message) {
        assertRefused(lines.replace(';', '\n'), message);
    }

    @Test
    void statesItsLimits() {
        assertRefused("#".repeat(3 << 20), "a module file may be at most 2 MiB");
        assertRefused("format = 1\nid = " + "x".repeat(1000), "line 2: the line is beyond the limit of 1000");
        assertRefused("format = 1\n" + "chip = a\n".repeat(9), "line 10: a module may have at most 8 chips");
        assertRefused(
                "format = 1\nchip = a\nsize = 200x200\n"
                        + IntStream.range(0, 16_385)
                                .mapToObj(dot -> "bond = x %d, y %d\n".formatted(dot % 200, dot / 200))
                                .collect(Collectors.joining()),
                "line 16388: the file has more than the limit of 16384 bond lines");
    }

    @Test
    void controlCharactersDoNotReachMessages() {
        assertRefused("format = 1\n\u001B[2J = 1", "line 2: unknown key '\\u001b[2J'");
    }

    @Test
    void namesAMissingFile(@TempDir Path folder) {
        assertThatThrownBy(() -> files.read(Source.of("a.module", folder.resolve("a.module"))))
                .hasMessage("a.module: there is no such module file");
    }

    private void assertRefused(String text, String message) {
        assertThatThrownBy(() -> read(text))
                .isInstanceOf(InputException.class)
                .hasMessageStartingWith("a.module: " + message);
    }

    private LcdModule read(String text) {
        return files.read(Source.of("a.module", text));
    }
}
