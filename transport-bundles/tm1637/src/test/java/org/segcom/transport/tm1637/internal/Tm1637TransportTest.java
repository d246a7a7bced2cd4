package org.segcom.transport.tm1637.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.segcom.api.bus.BusProfile;
import org.segcom.api.bus.Interval;
import org.segcom.transport.testing.DecoderOutput;
import org.segcom.transport.testing.TransportContract;
import org.segcom.transport.testing.Waveform;

class Tm1637TransportTest extends TransportContract {
    private static final BusProfile PROFILE = profile(
            "tm1637",
            Map.of(
                    Interval.CLOCK_PERIOD, 2000,
                    Interval.CLOCK_HIGH, 400,
                    Interval.CLOCK_LOW, 400,
                    Interval.DATA_SETUP, 100,
                    Interval.DATA_HOLD, 100,
                    Interval.WRITE_IDLE, 1000,
                    Interval.CYCLE, 4000));

    private static final String UPDATE = "cmd 40, cmd C0, data 06, data DB, cmd 8F";

    Tm1637TransportTest() {
        super(new Tm1637Transport(), PROFILE, 1, UPDATE + ", cmd 42, read F7");
    }

    /**
     * The columns are the edges of a START, a bit, an acknowledge and a STOP. C and D raise a line, c and d lower it, b
     * puts the bit out, and letters that touch change together.
     */
    @ParameterizedTest(name = "{0}")
    @CsvSource(
            delimiter = '|',
            value = {
                "TM1637Display and ESPHome | d       | c b C | cd C c    | d C D   |",
                "Grove, with a chip        | C D d c | c b C | c D C d   | c d C D |",
                "Grove, with no chip       | C D d c | c b C | c D C     | c d C D | acknowledge-missing",
                "MicroPython, push-pull    | d c     | b C c | C c       | d C D   | acknowledge-driven-over",
                "one write to a port       | dc      | cb C  | cd C      | c C D   |",
                "a coarse capture          | dc      | c bC  | c dC      | c C D   |",
                "extra STOPs               | d D d   | c b C | c d C c   | C D c d C D |",
                "a STOP in the ninth clock | d       | c b C | c d C     | D       |",
                "no STOP                   | D C d   | c b C | c d C c   | c       |",
                "an extra clock            | d       | c b C | c d C c   | C c C D |"
            })
    void decodesTheEdgesOfEachKindOfHost(
            String host, String start, String bit, String acknowledge, String stop, @Nullable String hint) {
        Waveform waveform = waveform("CLK=1 DIO=1");
        for (int[] transfer : new int[][] {{0x40}, {0xC0, 0x06, 0xDB}, {0x8F}}) {
            edges(waveform, start, 0);
            for (int value : transfer) {
                IntStream.range(0, 8).forEach(index -> edges(waveform, bit, value >> index & 1));
                edges(waveform, acknowledge, 0);
            }
            edges(waveform, stop, 0);
        }
        DecoderOutput output = waveform.decode(PROFILE);

        assertThat(output.cycles()).isEqualTo(UPDATE);
        assertThat(output.hints().keySet()).containsExactlyElementsOf(hint == null ? List.of() : List.of(hint));
    }

    @Test
    void aStopDropsTheByteThatItInterrupts() {
        DecoderOutput output = bits("00000011 0 1111111").after(1000, "DIO=1").decode(PROFILE);

        assertThat(output.cycles()).isEqualTo("cmd C0");
        assertThat(output.hints().get("bus-byte-cut-short")).contains("after 7 of 8 bits");
    }

    @Test
    void anAcknowledgeIsNoStartInACaptureThatBeginsLate() {
        Waveform late = waveform("CLK=0 DIO=0").shift("CLK", "DIO", "0011 0 10101010 0 0");
        late.after(1000, "DIO=1").after(1000, "DIO=0").shift("CLK", "DIO", "11110001 0");

        assertThat(late.decode(PROFILE).cycles()).isEqualTo("cmd 8F");
    }

    /** The example under the table of key codes. */
    @Test
    void theKeysAreReadLowBitFirst() {
        assertThat(bits("01000010 0 11101111 0").decode(PROFILE).cycles()).isEqualTo("cmd 42, read F7");
    }

    @Test
    void theChipPullsDioLowFromTheEighthFallingClock() {
        Waveform eight = waveform("CLK=1 DIO=1").after(1000, "DIO=0").shift("CLK", "DIO", "11110001");

        assertThat(eight.decode(PROFILE).driven()).isEmpty();
        assertThat(eight.after(50, "CLK=0").decode(PROFILE).driven()).isEqualTo("DIO=0");
    }

    @Test
    void aLineThatIsLetGoCountsAsHigh() {
        Waveform open = waveform("CLK=x DIO=x").after(1000, "DIO=0");
        "11110001"
                .replace('1', 'x')
                .chars()
                .forEach(bit -> open.after(1000, "CLK=0 DIO=" + (char) bit).after(1000, "CLK=x"));

        assertThat(open.after(1000, "CLK=0").decode(PROFILE).cycles()).isEqualTo("cmd 8F");
    }

    /** Returns a START and some bits, up to the rising clock of a STOP. */
    private Waveform bits(String bits) {
        return waveform("CLK=1 DIO=1").after(1000, "DIO=0").shift("CLK", "DIO", bits + "0");
    }

    private static void edges(Waveform waveform, String steps, int bit) {
        Map<Integer, String> levels = Map.of(
                (int) 'C',
                "CLK=1",
                (int) 'c',
                "CLK=0",
                (int) 'D',
                "DIO=1",
                (int) 'd',
                "DIO=0",
                (int) 'b',
                "DIO=" + bit);
        for (String step : steps.split(" ", -1)) {
            waveform.after(2000, step.chars().mapToObj(levels::get).collect(Collectors.joining(" ")));
        }
    }
}
