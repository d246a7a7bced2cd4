package org.segcom.itest.system;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.segcom.api.Time;
import org.segcom.api.capture.Source;
import org.segcom.api.finding.Finding;
import org.segcom.api.finding.Severity;
import org.segcom.api.session.SessionOptions;
import org.segcom.api.tool.Stimulus;

/** Each simple fault, on each kind of bus, gives one finding, whose option gives the picture of the trace. */
class MiswiringTest {
    private static final String DATA = "data 00 18 3C 7E FF 7E 3C 18 00 0F 1F 3F 70 E0 C0 80\n";
    private static final String TEXT = "data 48 65 6C 6C 6F 2C 20 77 6F 72 6C 64\n";
    private static final Map<String, String> TRACES = Map.of(
            "st7525", "cmd E2\nwait 3ms\ncmd A1 EB 81 70 B0 10 00\n" + DATA + "cmd B1 10 00\n" + DATA + "cmd AF",
            "s4525",
                    "select 1\ncmd AE A4 A9 A0 C0 B8 00\n" + DATA + "cmd AF\nselect 2\ncmd AE A4 A9 A0 C0 B9 00\n"
                            + DATA + "cmd AF",
            "s4543",
                    "select 1 2\ncmd AE A4 A0 C0 B8 00\nselect 1\n" + DATA + "select 2\ncmd B9\n" + DATA
                            + "select 1 2\ncmd AF",
            "s4562", "cmd 20 01\nwait 3ms\ncmd 06 80\n" + TEXT + "cmd 90\n" + TEXT + "cmd 0C",
            "ssd1306", "cmd AE D5 80 A8 3F D3 00 40 8D 14 20 00 A1 C8 DA 12 81 CF\n" + DATA + "cmd AF");

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
st7525-192x64  | spi    | A0=!A0                  | bus-line-inverted
st7525-192x64  | spi    | SDA=!SDA                | bus-line-inverted
st7525-192x64  | spi    | CS=!CS                  | bus-select-inverted
st7525-192x64  | spi    | ORDER=lsb               | bus-bit-order
st7525-192x64  | spi    | SCL=SDA,SDA=SCL         | bus-lines-exchanged
st7525-192x64  | spi    | A0=SDA,SDA=A0           | bus-lines-exchanged
st7525-192x64  | i2c    | SCL=SDA,SDA=SCL         | bus-lines-exchanged
st7525-192x64  | 8080   | D3=D6,D6=D3             | bus-lines-exchanged
st7525-192x64  | 8080   | D5=!D5                  | bus-line-inverted
st7525-192x64  | 6800   | A0=!A0                  | bus-line-inverted
s4525-122x32   | 6800   | D0=D7,D1=D6,D2=D5,D3=D4,D4=D3,D5=D2,D6=D1,D7=D0 | bus-bit-order
s4543-120x32   | serial | ORDER=msb               | bus-bit-order
s4562-12x4     | serial | A0=!A0                  | bus-line-inverted
s4562-12x4     | 6800   | A0=!A0                  | bus-line-inverted
ssd1306-128x64 | spi    | ORDER=lsb               | bus-bit-order
""")
    void oneFindingNamesTheFault(String module, String bus, String fault, String rule) throws IOException {
        SessionOptions options = SessionOptions.of(module).withBus(bus);
        String trace = TRACES.get(module.split("-", -1)[0]);
        StringBuilder vcd = new StringBuilder();
        Product.SEGCOM.service(Stimulus.class).writeVcd(Source.of("trace", trace), options, 10 * Time.US, vcd);

        List<Finding> findings =
                Product.replay(options.withMap(map(fault)), vcd.toString()).findings();

        assertThat(findings.get(0).rule().id()).isEqualTo(rule);
        assertThat(findings)
                .filteredOn(finding -> finding.severity() != Severity.INFO)
                .hasSize(1);
        assertThat(Product.replay(
                                options.withMap(map(findings.get(0).suggestion().get("map"))), vcd.toString())
                        .screen())
                .isEqualTo(Product.replay(options, trace).screen());
        assertThat(Product.replay(options, vcd.toString()).findings())
                .noneMatch(finding -> finding.suggestion().containsKey("map"));
    }

    @Test
    void selectsThatAllRestActiveLookInverted() {
        Wave wave = new Wave("WR=1 CS1=0 CS2=0 A0=0 D=00");
        for (String select : List.of("CS1", "CS2")) {
            for (String command : List.of("AF", "A9", "B8", "00")) {
                PinFirmware.write(wave.set(select + "=1"), 0, command)
                        .set(select + "=0")
                        .pass(PinFirmware.STEP);
            }
        }
        Finding first = Product.replay(SessionOptions.of("nju6452-122x32").withBus("8080"), wave.vcd())
                .findings()
                .get(0);

        assertThat(first.message()).contains("look inverted", "both rest low");
        assertThat(first.suggestion()).containsEntry("map", "CS1=!CS1,CS2=!CS2");
    }

    @ParameterizedTest
    @CsvSource({"true, false, A0=!A0", "false, true, ORDER=lsb"})
    void identifyTriesThemTooAndReplayStillShowsTheFault(boolean inverted, boolean reversed, String entry) {
        IntUnaryOperator order = value -> reversed ? Integer.reverse(value) >>> 24 : value;
        Wave wave =
                PinFirmware.spi(PinFirmware.spiIdle(), inverted ? 1 : 0, PinFirmware.each(PinCases.START_UP, order));
        String vcd = PinFirmware.spi(wave, inverted ? 0 : 1, PinFirmware.each(PinCases.PICTURE, order))
                .vcd();

        JsonObject best = Product.pipe(vcd, "identify", "-", "--json")
                .json()
                .getAsJsonArray("candidates")
                .get(0)
                .getAsJsonObject();
        Product.Run replay = Product.pipe(vcd, "replay", "-", "--strict");

        assertThat(best.get("module").getAsString()).isEqualTo("st7525-192x64");
        assertThat(best.get("map").getAsString()).contains(entry);
        assertThat(replay.status()).isOne();
        assertThat(replay.err())
                .containsPattern("with a \\d+% fit")
                .contains(reversed ? "[bus-bit-order]" : "[bus-line-inverted]");
    }

    private static Map<String, String> map(String text) {
        return Stream.of(text.split(",", -1))
                .map(entry -> entry.split("=", -1))
                .collect(Collectors.toMap(sides -> sides[0], sides -> sides[1]));
    }
}
