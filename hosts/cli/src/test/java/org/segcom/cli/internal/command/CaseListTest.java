package org.segcom.cli.internal.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.segcom.api.capture.Source;

class CaseListTest {
    private static final String LIST = "file\tmap\tnotes\nµ.sr\tA=1,B=2\t-\n";

    private static List<CaseList.Case> read(String text, String encoding) {
        return CaseList.read(Source.of("list", new ByteArrayInputStream(text.getBytes(Charset.forName(encoding)))))
                .cases();
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
    void aListFromASpreadsheetReadsAsACleanOne(String encoding) {
        List<CaseList.Case> clean = List.of(new CaseList.Case(2, "µ.sr", Map.of("file", "µ.sr", "map", "A=1,B=2")));

        assertThat(read(LIST, encoding)).isEqualTo(clean);
        assertThat(read("\uFEFFFile\tMap \tNotes\t\r\nµ.sr\t\"A=1,B=2\"\r\n\t\t\r\n# the end", encoding))
                .isEqualTo(clean);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            file,map;a,b   | line 1: the header
            file>file;a>b  | line 1: there are two
            file>map;->b   | line 2: it names no file
            file;a;b>c     | line 3: it has more cells
            file           | it lists no captures
            """)
    void aBadListIsRefused(String list, String message) {
        assertThatThrownBy(() -> read(list.replace(';', '\n').replace('>', '\t'), "UTF-8"))
                .hasMessageStartingWith("list: " + message);
    }

    @Test
    void aLegacyEncodingInTheNotesSpoilsNoRow() {
        assertThat(read("file\tnotes\na.sr\tGröße\n", "windows-1252").get(0).file())
                .isEqualTo("a.sr");
    }

    @Test
    void statesItsLimits() {
        assertThatThrownBy(() -> read("file" + "\tx".repeat(32), "UTF-8"))
                .hasMessage("list: line 1: a list may have at most 50000 captures and 32 columns");
        assertThatThrownBy(() -> read("file\n" + "a\n".repeat(50_001), "UTF-8"))
                .hasMessageStartingWith("list: line 50002: a list may have at most");
    }
}
