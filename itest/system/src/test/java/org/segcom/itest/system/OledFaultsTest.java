package org.segcom.itest.system;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.segcom.api.finding.Finding;
import org.segcom.api.session.SessionOptions;

/** One change to right traffic makes a common fault of a grey or colour OLED, which is then named first. */
class OledFaultsTest {
    private static final Map<String, String> RIGHT = Map.of(
            "ssd1331-96x64",
            "cmd AE AD 8E A0 72 A4 15 00 5F 75 00 3F; data 18*12288; cmd AF",
            "ssd1351-128x128",
            "cmd FD; data B1; cmd A2; data 00; cmd A0; data 74; cmd A6 15; data 00 7F; cmd 75; data 00 7F; cmd 5C;"
                    + " data 18*32768; cmd AF",
            "ssd1351-128x96",
            "cmd FD; data B1; cmd A2; data 00; cmd A0; data 74; cmd A1; data 60; cmd 75; data 00 5F; cmd 5C;"
                    + " data 18*24576; cmd AF",
            "ssd1322-256x64",
            "cmd FD; data 12; cmd CA; data 3F; cmd A0; data 14 11; cmd A6 15; data 1C 5B; cmd 75; data 00 3F; cmd 5C;"
                    + " data 88*8192; cmd AF",
            "ssd1327-96x96",
            "cmd A8 5F A2 20 A0 55 A4 15 08 37 75 00 5F; data 00*96 0F*96 FF*96 F0*96 00*4224; cmd AF");

    @ParameterizedTest
    @ValueSource(strings = {"ssd1331-96x64", "ssd1351-128x128", "ssd1351-128x96", "ssd1322-256x64", "ssd1327-96x96"})
    void rightTrafficHasNoFinding(String module) {
        assertThat(findings(module, RIGHT.get(module))).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ssd1331-96x64   | A0 72           | A0 76                 | red-blue-exchanged        | send A0 72
            ssd1351-128x128 | data 74         | data 70               | red-blue-exchanged        | send A0 74
            ssd1331-96x64   | A4              | A7                    | negative-picture          | send A4
            ssd1322-256x64  | A6              | A7                    | negative-picture          | send A6
            ssd1351-128x128 | A6              | A4                    | all-unlit                 | A6 shows
            ssd1322-256x64  | 1C 5B           | 00 3F                 | window-misses-glass       | 15 1C 5B
            ssd1322-256x64  | 1C 5B           | 00 77                 | window-misses-glass       | 15 1C 5B
            ssd1327-96x96   | 08 37           | 00 2F                 | window-misses-glass       | 15 08 37
            ssd1351-128x96  | data 60         | data 00               | window-misses-glass       | A1 60
            ssd1331-96x64   | A0 72           | A0 B2                 | pixel-format-mismatch     | send A0 72
            ssd1331-96x64   | 18*12288        | 18*6144               | pixel-format-mismatch     | send A0 32
            ssd1351-128x128 | 18*32768        | 18*49152              | pixel-format-mismatch     | send A0 B4
            ssd1322-256x64  | 1C 5B           | 1C 5C                 | window-width-mismatch     | 15 1C 5B
            ssd1351-128x96  | 00 5F           | 00 4F                 | window-overrun            | 75 00 4F
            ssd1351-128x128 | 15; data 00 7F  | 15; data 00 80        | window-end-wraps          | 7F
            ssd1331-96x64   | cmd AF          | wait 1ms              | still-asleep              | send AF
            ssd1322-256x64  | cmd AF          | wait 1ms              | still-asleep              | send AF
            ssd1322-256x64  | data 12         | data 16               | access-while-locked       | FD 16
            ssd1351-128x128 | data B1         | data 12               | access-while-locked       | FD B1
            ssd1351-128x128 | cmd A2; data 00 | wait 1ms              | com-layout-does-not-fit-glass | A2 00
            ssd1351-128x128 | data 74         | cmd 74                | parameter-sent-as-command | A0 (D/C) low
            ssd1331-96x64   | A0 72           | A0; data 72; cmd      | command-cut-short         | A0 (D/C) low
            ssd1322-256x64  | cmd 5C          | wait 1ms              | ram-not-opened            | 5C
            ssd1331-96x64   | A0 72           | A0 52                 | com-layout-does-not-fit-glass | wired for A0 72
            ssd1322-256x64  | 14 11           | 14 01                 | com-layout-does-not-fit-glass | A0 14 11
            ssd1322-256x64  | data 3F         | data 7F               | com-layout-does-not-fit-glass | CA 3F
            ssd1327-96x96   | A2 20           | A2 00                 | com-layout-does-not-fit-glass | needs A2 20
            ssd1327-96x96   | A0 55           | A0 57                 | nibble-order              | send A0 55
            """)
    void faultIsNamedFirst(String module, String right, String wrong, String rule, String change) {
        Finding first =
                findings(module, RIGHT.get(module).replace(right, wrong)).get(0);

        assertThat(first.rule().id()).isEqualTo(rule);
        assertThat(first.message()).contains(change);
    }

    /** Adafruit's early library leaves each window open to the corner. */
    @Test
    void dotInAnOpenWindowIsInNoOtherDepth() {
        assertThat(findings("ssd1331-96x64", "cmd AD 8E A0 72 25 00 00 5F 3F AF 15 5E 5F 75 3F 3F; data FF FF"))
                .isEmpty();
    }

    private static List<Finding> findings(String module, String steps) {
        return Product.replay(SessionOptions.of(module).withoutDriverCheck(), steps.replace(';', '\n'))
                .findings();
    }
}
