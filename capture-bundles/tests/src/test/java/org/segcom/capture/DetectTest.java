package org.segcom.capture;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.fail;
import static org.segcom.capture.Inputs.bytes;
import static org.segcom.capture.ReadResult.assertRefused;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.segcom.api.capture.Capture;
import org.segcom.api.capture.CycleCapture;
import org.segcom.api.capture.PinCapture;
import org.segcom.api.capture.Source;

/** What holds for every format: how it was saved or arrives makes no difference. */
class DetectTest {
    private static final String TRACE = "# é\ncmd AE\ndata 01\n";
    private static final String VCD =
            "$timescale 1 ns $end\n$var wire 1 ! 0 $end\n$enddefinitions $end\n#0 0!\n#5 1!\n";
    private static final String CSV = "Time [ns],1,2\n0,0,X\n5,1,1\n";

    static Stream<String> texts() {
        return Stream.of(TRACE, VCD, CSV);
    }

    @ParameterizedTest
    @MethodSource("texts")
    void textReadsTheSameHoweverItWasSaved(String text) throws IOException {
        ReadResult clean = ReadResult.of(text);
        assertThat(clean.events()).isIn("cmd:AE data:01", "0:0 5:1", "0:0x 5:11");

        for (String edited : List.of(
                "\uFEFF" + text,
                text.replace("\n", "\r\n"),
                text.replace('\n', '\r'),
                text.strip(),
                text + "\u001A",
                text.toUpperCase(Locale.ROOT),
                text.toLowerCase(Locale.ROOT))) {
            for (String charset : List.of("UTF-8", "UTF-16LE", "UTF-16BE")) {
                byte[] saved = edited.getBytes(Charset.forName(charset));
                assertThat(ReadResult.of(saved)).as(charset + " " + edited).isEqualTo(clean);
                assertThat(ReadResult.of(Inputs.pipe(saved, 1))).isEqualTo(clean);
                assertThat(ReadResult.of(Inputs.pipe(Inputs.gzip(saved), 3))).isEqualTo(clean);
            }
        }
    }

    @Test
    void contentDecidesAndNotTheName(@TempDir Path folder) throws IOException {
        byte[] session =
                Inputs.zip(Map.of("metadata", "capturefile=d\nunitsize=1\nprobe1=A\nsamplerate=1 GHz", "d", "01"));

        assertThat(ReadResult.of(Source.of(Files.writeString(folder.resolve("a.csv"), VCD)))
                        .events())
                .isEqualTo("0:0 5:1");
        assertThat(ReadResult.of(Source.of(Files.write(folder.resolve("a.vcd"), session)))
                        .events())
                .isEqualTo("0:0 1:1");
        assertThat(ReadResult.of(Source.of(Files.write(folder.resolve("a.gz"), Inputs.gzip(session))))
                        .events())
                .isEqualTo("0:0 1:1");
    }

    @Test
    void gzipMembersAreJoined() throws IOException {
        InputStream joined = new SequenceInputStream(
                new ByteArrayInputStream(Inputs.gzip(bytes("cmd AE\n"))),
                new ByteArrayInputStream(Inputs.gzip(bytes("cmd AF\n"))));

        assertThat(ReadResult.of(Source.of("in", joined)).events()).isEqualTo("cmd:AE cmd:AF");
    }

    @ParameterizedTest
    @MethodSource("texts")
    void aBreakBelowTheTextIsAWarning(String text) throws IOException {
        String events = ReadResult.of(text).events();
        String warning = "the data breaks off after line " + text.lines().count();
        byte[] packed = Inputs.gzip((text + "1").getBytes(StandardCharsets.UTF_8));
        byte[] wide = (text + "11").getBytes(StandardCharsets.UTF_16);

        for (byte[] broken : List.of(
                Arrays.copyOf(packed, packed.length - 6),
                Arrays.copyOf(wide, wide.length - 1),
                (text + "1" + "\0".repeat(500)).getBytes(StandardCharsets.UTF_8))) {
            assertThat(ReadResult.of(broken).events()).isEqualTo(events);
            assertThat(ReadResult.of(broken).cutOff()).contains(warning);
        }
    }

    @ParameterizedTest
    @CsvSource({"trace, 'after line 2: the compressed data is damaged'", "csv, the compressed data is damaged"})
    void aWrongChecksumIsRefused(String format, String message) throws IOException {
        byte[] packed = Inputs.gzip(bytes(format.equals("csv") ? CSV : "cmd AE\ncmd AF\n"));
        packed[packed.length - 8] ^= 1;

        assertRefused(packed, message);
    }

    @ParameterizedTest
    @ValueSource(strings = {"cmd AF\n", VCD})
    void whatHasArrivedIsDeliveredBeforeAPipeIsReadAgain(String text) {
        List<Integer> sizes = new ArrayList<>();
        Source pipe = Inputs.endless(text, i -> fail("A live pipe would block here"));
        try (Capture capture = ReadResult.CAPTURES.open(pipe)) {
            if (capture instanceof PinCapture pins) {
                pins.read(new int[] {0}, batch -> !sizes.add(batch.size()));
            } else {
                ((CycleCapture) capture).read(batch -> !sizes.add(batch.size()));
            }
        }

        assertThat(sizes).containsExactly(1);
    }

    @Test
    void aFaultBeyondWhereTheReceiverStopsDoesNotMatter() {
        String changes = IntStream.range(10, 9000)
                .mapToObj(i -> "#" + i + " " + i % 2 + "!\n")
                .collect(Collectors.joining());
        List<Long> firstTimes = new ArrayList<>();
        try (Capture capture = ReadResult.CAPTURES.open(Source.of("in", VCD + changes + "?\n"))) {
            ((PinCapture) capture).read(new int[] {0}, batch -> !firstTimes.add(batch.time(0)));
        }

        assertThat(firstTimes).containsExactly(0L);
    }

    @Test
    void whatIsNoCaptureGetsAdvice(@TempDir Path folder) throws IOException {
        assertRefused(
                Inputs.zip(Map.of("meta.json", "{}")),
                "is a Saleae Logic 2 session, whose format is not published; in Logic 2 choose");
        assertRefused(Inputs.zip(Map.of("xl/workbook.xml", "")), "is a spreadsheet; save it as CSV");
        assertRefused(Inputs.zip(Map.of("a.vcd", VCD)), "is a zip, but not a sigrok session");
        assertRefused("spi-1: AE\nspi-1: AF\n", "holds a protocol decoder's output");
        assertRefused("P1\n2 2\n0 1\n1 0\n", "is a picture, not bus traffic");
        assertRefused(bytes("\0\0\0\1\1\1"), "byte 0: is binary data of no known format");
        assertRefused("# notes\nhello\n", "line 2: 'hello' does not begin a capture or a trace");
        assertRefused("", "is empty");
        assertRefused(Source.of(folder.resolve("absent")), "no such file");
    }
}
