package org.segcom.chip.s4562.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.segcom.api.InputException;
import org.segcom.api.capture.Source;
import org.segcom.chipkit.character.Font;
import org.segcom.chiptest.Bench;

class FontTest {
    private static final String ROM = """
            segcom-rom 1  # 5 × 7

            codes 41    b0
                  X.... .....
                  ..... .....
                  ..... .....
                  ..... .....
                  ..... .....
                  ..... .....
                  ..... ....x""";

    @Test
    void builtInGlyphsAreDistinctAndOnlySpaceIsBlank() {
        List<List<Integer>> glyphs = IntStream.rangeClosed(0x20, 0x7F)
                .mapToObj(code -> glyph(S4562.FONT, code))
                .toList();
        assertThat(glyphs).doesNotHaveDuplicates().allMatch(rows -> rows.get(7) == 0);
        assertThat(glyphs.get(0)).containsOnly(0);
        assertThat(glyph(S4562.FONT, 0x10)).isEqualTo(glyph(S4562.FONT, 0xFF));
    }

    @Test
    void fileReplacesOnlyTheGlyphsThatItDraws() {
        Bench bench = Bench.of(new S4562(), "s4562-12x4").withFile("rom", Source.of("my.rom", ROM));
        assertThat(bench.cmd("0C").data("41 B0").darkDots()).containsExactly("0,0", "9,6");
        assertThat(glyph(S4562.FONT.with(Source.of("my.rom", ROM)), 'B')).isEqualTo(glyph(S4562.FONT, 'B'));
    }

    @ParameterizedTest
    @CsvSource({
        "UTF-8, true",
        "UTF-16LE, true",
        "UTF-16BE, true",
        "UTF-16LE, false",
        "UTF-16BE, false",
        "ISO-8859-1, false"
    })
    void fileMayBeSavedAnyWay(String charset, boolean byteOrderMark) {
        String text =
                (byteOrderMark ? "\uFEFF" : "") + ROM.replace("\n", "\r\n").replace("      ", "\t");
        Font font =
                S4562.FONT.with(Source.of("my.rom", new ByteArrayInputStream(text.getBytes(Charset.forName(charset)))));
        assertThat(glyph(font, 0xB0)).containsExactly(0, 0, 0, 0, 0, 0, 1, 0);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            segcom-rom 1 | font         | line 1: a ROM file must begin with the line 'segcom-rom 1'
            segcom-rom 1 | segcom-rom 2 | line 1: format version '2' is not known
            b0           | 0F           | line 3: '0F' is not a ROM code
            b0           | 100          | line 3: '100' is not a ROM code
            b0           | 41           | line 3: code 41 is given twice
            codes        | glyphs       | line 3: expected 'codes'
            X....        | X.....       | line 4: 'X.....' is not a row of a glyph
            X....        | 10000        | line 4: '10000' is not a row of a glyph
            X....        | ""           | line 4: this row draws 1 glyphs, but line 3 names 2
            X....        | "#...."      | line 10: the glyphs from line 3 have 6 rows, not 7; draw dark dots as X
            """)
    void faultsAreNamedWithTheirLine(String good, String bad, String message) {
        assertThatThrownBy(() -> S4562.FONT.with(Source.of("my.rom", ROM.replace(good, bad))))
                .isInstanceOf(InputException.class)
                .hasMessageStartingWith("my.rom: " + message);
    }

    @Test
    void absentAndHugeFilesAreRefused(@TempDir Path folder) {
        assertThatThrownBy(() -> S4562.FONT.with(Source.of("my.rom", folder.resolve("absent"))))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("my.rom");
        assertThatThrownBy(() -> S4562.FONT.with(Source.of("my.rom", " ".repeat(2 << 20))))
                .hasMessageContaining("1 MiB");
    }

    private static List<Integer> glyph(Font font, int code) {
        return IntStream.range(0, 8).mapToObj(row -> font.row(code, row)).toList();
    }
}
