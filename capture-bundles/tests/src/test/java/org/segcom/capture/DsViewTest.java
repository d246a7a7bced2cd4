package org.segcom.capture;

import static org.assertj.core.api.Assertions.assertThat;
import static org.segcom.capture.ReadResult.assertRefused;

import java.io.IOException;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.segcom.api.Time;
import org.segcom.api.bus.Resolution;

/** The layout is that which DSView's {@code StoreSession} writes. */
class DsViewTest {
    private static final String HEADER = """
            [version]
            version = 3
            [header]
            driver = DSLogic
            device mode = 0
            capturefile = data
            total samples = 128
            total probes = 2
            total blocks = 2
            samplerate = 100 MHz
            probe0 = A
            probe5 = B
            """;

    @Test
    void eachChannelIsAStreamOfBitsWithTheEarliestLowest() throws IOException {
        ReadResult session = ReadResult.of(session(HEADER));

        assertThat(session.names()).containsExactly("A", "B");
        assertThat(session.events()).isEqualTo("0:00 10:10 30:00 630:01 650:00 1270:10");
        assertThat(session.end()).isEqualTo(1280 * Time.NS);
        assertThat(session.resolution()).isEqualTo(Resolution.sampledAt(100e6));
        assertThat(session.cutOff()).isEmpty();
    }

    @Test
    void aSessionEndsWithItsShortestChannel() throws IOException {
        byte[] whole = session(HEADER);

        ReadResult session = ReadResult.of(Arrays.copyOf(whole, Inputs.indexOf(whole, "L-5/1")));

        assertThat(session.events()).isEqualTo("0:00 10:10 30:00 630:01");
        assertThat(session.cutOff()).contains("the session ends early, after 64 of its 128 samples");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            mode = 0 | mode = 1            | the session is an oscilloscope's
            probe5   | probe6              | the samples are not stored channel by channel
            100 MHz  | fast                | 'fast' is not a sample rate
            128      | 999999999999999999  | '999999999999999999' is not a number of samples within
            """)
    void aFaultInTheHeaderIsNamed(String right, String wrong, String message) throws IOException {
        assertRefused(session(HEADER.replace(right, wrong)), "entry 'header': " + message);
    }

    private static byte[] session(String header) throws IOException {
        String zeros = "\0".repeat(7);
        Map<String, String> entries = new LinkedHashMap<>();
        entries.put("header", header);
        entries.put("L-0/0", "\6" + zeros);
        entries.put("L-0/1", zeros + "\200");
        entries.put("L-5/0", zeros + "\200");
        entries.put("L-5/1", "\1" + zeros);
        return Inputs.zip(entries);
    }
}
