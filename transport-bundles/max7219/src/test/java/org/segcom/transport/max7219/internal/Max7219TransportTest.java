package org.segcom.transport.max7219.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.segcom.api.bus.BusProfile;
import org.segcom.api.bus.Interval;
import org.segcom.api.bus.Resolution;
import org.segcom.api.transport.Link;
import org.segcom.transport.testing.DecoderOutput;
import org.segcom.transport.testing.TransportContract;
import org.segcom.transport.testing.Waveform;

class Max7219TransportTest extends TransportContract {
    private static final BusProfile PROFILE = profile(
                    "max7219",
                    Map.of(
                            Interval.CLOCK_PERIOD, 100,
                            Interval.CLOCK_HIGH, 50,
                            Interval.CLOCK_LOW, 50,
                            Interval.DATA_SETUP, 25,
                            Interval.WRITE_IDLE, 50,
                            Interval.SELECT_IDLE, 50))
            .writeOnly();

    Max7219TransportTest() {
        super(
                new Max7219Transport(),
                PROFILE,
                2,
                "cmd 0C @3, cmd 01 @3, cmd 01 @2, data 3C @2, cmd 08, data 81, cmd 0A, cmd 07");
    }

    /** The example of the section No-Op Register. */
    @Test
    void theFirstWordOfALoadReachesTheLastChip() {
        DecoderOutput output = decode(loads("0155 0000 0000 0000"), 4, Map.of());

        assertThat(output.cycles()).isEqualTo("cmd 01 @8, data 55 @8");
        assertThat(output.hints()).isEmpty();
    }

    @Test
    void aLoadOfAnyLengthLatchesTheLastSixteenBits() {
        DecoderOutput output = decode(loads("0901", "0B07", "0A03", "0C01", "05", "0A060B", ""), 1, Map.of());

        assertThat(output.cycles()).endsWith("cmd 01, data 05, cmd 06, data 0B, cmd 06, data 0B");
        assertThat(output.hints()).containsOnlyKeys("load-length", "load-empty");
        assertThat(output.hints().get("load-length")).contains("has 8 bits and not 16", "has 24 bits and not 16");
    }

    @Test
    void aDriverForTooFewChipsPushesItsWordsOnToTheRest() {
        DecoderOutput output = decode(loads("0111", "0222"), 2, Map.of());

        assertThat(output.cycles()).isEqualTo("cmd 01, data 11, cmd 01 @2, data 11 @2, cmd 02, data 22");
        assertThat(output.hints().get("chain-length")).contains("sends 1 word a load", "the module has 2");
    }

    @Test
    void aModuleCanStandForAnyPartOfALongerChain() {
        Waveform twelve = loads("010C 010B 010A 0109 0108 0107 0106 0105 0104 0103 0102 0101");

        assertThat(decode(twelve, 8, Map.of()).hints().get("chain-length")).contains("12 words", "FIRST=9");
        DecoderOutput part = decode(twelve, 2, Map.of("FIRST", "9"));
        assertThat(part.cycles()).isEqualTo("cmd 01 @2, data 0A @2, cmd 01, data 09");
        assertThat(part.hints()).isEmpty();
        assertThatThrownBy(() -> decode(twelve, 2, Map.of("FIRST", "0"))).hasMessageContaining("from 1 to 255");
    }

    /** As u8g2 starts one chip. */
    @Test
    void aSettingMayBeRepeatedForMoreChipsThanThereAre() {
        String[] words = {"0F00 0F00 0F00 0F00", "0B07 0B07 0B07 0B07", "0C01 0C01 0C01 0C01", "0118"};

        assertThat(decode(loads(words), 1, Map.of()).hints()).isEmpty();
    }

    @Test
    void aSelectAroundEachByteIsNamed() {
        assertThat(decode(loads("0C", "01", "0B", "07"), 1, Map.of()).hints().get("load-length"))
                .startsWith("LOAD rises after every byte");
    }

    @Test
    void bitsAreShiftedWhileLoadIsHigh() {
        Waveform pulsed =
                idle().shift("CLK", "DIN", bits("0C01")).after(100, "CS=0").after(100, "CS=1");
        DecoderOutput output = pulsed.decode(PROFILE);

        assertThat(output.cycles()).isEqualTo("cmd 0C, cmd 01");
        assertThat(output.hints()).containsOnlyKeys("clocks-while-load-high");
    }

    @Test
    void anotherDeviceOnTheBusIsNeitherTimedNorReported() {
        Waveform shared = load(loads("0C01").after(1, "CLK=0").after(1, "CLK=1").shift("CLK", "DIN", "1011"), "0A05");
        DecoderOutput output = shared.shift("CLK", "DIN", bits("FFFF")).decode(PROFILE);

        assertThat(output.cycles()).isEqualTo("cmd 0C, cmd 01, cmd 0A, cmd 05");
        assertThat(output.hints()).isEmpty();
        assertThat(output.measured("CLOCK_LOW")).containsOnly(50L);
    }

    @Test
    void anInvertedLoadLeavesTheLastWordUnlatched() {
        Waveform inverted = waveform("CLK=0 DIN=0 CS=0");
        for (String word : List.of("0B07", "0C01", "0155")) {
            inverted.after(100, "CS=1").shift("CLK", "DIN", bits(word)).after(100, "CS=0");
        }
        DecoderOutput output = inverted.decode(PROFILE);

        assertThat(output.cycles()).isEqualTo("cmd 0B, cmd 07, cmd 0C, cmd 01");
        assertThat(output.hints()).containsOnlyKeys("bus-select-inverted");
    }

    @Test
    void loadMayRiseWithTheLastClock() {
        Waveform together = idle().after(100, "CS=0")
                .shift("CLK", "DIN", "0000 1100 0000 000")
                .after(50, "CLK=0 DIN=1")
                .after(50, "CLK=1 CS=1");

        assertThat(together.decode(PROFILE).cycles()).isEqualTo("cmd 0C, cmd 01");
    }

    @Test
    void aCaptureThatBeginsInALoadGivesTheWordsThatAreWhole() {
        Waveform late = waveform("CLK=0 DIN=0 CS=0")
                .shift("CLK", "DIN", "101" + bits("0155"))
                .after(50, "CS=1");
        DecoderOutput output = decode(late, 2, Map.of());

        assertThat(output.cycles()).isEqualTo("cmd 01, data 55");
        assertThat(output.hints()).isEmpty();
        assertThat(output.assumptions()).singleElement().asString().contains("19 bits");
    }

    @Test
    void theOrderOfTheBitsInEachByteCanBeReversed() {
        assertThat(decode(loads("3080"), 1, Map.of("ORDER", "lsb")).cycles()).isEqualTo("cmd 0C, cmd 01");
    }

    private Waveform idle() {
        return waveform("CLK=0 DIN=0 CS=1");
    }

    private Waveform loads(String... loads) {
        Waveform waveform = idle();
        List.of(loads).forEach(hex -> load(waveform, hex));
        return waveform;
    }

    private static Waveform load(Waveform waveform, String hex) {
        return waveform.after(100, "CS=0").shift("CLK", "DIN", bits(hex)).after(50, "CS=1");
    }

    private static String bits(String hex) {
        return hex.replace(" ", "")
                .chars()
                .mapToObj(digit ->
                        Integer.toBinaryString(16 + Character.digit(digit, 16)).substring(1))
                .collect(Collectors.joining());
    }

    private static DecoderOutput decode(Waveform waveform, int chips, Map<String, String> settings) {
        return waveform.decode(new Link(PROFILE, chips, 0b111, 0, Map.of(), Resolution.EXACT, settings, true));
    }
}
