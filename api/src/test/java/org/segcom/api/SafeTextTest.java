package org.segcom.api;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.parallel.ResourceLock;
import org.junit.jupiter.api.parallel.Resources;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SafeTextTest {
    @ParameterizedTest
    @ValueSource(ints = {0, 0x07, 0x0D, 0x1B, 0x7F, 0x9B, 0x200B, 0x2028, 0x202E, 0x2066, 0xD800, 0xFEFF, 0xFFFF})
    void escapesWhatCommandsHidesOrReorders(int c) {
        assertThat(SafeText.lines("a" + (char) c + "b")).isEqualTo("a\\u%04xb", c);
    }

    @Test
    void escapesACharacterBeyondSixteenBitsAsJsonDoes() {
        assertThat(SafeText.line(Character.toString(0xE0041))).isEqualTo("\\udb40\\udc41");
    }

    @Test
    void leavesTheTextOfAnyLanguage() {
        String text = "Größe 时钟 ｱ 😀 C:\\lcd <a href='x'>";
        assertThat(SafeText.line(text)).isEqualTo(text);
    }

    @Test
    void keepsLineFeedsAndTabsOnlyInTextOfSeveralLines() {
        assertThat(SafeText.lines("a\tb\n")).isEqualTo("a\tb\n");
        assertThat(SafeText.line("a\tb\n")).isEqualTo("a\\u0009b\\u000a");
    }

    @Test
    void cutsAQuotationBetweenCharacters() {
        assertThat(SafeText.quote("😀".repeat(40))).isEqualTo("'" + "😀".repeat(40) + "'");
        assertThat(SafeText.quote("😀".repeat(41))).isEqualTo("'" + "😀".repeat(40) + "...'");
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void aWordGetsDoubleQuotesUnlessAUnixShellWouldChangeItInThem() {
        assertThat(SafeText.shellWord("SCL=D2,SDA=D3")).isEqualTo("SCL=D2,SDA=D3");
        assertThat(SafeText.shellWord("SCL=Channel 0")).isEqualTo("\"SCL=Channel 0\"");
        assertThat(SafeText.shellWord("A0=it's $x")).isEqualTo("'A0=it'\\''s $x'");
    }

    @Test
    @ResourceLock(Resources.SYSTEM_PROPERTIES)
    void onWindowsAWordAlwaysGetsDoubleQuotes() {
        String system = System.setProperty("os.name", "Windows 11");
        try {
            assertThat(SafeText.shellWord("A0=!D/C $1")).isEqualTo("\"A0=!D/C $1\"");
            assertThat(SafeText.shellWord("C:\\my captures\\")).isEqualTo("\"C:\\my captures\\\\\"");
            assertThat(SafeText.shellWord("%PATH%")).doesNotContain("%PATH%");
        } finally {
            System.setProperty("os.name", system);
        }
    }
}
