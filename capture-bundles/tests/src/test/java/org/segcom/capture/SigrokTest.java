package org.segcom.capture;

import static org.assertj.core.api.Assertions.assertThat;
import static org.segcom.capture.Inputs.bytes;
import static org.segcom.capture.ReadResult.assertRefused;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.segcom.api.Time;
import org.segcom.api.bus.Resolution;
import org.segcom.api.capture.Source;

class SigrokTest {
    private static final String METADATA = """
            [device 1]
            capturefile=logic-1
            samplerate=1 GHz
            probe1=A
            probe3=\\sB
            unitsize=1
            """;

    @Test
    void version1HasOnePiece() throws IOException {
        ReadResult session = ReadResult.of(
                Inputs.zip(Map.of("version", "1", "metadata", METADATA.replace("=", " = "), "logic-1", "\0\1\3\5\4")));

        assertThat(session.names()).containsExactly("A", "B");
        assertThat(session.events()).isEqualTo("0:00 1:10 3:11 4:01");
        assertThat(session.end()).isEqualTo(5 * Time.NS);
        assertThat(session.resolution()).isEqualTo(Resolution.sampledAt(1e9));
    }

    @Test
    void thousandsOfPiecesAreJoinedInNumericOrder() throws IOException {
        Map<String, String> entries = new TreeMap<>(Map.of("version", "2", "metadata", METADATA + "analog9=V\n"));
        for (int piece = 1; piece <= 2000; piece++) {
            entries.put("logic-1-" + piece, piece <= 1200 ? "\0" : "\1");
        }
        entries.put("analog-1-9-1", "\7\7\7\7");

        assertThat(ReadResult.of(Inputs.zip(entries)).events()).isEqualTo("0:00 1200:10");
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 8, 16})
    void samplesOfAnyWidthAreReadAcrossPiecesAndBlocks(int unit) throws IOException {
        Random random = new Random(unit);
        byte[] samples = new byte[140_000 / unit * unit];
        List<String> expected = new ArrayList<>();
        for (int at = 0, state = 0; at < samples.length; at += unit) {
            boolean changes = at == 0 || random.nextInt(20) == 0;
            state ^= changes ? 1 + random.nextInt(3) : 0;
            samples[at] = (byte) ((state & 1) | (random.nextInt(2) << 1));
            samples[at + unit - 1] |= (byte) (state >> 1 << 7);
            if (changes) {
                expected.add(at / unit + ":" + (state & 1) + (state >> 1));
            }
        }
        String data = new String(samples, StandardCharsets.ISO_8859_1);
        String metadata = METADATA.replace("probe3", "probe" + 8 * unit).replace("unitsize=1", "unitsize=" + unit);

        ReadResult session = ReadResult.of(Inputs.zip(
                Map.of("metadata", metadata, "logic-1-1", data.substring(0, 1001), "logic-1-2", data.substring(1001))));

        assertThat(session.events()).isEqualTo(String.join(" ", expected));
    }

    @Test
    void withNoRateTheCaptureIsUntimed() throws IOException {
        assertThat(ReadResult.of(session(METADATA.replace("samplerate=1 GHz", ""), "\0\1"))
                        .resolution())
                .isEqualTo(Resolution.UNTIMED);
    }

    @Test
    void aSessionThatIsCutOffKeepsWhatCameBefore() throws IOException {
        byte[] whole = session(METADATA, "\0\1\1", "\4\5");

        ReadResult session = ReadResult.of(Arrays.copyOf(whole, Inputs.indexOf(whole, "logic-1-2") + 4));

        assertThat(session.events()).isEqualTo("0:00 1:10");
        assertThat(session.cutOff()).contains("the session ends early, after 3 samples");
        assertRefused(Arrays.copyOf(whole, 45), "is a zip that is cut off before its metadata");
    }

    @Test
    void everyCutGivesTheStartOfTheSamplesOrSaysThatItIsCutOff() throws IOException {
        byte[] whole = session(METADATA, "\0\1\1", "\4\5");
        String all = ReadResult.of(whole).events();

        for (int length = Inputs.indexOf(whole, "logic-1-1"); length < whole.length; length++) {
            ReadResult session = ReadResult.of(Arrays.copyOf(whole, length));

            assertThat(all).startsWith(session.events());
            assertThat(session.cutOff().isPresent() || session.events().equals(all))
                    .isTrue();
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"../up", "/root", "a\\b", "dir/", "\u00FF\u00FE"})
    void anEntryWithAnOddNameIsPassedOver(String name) throws IOException {
        String placeholder = "~".repeat(name.length());
        Map<String, String> entries = new LinkedHashMap<>(Map.of(placeholder, "x"));
        entries.putAll(Map.of("metadata", METADATA, "logic-1-1", "\0\1"));
        byte[] zip = bytes(new String(Inputs.zip(entries), StandardCharsets.ISO_8859_1).replace(placeholder, name));

        ReadResult session = ReadResult.of(zip);

        assertThat(session.events()).isEqualTo("0:00 1:10");
        assertThat(session.cutOff()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            unitsize=1  | unitsize=129 | unitsize must be from 1 to 128, but is '129'
            unitsize=1  | unitsize=0   | unitsize must be from 1 to 128, but is '0'
            1 GHz       | fast         | 'fast' is not a sample rate
            capturefile | analogfile   | the session has no logic channels
            probe       | analog       | it names no logic channel
            """)
    void aFaultInTheMetadataIsNamed(String right, String wrong, String message) throws IOException {
        assertRefused(session(METADATA.replace(right, wrong), "\0"), "entry 'metadata': " + message);
    }

    @Test
    void missingOrDamagedSamplesAreRefused() throws IOException {
        byte[] damaged = session(METADATA, "\0\1\2\3\4\5\6\7");
        damaged[Inputs.indexOf(damaged, "logic-1-1") + 12] ^= 1;

        assertRefused(damaged, "entry 'logic-1-1': the entry is damaged");
        assertRefused(
                Inputs.zip(Map.of("metadata", METADATA, "logic-1-1", "a", "logic-1-3", "a")),
                "entry 'logic-1-2': this piece of the samples is missing");
        assertRefused(
                Inputs.zip(Map.of("metadata", METADATA, "version", "3")), "entry 'version': only versions 1 and 2");
    }

    @Test
    void limitsHoldInASmallHeap() throws IOException {
        assertRefused(session(" ".repeat(2 << 20)), "entry 'metadata': it is larger than the limit of 1 MiB");

        assertRefused(claiming(10), "entry 'logic-1-1': the entry is damaged: it unpacks to more than its stated size");
        assertRefused(claiming(Integer.MAX_VALUE), "the zip claims to hold more than a file of its size can");
    }

    @ParameterizedTest
    @ValueSource(strings = {"srzip", "vcd", "csv", "csv:time=true", "csv:time=true:dedup=true:label=channel:value=;"})
    void readsWhatSigrokWrites(String format, @TempDir Path folder) throws IOException, InterruptedException {
        Files.write(folder.resolve("raw"), bytes("\0".repeat(3) + "\1".repeat(2397) + "\2".repeat(3)));
        Inputs.run(
                folder,
                "sigrok-cli",
                "-I",
                "binary:numchannels=2:samplerate=24000000",
                "-i",
                "raw",
                "-C",
                "0=A,1=B",
                "-o",
                "a.sr");
        Inputs.run(folder, "sigrok-cli", "-i", "a.sr", "-O", format, "-o", "saved");

        ReadResult read = ReadResult.of(Source.of(folder.resolve("saved")));

        assertThat(read.names()).containsExactly("A", "B");
        assertThat(read.resolution()).isEqualTo(Resolution.sampledAt(24e6));
        // Its time column starts one sample late.
        assertThat(read.events())
                .isEqualTo(format.contains("time") ? "41.666:00 166.666:10 100041.666:01" : "0:00 125:10 100000:01");
    }

    /** Returns a session whose directory gives a wrong size for its samples. */
    private static byte[] claiming(int size) throws IOException {
        byte[] zip = session(METADATA, "\0".repeat(100_000));
        int name = new String(zip, StandardCharsets.ISO_8859_1).lastIndexOf("logic-1-1");
        return ByteBuffer.wrap(zip)
                .order(ByteOrder.LITTLE_ENDIAN)
                .putInt(name - 22, size)
                .array();
    }

    private static byte[] session(String metadata, String... pieces) throws IOException {
        Map<String, String> entries = new LinkedHashMap<>();
        entries.put("version", "2");
        entries.put("metadata", metadata);
        for (int i = 0; i < pieces.length; i++) {
            entries.put("logic-1-" + (i + 1), pieces[i]);
        }
        return Inputs.zip(entries);
    }
}
