package org.segcom.itest.live;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.segcom.api.InputException;
import org.segcom.api.Time;
import org.segcom.api.capture.Source;
import org.segcom.api.session.SessionOptions;
import org.segcom.api.tool.Stimulus;

/** The stimulus, as sigrok's protocol decoders read it. They share no code with segcom. */
class EncodeTest {
    private static final SessionOptions ST7525 = SessionOptions.of("st7525-192x64");
    private static final String DATA_LINES = "d0=D0:d1=D1:d2=D2:d3=D3:d4=D4:d5=D5:d6=D6:d7=D7";

    @TempDir
    Path folder;

    @Test
    void spiFromTheCommandLineHasTheBytesTheirA0AndTheSpeed() throws Exception {
        ChildProcess.require("sh");
        Files.writeString(folder.resolve("in.trace"), "cmd AF B1\ndata 01 C4*2\ncmd 10\n");
        ChildProcess.run(
                folder,
                ChildProcess.SEGCOM,
                "encode",
                "in.trace",
                "--module=st7525-192x64",
                "--bus=spi",
                "--speed=2MHz",
                "--out=out.vcd");

        // With A0 as a second data line, a command shows as 00 and data as FF.
        String spi = "spi:clk=SCL:mosi=SDA:miso=A0:cs=CS";
        assertThat(decode(spi, "spi=mosi-data")).isEqualTo("AF B1 01 C4 C4 10");
        assertThat(decode(spi, "spi=miso-data")).isEqualTo("00 00 FF FF FF 00");
        assertThat(annotations("timing:data=SCL:edge=rising", "timing=time"))
                .hasSize(6 * 8 - 1)
                .allMatch(period -> period.startsWith("500.000 NS"));
    }

    /** ST7525 Fig 9: the address holds SA1, SA0 and A0. The dummy read gives the last byte written. */
    @Test
    void i2cPutsTheStrapsAndA0InTheAddress() throws Exception {
        encode(
                ST7525.withBus("i2c").withStraps(Map.of("SA1", true, "SA0", false)),
                "cmd B0 05\ndata C4\ncmd 05\nread ?? ??\n");

        assertThat(annotations("i2c:scl=SCL:sda=SDA", "i2c=address-read:address-write:data-read:data-write:nack"))
                .filteredOn(text -> !text.equals("READ") && !text.equals("WRITE"))
                .containsExactly(
                        "ADDRESS WRITE: 3C",
                        "DATA WRITE: B0",
                        "DATA WRITE: 05",
                        "ADDRESS WRITE: 3D",
                        "DATA WRITE: C4",
                        "ADDRESS WRITE: 3C",
                        "DATA WRITE: 05",
                        "ADDRESS READ: 3D",
                        "DATA READ: 05",
                        "DATA READ: C4",
                        "NACK");
    }

    /** sigrok's parallel decoder leaves out the last strobe, so each trace has one to spare. */
    @Test
    void the8080BusStrobesWritesAndReadsApart() throws Exception {
        encode(
                SessionOptions.of("s4525-61x16").withBus("8080"),
                "cmd B8 05\ndata C4\nstatus ??\ncmd 05\nread ?? ?? ??\ncmd AF\n");

        assertThat(decode("parallel:clk=WR:" + DATA_LINES, "parallel=items")).isEqualTo("B8 05 C4 05");
        assertThat(decode("parallel:clk=RD:" + DATA_LINES, "parallel=items")).isEqualTo("60 05 C4");
        assertThat(decode("parallel:clk=WR:d0=A0:d1=CS", "parallel=items")).isEqualTo("0 0 1 0");
    }

    @Test
    void the6800BusStrobesTheEnableOfEachSelectedChip() throws Exception {
        encode(
                SessionOptions.of("s4525-122x32").withBus("6800"),
                "select 1 2\ncmd AF\nselect 1\ndata 12\nselect 2\ndata C4\nstatus ??\nselect 1 2\ncmd AE\n");

        String parallel = "parallel:clock_edge=falling:";
        assertThat(decode(parallel + "clk=E1:" + DATA_LINES, "parallel=items")).isEqualTo("AF 12");
        assertThat(decode(parallel + "clk=E2:" + DATA_LINES, "parallel=items")).isEqualTo("AF C4 40");
        assertThat(decode(parallel + "clk=E2:d0=A0:d1=RW", "parallel=items")).isEqualTo("0 1 2");
    }

    /** S-4543A Operation 2.2: D0 goes first and is taken as the clock rises, while the enable is low. */
    @Test
    void theSerialBusSendsTheLowestBitFirst() throws Exception {
        encode(
                SessionOptions.of("s4543-120x32").withBus("serial"),
                "cmd AF\nselect 2\ncmd B8 05\ndata C4\ncmd 05\nread ?? ??\n");

        String spi = "spi:clk=SCLK:mosi=SDI:miso=SDO:cpol=1:cpha=1:bitorder=lsb-first:cs=";
        assertThat(decode(spi + "E1", "spi=mosi-data")).isEqualTo("AF");
        assertThat(decode(spi + "E2", "spi=mosi-data")).startsWith("B8 05 C4 05");
        // Figure 6: a write brings the status out, which is 60 until the display is on, and then 40.
        assertThat(decode(spi + "E1", "spi=miso-data")).isEqualTo("60");
        assertThat(decode(spi + "E2", "spi=miso-data")).isEqualTo("40 40 40 40 05 C4");
    }

    @Test
    void keepsTheWaitsOfTheTrace() throws Exception {
        encode(ST7525.withBus("8080"), "cmd AF\nwait 250us\ncmd AE\n");

        // The wait, and the microsecond that a byte takes in a trace.
        assertThat(decode("timing:data=WR:edge=rising", "timing=time")).startsWith("251.000 ");
    }

    @ParameterizedTest
    @CsvSource({
        "st7525-192x64,serial,0,cmd AF,'8080, 6800, spi, i2c'",
        "st7525-192x64,spi,9,cmd AF,between 10 ns and 1 s",
        "st7525-192x64,spi,0,cmd AF|cmd xx,in.trace: line 2",
        "s4525-61x16,8080,0,select 2|cmd AF,in.trace: line 1",
        "st7525-192x64,spi,0,$timescale 1ns $end $var wire 1 A CS $end $enddefinitions $end|#0|1A,decode it first"
    })
    void refusesWhatItCannotEncode(String module, String bus, long nanoseconds, String lines, String message) {
        Source trace = Source.of("in.trace", lines.replace('|', '\n') + "\n");
        SessionOptions options = SessionOptions.of(module).withBus(bus);

        assertThatThrownBy(() -> SessionWithPort.SEGCOM
                        .service(Stimulus.class)
                        .writeVcd(trace, options, nanoseconds * Time.NS, new StringBuilder()))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    private void encode(SessionOptions options, String trace) throws IOException {
        StringBuilder vcd = new StringBuilder();
        SessionWithPort.SEGCOM.service(Stimulus.class).writeVcd(Source.of("in.trace", trace), options, 0, vcd);
        Files.writeString(folder.resolve("out.vcd"), vcd);
    }

    private String decode(String decoder, String classes) throws Exception {
        return String.join(" ", annotations(decoder, classes));
    }

    private List<String> annotations(String decoder, String classes) throws Exception {
        ChildProcess.require("sigrok-cli");
        try (ChildProcess sigrok =
                new ChildProcess(folder, "sigrok-cli", "-i", "out.vcd", "-P", decoder, "-A", classes)) {
            // Its status says nothing: with the parallel decoder it aborts on exit, after printing everything.
            sigrok.finish();
            assertThat(sigrok.output()).as(sigrok.errors()).isNotEmpty();
            return sigrok.output()
                    .lines()
                    .map(line -> line.substring(line.indexOf(": ") + 2).toUpperCase(Locale.ROOT))
                    .toList();
        }
    }
}
