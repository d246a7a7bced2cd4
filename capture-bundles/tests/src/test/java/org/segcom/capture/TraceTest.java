package org.segcom.capture;

import static org.assertj.core.api.Assertions.assertThat;
import static org.segcom.capture.ReadResult.assertRefused;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.segcom.api.Time;
import org.segcom.api.capture.Capture;
import org.segcom.api.capture.CycleCapture;
import org.segcom.api.capture.Source;

class TraceTest {
    @Test
    void readsEveryStep() {
        ReadResult trace = ReadResult.of("""
                #! began late
                # a comment
                reset   # another
                wait 2ms
                select 1 3
                cmd AE a4
                data 00*3 FF
                status 60
                read ?? 3C ??*2
                """);

        assertThat(trace.events())
                .isEqualTo("late reset wait select:101 cmd:AE cmd:A4 data:00 data:00 data:00 data:FF status:60"
                        + " read:?? read:3C read:?? read:??");
        assertThat(trace.end()).isEqualTo(2 * Time.MS + 10 * Time.US);
    }

    @Test
    void eachCycleKnowsItsLine() {
        List<Long> lines = new ArrayList<>();
        try (Capture capture = ReadResult.CAPTURES.open(Source.of("in", "\r\ncmd 01 02\r# c\n\ndata 03"))) {
            ((CycleCapture) capture).read(batch -> {
                IntStream.range(0, batch.size()).forEach(i -> lines.add(batch.line(i)));
                return true;
            });
        }

        assertThat(lines).containsExactly(2L, 2L, 5L);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "cmd 0xAE, 0x0F,",
                "CMD 0XAE,0Xf // as in C",
                "cmd { 0xAE, /* off */ 0x0F };",
                "\tcmd\u00A0AE 0F#",
                "\u001B[0;32mcmd AE 0F\u001B[0m"
            })
    void takesBytesAsTheyArePasted(String line) {
        assertThat(ReadResult.of(line).events()).isEqualTo("cmd:AE cmd:0F");
    }

    @Test
    void aLongFirstLineIsStillATrace() {
        for (String blanks : List.of("", " ", "  ")) {
            assertThat(ReadResult.of(blanks + "data " + "0x55,".repeat(14_000)).end())
                    .isEqualTo(13_999 * Time.US);
        }
    }

    @ParameterizedTest
    @CsvSource({
        "dat, cmd:AF",
        "data, cmd:AF",
        "wait 2, cmd:AF",
        "data 01 0, cmd:AF data:01",
        "data 01 0x, cmd:AF data:01",
        "data 01 02*, cmd:AF data:01"
    })
    void aTraceThatIsCutOffKeepsWhatCameBefore(String end, String events) {
        ReadResult trace = ReadResult.of("cmd AF\n" + end);

        assertThat(trace.events()).isEqualTo(events);
        assertThat(trace.cutOff()).contains("the trace ends in the middle of line 2");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            write 00                  | 'write' is not a step
            cmd                       | cmd needs at least one byte
            cmd 1FF                   | '1FF' is not a byte
            cmd AE; data 00           | 'AE;' is not a byte
            cmd AE /* 01 02           | '/* 01 02' is not a byte
            data ??                   | ?? stands for any value that is read
            data 00*0                 | the repeat count in '00*0' must be
            data 00*100000001         | the repeat count in '00*100000001' must be
            data 00*100000000 01      | the line stands for more bytes than the limit of 100000000
            select 9                  | '9' is not a chip to select
            reset 1                   | reset takes nothing after it
            i2c                       | i2c needs the 7-bit address
            i2c 3C*2 00               | '3C*2' is not an address
            i2c A0 00                 | 'A0' is not a 7-bit address; if it includes the R/W bit, write 50
            i2c 3C ??                 | ?? stands for any value that is read
            picture? now              | a query takes nothing after it
            status?                   | 'status?' is not a query
            wait 5                    | '5' is not a time to wait
            wait -1ms                 | time cannot run backwards
            wait 4000000s             | time passes the limit of 4000000 s
            """)
    void aFaultIsPlaced(String line, String message) {
        assertRefused("cmd AF\n" + line + "\n", "line 2: " + message);
    }

    @Test
    void aFaultOnTheFirstLineIsNotBlamedOnAnotherFormat() {
        assertRefused("cmd AG\ndata 00, 01, 01\ndata 01, 00, 01\n", "line 1: 'AG' is not a byte");
    }

    @Test
    void limitsHoldInASmallHeap() {
        assertRefused(
                Inputs.endless("reset\ndata", i -> " 00".repeat(1 << 14)),
                "line 2: the line is longer than the limit of 8 MiB");
        assertRefused("reset\ncmd " + "/*a".repeat(1 << 20) + "\n", "line 2: '/*a/*a");
    }
}
