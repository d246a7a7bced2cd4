package org.segcom.transport.ht1621.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.segcom.api.bus.BusProfile;
import org.segcom.api.bus.Interval;
import org.segcom.api.bus.Resolution;
import org.segcom.api.transport.Link;
import org.segcom.transport.testing.DecoderOutput;
import org.segcom.transport.testing.TransportContract;
import org.segcom.transport.testing.Waveform;

class Ht1621TransportTest extends TransportContract {
    private static final BusProfile PROFILE = profile(
            "ht1621",
            Map.of(
                    Interval.CLOCK_HIGH, 1670,
                    Interval.CLOCK_LOW, 1670,
                    Interval.READ_PULSE, 3340,
                    Interval.READ_IDLE, 3340,
                    Interval.DATA_SETUP, 120,
                    Interval.DATA_HOLD, 120,
                    Interval.SELECT_SETUP, 100,
                    Interval.SELECT_HOLD, 100,
                    Interval.SELECT_IDLE, 250));

    Ht1621TransportTest() {
        super(
                new Ht1621Transport(),
                PROFILE,
                1,
                "cmd 29, cmd 01, cmd F5, cmd 02, data 0E, read 03, data 01, cmd F6, cmd 1F, read 08, cmd 03");
    }

    /** The first three are the datasheet's timing diagrams. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "100 00000001 0 00000011 1 | cmd 01, cmd 03                      |",
                "101 000110 1000           | cmd F5, cmd 06, data 01             |",
                "101 011111 1100 0001      | cmd F5, cmd 1F, data 03, data 08    |",
                "100 00101001 0 0000       | cmd 29                              | bits-left-over",
                "101 000000 1111 101       | cmd F5, cmd 00, data 0F             | bits-left-over",
                "100 00000011              | ''                                  | word-cut-short",
                "101 0000                  | ''                                  | word-cut-short",
                "101 000000 11             | cmd F5, cmd 00                      | word-cut-short",
                "0000 100 00000011 0       | ''                                  | mode-id-unknown",
                "100 11110101 0            | ''                                  | unlisted-command"
            })
    void cutsATransferIntoTheWordsOfItsMode(String bits, String cycles, @Nullable String hint) {
        DecoderOutput output = selected(bits).after(50, "CS=1").decode(PROFILE);

        assertThat(output.cycles()).isEqualTo(cycles);
        assertThat(output.hints().keySet()).containsExactlyElementsOf(hint == null ? List.of() : List.of(hint));
    }

    @ParameterizedTest
    @CsvSource({"100 00000011 0, cmd 03", "101 000001 1111, 'cmd F5, cmd 01, data 0F'", "1001 1011 0110 1011 01, ''"})
    void aTransferThatIsOpenAtTheStartCountsOnlyIfItLooksWhole(String bits, String cycles) {
        DecoderOutput output = waveform("CS=0 WR=0 DATA=0")
                .shift("WR", "DATA", bits)
                .after(50, "CS=1")
                .decode(PROFILE);

        assertThat(output.cycles()).isEqualTo(cycles);
        assertThat(output.hints()).isEmpty();
        assertThat(output.assumptions()).hasSize(cycles.isEmpty() ? 1 : 0);
    }

    @Test
    void theChipAnswersAHostThatDrivesThePinsFromD0On() {
        Waveform read = waveform("CS=1 WR=1 RD=1 DATA=1").after(50, "CS=0").shift("WR", "DATA", "110 000000");
        Link host = new Link(PROFILE, 1, 0b1111, 0, Map.of(), Resolution.EXACT, Map.of(), false);
        StringBuilder answer = new StringBuilder();
        for (int bit = 0; bit < 4; bit++) {
            answer.append(read.after(50, "RD=0").after(50, "RD=1").decode(host).driven());
        }

        assertThat(answer).hasToString("DATA=1DATA=0DATA=1DATA=0");
    }

    @Test
    void aReadWithoutRdIsSaidToBeUnseen() {
        assertThat(selected("110 000000").decode(PROFILE).assumptions())
                .containsExactly("Without RD, the reads are not seen.");
    }

    private Waveform selected(String bits) {
        return waveform("CS=1 WR=1 DATA=1").after(50, "CS=0").shift("WR", "DATA", bits);
    }
}
