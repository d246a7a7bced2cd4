package org.segcom.chip.st7525.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.segcom.api.panel.Glass;
import org.segcom.api.panel.LcdModule;
import org.segcom.chiptest.Bench;

/** Each rule, on traffic that breaks it and on traffic that only just keeps it. */
class St7525RulesTest {
    @ParameterizedTest(name = "{1}")
    @CsvSource(delimiter = '|', textBlock = """
            warning | page-out-of-range  | cmd B9                            | cmd B8
            warning | write-lost         | cmd 1C 00; data 00                | cmd 1C 00 1B 0F; data 00
            warning | unlisted-command   | cmd E7                            | cmd E8
            warning | command-cut-short  | cmd 81; data 00; cmd 70           | cmd 81 70; data 00
            warning | test-command       | cmd F0 00                         | cmd 81 F0
            warning | com-end-reserved   | cmd F1 07                         | cmd F1 08
            warning | partial-range      | cmd F2 08 F3 10 85 AF             | cmd F2 08 F3 11 85 AF
            warning | partial-range      | cmd 85 AF F1 3E                   | cmd 85 F1 3E F3 3E AF
            warning | partial-range      | cmd AF F3 08 85                   | cmd AF F3 08 84
            warning | vop-too-high       | cmd AF 81 EB                      | cmd AF 81 EA
            warning | vop-too-high       | cmd 81 EB AF                      | cmd 81 EB 81 EA AF
            warning | vop-too-high       | cmd EA 81 F0 AF EB                | cmd EA 81 F0 AF
            info    | vg-range           | cmd 81 31 AF                      | cmd 81 32 AF
            info    | vg-range           | cmd EA 81 F6 AF                   | cmd EA 81 F5 AF
            info    | writes-pile-up     | cmd 88; data 00*193               | cmd 88; data 00*192; cmd 10 00; data 00
            info    | writes-pile-up     | cmd 8A; data 00*9                 | cmd 8A; data 00*8; cmd B0; data 00
            info    | columns-lost       | cmd 04; data FF*192; cmd B1 10    | cmd 00; data FF*192; cmd B1 10
            info    | columns-lost       | cmd 04; data FF*1536              | cmd 04; data FF*188
            info    | start-line-shift   | cmd 41                            | cmd 41 42
            info    | ignored-bits       | cmd F1 7F                         | cmd F1 3F
            info    | ignored-bits       | cmd B8; data 03                   | cmd B8; data 01
            info    | parameter-missing  | cmd F2                            | cmd F2 00
            info    | all-lit            | cmd AF A5                         | cmd AF A5 A4
            info    | dummy-read-missing | cmd 00; read 1; data 00           | cmd 00; read 2; data 00
            info    | dummy-read-missing | cmd 00; read 1                    | cmd 00; read 2
            """)
    void ruleIsFoundOnlyPastItsLimit(String severity, String rule, String breaking, String legal) {
        assertThat(filled().run(breaking).findings()).singleElement().asString().startsWith(severity + " " + rule);
        assertThat(filled().run(legal).findings()).isEmpty();
    }

    @Test
    void readsMustSuitTheBusOnceItIsKnown() {
        assertThat(filled().on("8080").cmd("FE").rules()).containsExactly("read-on-wrong-bus");
        assertThat(filled().on("i2c").cmd("FF").rules()).containsExactly("read-on-wrong-bus");
        assertThat(filled().on("spi").cmd("FE FF").rules()).isEmpty();
        assertThat(filled().cmd("FE FF").rules()).isEmpty();
        Bench i2c = filled().on("i2c");
        assertThat(i2c.status()).isEqualTo("10");
        assertThat(i2c.rules()).containsExactly("read-on-wrong-bus");
    }

    @Test
    void displayOnBeforeAnyDataIsAHintUnlessTheCaptureBeganLate() {
        assertThat(bench().cmd("AF").data("00").rules()).containsExactly("power-up-order");
        assertThat(bench().beganLate().cmd("AF").data("00").rules()).isEmpty();
    }

    @Test
    void mxLosesColumnsOnANarrowerGlass() {
        LcdModule narrow = new LcdModule(
                "narrow",
                "",
                List.of(new LcdModule.Slot("st7525", Map.of(), 0)),
                Glass.of(128, 64),
                65,
                0,
                List.of(new LcdModule.Bond(0, 0, 128, 64, 0, 0, 0, 0)));
        assertThat(Bench.of(new St7525(), narrow, 0).cmd("C2").data("FF*128").findings())
                .singleElement()
                .asString()
                .contains("columns-lost", "64 columns");
        assertThat(Bench.of(new St7525(), narrow, 0).cmd("C2 14").data("FF*128").findings())
                .isEmpty();
    }

    private static Bench bench() {
        return Bench.of(new St7525(), "st7525-192x64");
    }

    private static Bench filled() {
        return bench().data("00*1536").cmd("10 00");
    }
}
