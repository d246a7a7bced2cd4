package org.segcom.hostkit;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CsvRowTest {
    @ParameterizedTest
    @ValueSource(strings = {"-1.25", "+0.5", "  -3", "-.5", "-1e-3", "Hello", "T=21.5", "21°C 5Ω", "12:30", "1?.5", ""})
    void leavesNumbersAndOrdinaryTextAsTheyAre(String text) {
        assertThat(CsvRow.of(List.of(text))).isEqualTo(text);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"=1+1", "@x", "-Err", "+A1", "-1+1", "-1.2?", "-", "  =A1", "＝1", "'a", "1/2", "3-12-24", "(5)"})
    void marksAsTextWhatASpreadsheetWouldChange(String text) {
        assertThat(CsvRow.of(List.of(text))).isEqualTo("'" + text);
    }

    @Test
    void quotesAsRfc4180Does() {
        assertThat(CsvRow.of(List.of("a,b", "5\"", "one\ntwo", "\tx", "\n=1", "-1\n2")))
                .isEqualTo("\"a,b\",\"5\"\"\",\"one\ntwo\",\"'\tx\",\"'\n=1\",\"'-1\n2\"");
    }
}
