package org.segcom.chip.max7219.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.segcom.api.controller.Chip;
import org.segcom.api.panel.Drive;
import org.segcom.chiptest.Bench;
import org.segcom.chiptest.ChipContract;

class Max7219Test extends ChipContract {
    private static final Max7219 CHIP = new Max7219();
    private static final String START_UP = "0B 07 0C 01 ";

    private final Bench matrix = Bench.of(CHIP, "max7219-8x8");
    private final Bench digits = Bench.of(CHIP, "max7219-8x1");

    @Override
    protected Chip chip() {
        return CHIP;
    }

    /** Table 5. Bits 4 to 6 do not count, and bit 7 is the point. */
    @ParameterizedTest
    @CsvSource({
        "00, abcdef", "01, bc", "02, abdeg", "03, abcdg", "04, bcfg", "05, acdfg", "06, acdefg", "07, abc",
                "08, abcdefg",
        "09, abcdfg", "0A, g", "0B, adefg", "0C, bcefg", "0D, def", "0E, abefg", "0F, ''", "31, bc", "8A, .g"
    })
    void decodesCodeB(String value, String segments) {
        assertEquals(segments, lit(digits.cmd(START_UP + "09 01 01 " + value), 0));
    }

    /** Tables 4 and 6. */
    @Test
    void decodesOnlyTheDigitsThatTheModeSelects() {
        digits.cmd(START_UP + "09 0F 04 01 05 01 06 C0");

        assertEquals(List.of("bc", "g", ".a"), List.of(lit(digits, 3), lit(digits, 4), lit(digits, 5)));
    }

    @Test
    void powersUpInShutdownWithOneDigitScanned() {
        matrix.cmd("01 01 02 01");
        assertEquals(List.of(), matrix.darkDots());
        assertEquals(List.of("shutdown", "scan-limit-low"), matrix.rules());
        assertEquals(1 / 32.0, matrix.drive().brightness());

        assertEquals(List.of("0,0"), matrix.cmd("0C 01").darkDots());
        assertEquals(List.of("0,0", "1,0"), matrix.cmd("0B 01").darkDots());
        assertEquals(List.of(), matrix.rules());
    }

    @Test
    void displayTestOverridesEveryRegisterAndAltersNone() {
        matrix.cmd("03 80 0F 01");
        assertEquals(64, matrix.darkDots().size());
        assertEquals(31 / 32.0, matrix.drive().brightness());

        assertEquals(List.of("2,7"), matrix.cmd("0F 00 " + START_UP).darkDots());
    }

    @Test
    void takesAWordAsCommandsOrDataAndIgnoresItsTopFourBits() {
        matrix.data(START_UP + "01 01").cmd("02").data("02").cmd("F3 04 00 FF 0D 05 0E 06");

        assertEquals(List.of("0,0", "1,1", "2,2"), matrix.darkDots());
        assertEquals(List.of("ignored-bits", "unlisted-command"), matrix.rules());
    }

    @Test
    void aLateCaptureIsScannedWholeAndDecodedByItsValues() {
        digits.beganLate().cmd("01 02 08 07").model().assumeDisplayOn();
        assertEquals(List.of("abdeg", "abc"), List.of(lit(digits, 0), lit(digits, 7)));
        assertEquals(1, digits.assumptions().size());

        assertEquals("f", lit(digits.cmd("08 70"), 0));
        assertEquals(List.of(), digits.rules());
    }

    @Test
    void hasTheLimitsOfItsTimingTable() {
        assertEquals(
                List.of("tCP=100", "tCH=50", "tCL=50", "tCSH=0", "tDS=25", "tDH=0", "tLDCK=50", "tCSW=50"),
                matrix.on("max7219").limits(5));
    }

    private static String lit(Bench bench, int digit) {
        Drive drive = bench.drive();
        return IntStream.range(0, 8)
                .filter(index -> drive.rowOf(digit) == digit && drive.isDark(7 - index, digit))
                .mapToObj(index -> ".abcdefg".substring(index, index + 1))
                .collect(Collectors.joining());
    }
}
