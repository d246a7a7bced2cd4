package org.segcom.text;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TextFilesTest {
    /** Texts that mislead a statistical detector. */
    private static final List<String> TEXTS = List.of(
            "A\n",
            "Größe",
            "1 µs",
            "Time [µs],Größe,CS\n0,1,0\n",
            "\r\n\r\ncmd AF\r\n",
            "@@@@KKKK@@@@",
            "# \u001B$B \u001B(B \u001B$B\ncmd AF\n",
            "#一个最新的显示屏初始化序列\ncmd AF\n",
            "XX.XX\n".repeat(2000) + "text é\n");

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
    void readsEachEncodingWithAndWithoutItsMark(Charset charset) {
        for (String text : TEXTS) {
            assertThat(TextFiles.decode(text.getBytes(charset))).isEqualTo(text);
            assertThat(TextFiles.decode(("\uFEFF" + text).getBytes(charset))).isEqualTo(text);
        }
    }

    @Test
    void aLegacyEncodingLosesOnlyItsLettersBeyondAscii() {
        byte[] bytes = "Größe,Café|1 µs\n".getBytes(Charset.forName("windows-1252"));
        assertThat(TextFiles.decode(bytes)).isEqualTo("Gr\uFFFD\uFFFDe,Caf\uFFFD|1 \uFFFDs\n");
    }

    @Test
    void utf8ThatIsCutOffLosesOnlyItsLastCharacter() {
        byte[] bytes = "Größe €".getBytes(UTF_8);
        assertThat(TextFiles.decode(Arrays.copyOf(bytes, bytes.length - 1))).isEqualTo("Größe \uFFFD");
    }

    @Test
    void bytesThatAreNoTextAreLeftToTheParser() {
        assertThat(TextFiles.decode(new byte[0])).isEmpty();
        assertThat(TextFiles.decode(new byte[] {0, 'A', 0, 0})).isEqualTo("\0A\0\0");
    }
}
