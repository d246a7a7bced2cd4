package org.segcom.chipkit;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PictureOverhangTest {
    /** The glass shows columns 2 to 5 of 8. */
    @ParameterizedTest
    @CsvSource({"..XXXX.., 0", "...XXXX., 1", "XX.X...., 2", "..XXXXX., 0", "XXXXXXXX, 0", "........, 0"})
    void onlyAPictureThatWouldFitOverhangs(String ink, int columns) {
        Ram ram = new Ram("RAM", 0, 1, 8);
        assertThat(PictureOverhang.of(ram, cell -> ink.charAt(cell) == 'X' ? 1 : 0, cell -> cell >= 2 && cell <= 5))
                .isEqualTo(columns);
    }
}
