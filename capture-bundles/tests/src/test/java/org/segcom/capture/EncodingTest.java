package org.segcom.capture;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.fail;

import java.io.IOException;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.segcom.api.capture.Capture;
import org.segcom.api.capture.CycleCapture;

/** Captures in encodings other than plain UTF-8. */
class EncodingTest {
    private static final Charset GB2312 = Charset.forName("GB2312");

    @ParameterizedTest
    @CsvSource({"windows-1252, Größe, Gr\uFFFD\uFFFDe", "windows-1252, Café, Caf\uFFFD", "UTF-8, é, é", "UTF-8, 片选, 片选"
    })
    void aChannelKeepsItsAsciiAndTheDelimiterAfterIt(Charset charset, String name, String read) throws IOException {
        String csv = "Time [µs]|" + name + "|B\n0|0|1\n2|1|1\n";
        String metadata = "capturefile=d\nunitsize=1\nprobe1=" + name + "\nprobe2=B";
        byte[] session = Inputs.zip(Map.of("metadata", new String(metadata.getBytes(charset), ISO_8859_1), "d", "0"));

        assertThat(ReadResult.of(csv.getBytes(charset)).events()).isEqualTo("0:01 2000:11");
        for (byte[] capture : List.of(csv.getBytes(charset), vcd("ns", name).getBytes(charset), session)) {
            assertThat(ReadResult.of(capture).names()).containsExactly(read, "B");
        }
    }

    @Test
    void aNameMayComeAfterAnyAmountOfAscii() {
        String text = "$comment nothing $end\n".repeat(5000) + vcd("ns", "Größe");

        assertThat(ReadResult.of(text.getBytes(UTF_8)).names()).containsExactly("Größe", "B");
    }

    @ParameterizedTest
    @CsvSource({"时间[s], 2000000000", "时间（秒）, 2000000000", "时间（毫秒）, 2000000", "时间(微秒), 2000", "时间 μs, 2000", "时间[纳秒], 2"
    })
    void aChineseTitleGivesItsUnit(String title, long nanoseconds) {
        for (Charset charset : List.of(GB2312, UTF_8)) {
            ReadResult read = ReadResult.of((title + ", 通道 0, 通道 1\r\n0, 0, 1\r\n2, 1, 0\r\n").getBytes(charset));

            assertThat(read.events()).isEqualTo("0:01 " + nanoseconds + ":10");
            assertThat(read.assumptions()).isEmpty();
        }
    }

    @ParameterizedTest
    @CsvSource({"windows-1252, µs", "GB2312, μs"})
    void microsecondsMayBeWrittenInALegacyEncoding(Charset charset, String unit) {
        assertThat(ReadResult.of(vcd(unit, "A").getBytes(charset))).isEqualTo(ReadResult.of(vcd("us", "A")));
        assertThat(ReadResult.of(("wait 2 " + unit + "\ncmd AF\n").getBytes(charset)))
                .isEqualTo(ReadResult.of("wait 2 us\ncmd AF\n"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "GB2312", "UTF-16LE", "UTF-16BE", "x-UTF-32LE-BOM", "x-UTF-32BE-BOM"})
    void aCommentMayComeFirst(Charset charset) {
        for (String comment :
                List.of("#显示屏初始化序列显示屏初始化序列", "#开始一个最新的显示屏初始化序列", "# \u001B$B\u001B(B\u001B$B", "#@@@@KKKK", "#淆陇")) {
            assertThat(ReadResult.of((comment + "\ncmd AF\n").getBytes(charset)).events())
                    .isEqualTo("cmd:AF");
        }
    }

    @Test
    void theEncodingDoesNotDependOnHowMuchOfAPipeHasArrived() {
        byte[] bytes = "\r\n\r\ncmd AF\r\n".getBytes(Charset.forName("UTF-16LE"));

        assertThat(ReadResult.of(Inputs.pipe(bytes, 1)).events()).isEqualTo("cmd:AF");
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-16", "x-UTF-32LE-BOM", "x-UTF-32BE-BOM"})
    void aMarkedTextMayStartBeyondAscii(Charset charset) {
        assertThat(ReadResult.of("时间[s],A,B\n0,0,1\n".getBytes(charset)).names())
                .containsExactly("A", "B");
    }

    @Test
    void zerosAfterAShortTextDoNotMakeItUtf16() {
        assertThat(ReadResult.of("cmd AE \n\0").events()).isEqualTo("cmd:AE");
        assertThat(ReadResult.of("cmd AE\n\0").events()).isEqualTo("cmd:AE");
    }

    @Test
    void aLivePipeOfUtf16IsFollowedFromItsFirstLine() {
        String line = new String("cmd AF\n".getBytes(Charset.forName("UTF-16LE")), ISO_8859_1);
        List<Integer> sizes = new ArrayList<>();

        try (Capture capture =
                ReadResult.CAPTURES.open(Inputs.endless(line, i -> fail("A live pipe would block here")))) {
            ((CycleCapture) capture).read(batch -> !sizes.add(batch.size()));
        }

        assertThat(sizes).containsExactly(1);
    }

    private static String vcd(String unit, String name) {
        return "$timescale 1 " + unit + " $end\n$var wire 1 ! " + name
                + " $end\n$var wire 1 # B $end\n$enddefinitions $end\n#0 0! 1#\n#2 1!\n";
    }
}
