package org.segcom.itest.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.segcom.itest.system.PinFirmware.STEP;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.segcom.api.finding.Severity;
import org.segcom.api.panel.Frame;
import org.segcom.api.session.SessionOptions;
import org.segcom.api.session.Snapshot;

/** Two displays take turns on one simulated bus. Each is sent a box in a place of its own. */
class TwoDisplaysTest {
    private static final String OLED = "ssd1306-128x32";
    private static final String LCD = "hd44780-16x2";
    private static final String START_UP = "AE D5 80 A8 1F D3 00 40 8D 14 20 00 A1 C8 DA 02 81 8F D9 F1 DB 20 A4 A6";
    private static final String ON_I2C = onI2c();

    /** Sends one display, 0 or 1, some commands or data. */
    private interface Sender {
        void send(int display, int a0, String bytes);
    }

    private static boolean isLit(int display, int x, int y) {
        return x >= 10 + 60 * display && x < 40 + 60 * display && y >= 3 + display && y < 20;
    }

    private static Frame picture(int display) {
        BitSet dots = new BitSet();
        IntStream.range(0, 128 * 32)
                .filter(dot -> isLit(display, dot % 128, dot / 128))
                .forEach(dots::set);
        return new Frame(128, 32, dots);
    }

    /** SSD1306 section 8.7: a byte is eight rows of a column, with D0 at the top. */
    private static String page(int display, int page) {
        return IntStream.range(0, 128)
                .map(x -> IntStream.range(0, 8)
                        .map(bit -> isLit(display, x, 8 * page + bit) ? 1 << bit : 0)
                        .sum())
                .mapToObj("%02X"::formatted)
                .collect(Collectors.joining(" "));
    }

    private static void drawBoth(Sender sender) {
        for (int turn = 0; turn < 12; turn++) {
            int page = turn / 2 - 1;
            boolean isData = page >= 0 && page < 4;
            sender.send(turn % 2, isData ? 1 : 0, isData ? page(turn % 2, page) : page < 0 ? START_UP : "AF");
        }
    }

    private static String onI2c() {
        Wave wave = PinFirmware.i2cIdle();
        drawBoth((display, a0, bytes) -> {
            PinFirmware.i2c(wave, 0x3C + display, true, (a0 == 0 ? "00 " : "40 ") + bytes);
            PinFirmware.i2c(wave, 0x76, true, "F4 27");
        });
        return wave.vcd();
    }

    private static String onSpi(List<String> selects, List<String> a0Lines) {
        Wave wave = new Wave("SCL=0 SDA=0 %s=1 %s=1 %s=0 %s=0"
                .formatted(selects.get(0), selects.get(1), a0Lines.get(0), a0Lines.get(1)));
        drawBoth((display, a0, bytes) -> {
            wave.set(selects.get(display) + "=0 " + a0Lines.get(display) + "=" + a0)
                    .pass(STEP);
            PinFirmware.clocks(wave, PinFirmware.bits(bytes))
                    .set(selects.get(display) + "=1")
                    .pass(STEP);
        });
        return wave.vcd();
    }

    private static Snapshot replay(String module, String map, String input) {
        Map<String, String> entries = new HashMap<>();
        for (String entry : map.isEmpty() ? new String[0] : map.split(",", -1)) {
            entries.put(entry.substring(0, entry.indexOf('=')), entry.substring(entry.indexOf('=') + 1));
        }
        Snapshot end = Product.replay(SessionOptions.of(module).withMap(entries), input);
        assertThat(end.findings()).allMatch(finding -> finding.rule().severity() == Severity.INFO);
        return end;
    }

    /** Checks that the first is shown unasked, and that the option which is offered shows the second. */
    private static void assertEachIsShown(String input, String second) {
        Snapshot unasked = replay(OLED, "", input);
        assertThat(unasked.screen().frame()).isEqualTo(picture(0));
        assertThat(unasked.assumptions()).anyMatch(text -> text.matches(".* second .* --map " + second + "\\."));

        Snapshot asked = replay(OLED, second, input);
        assertThat(asked.screen().frame()).isEqualTo(picture(1));
        assertThat(asked.assumptions()).noneMatch(text -> text.contains("--map"));
    }

    private static void assertEachIsIdentified(String input) {
        Map<String, JsonObject> best = new HashMap<>();
        for (JsonElement each :
                Product.pipe(input, "identify", "-", "--json").json().getAsJsonArray("candidates")) {
            best.putIfAbsent(each.getAsJsonObject().get("display").getAsString(), each.getAsJsonObject());
        }
        assertThat(best.values())
                .map(each -> replay(
                                each.get("module").getAsString(),
                                each.get("map").getAsString(),
                                input)
                        .screen()
                        .frame())
                .containsExactlyInAnyOrder(picture(0), picture(1));
    }

    @Test
    void anAddressChoosesOnI2c() {
        assertEachIsShown(ON_I2C, "ADDRESS=0x3D");
        assertEachIsIdentified(ON_I2C);
    }

    @Test
    void anAddressChoosesAmongTheI2cStepsOfATrace() {
        StringBuilder trace = new StringBuilder();
        drawBoth((display, a0, bytes) -> trace.append("i2c %X %02X %s\n".formatted(0x3C + display, a0 << 6, bytes)));

        assertEachIsShown(trace.toString(), "ADDRESS=0x3D");
    }

    @ParameterizedTest
    @CsvSource({
        "CS1, CS2, DC, DC",
        "CS_A, CS_B, DC, DC",
        "CS_LEFT, CS_RIGHT, DC, DC",
        "CS1, CS2, DC1, DC2",
        "OLED_CS, LCD_CS, OLED_DC, LCD_DC"
    })
    void aSelectChoosesWithTheLinesThatAreNamedLikeIt(String first, String second, String firstA0, String secondA0) {
        assertEachIsShown(onSpi(List.of(first, second), List.of(firstA0, secondA0)), "CS=" + second);
    }

    @Test
    void bothAreIdentifiedByChannelsThatSayNothing() {
        assertEachIsIdentified(onSpi(List.of("p", "q"), List.of("r", "r")));
    }

    @Test
    void theSelectOfATraceChooses() {
        StringBuilder steps = new StringBuilder();
        drawBoth((display, a0, bytes) ->
                steps.append("select %d\n%s %s\n".formatted(display + 1, a0 == 0 ? "cmd" : "data", bytes)));
        String trace = steps.toString();

        Product.Run unasked = Product.pipe(trace, "replay", "-", "--module", OLED);
        assertThat(unasked.status()).isEqualTo(2);
        assertThat(unasked.err()).contains("--map SELECT=2");
        assertEachIsIdentified(trace);
    }

    @Test
    void aBackpackIsNotHeldToTheTimingOfAFasterOledThatIsDrawnFirst() {
        Wave wave = PinFirmware.i2cIdle();
        for (int page = 0; page < 4; page++) {
            wave.set("SDA=0").pass(700);
            String bits = PinFirmware.bits("78 40 " + page(0, page)).replaceAll("(?<bits>.{8})", "${bits}0");
            for (String bit : (bits + "0").split("", 0)) {
                wave.set("SCL=0 SDA=" + bit).pass(1500).set("SCL=1").pass(1000);
            }
            wave.set("SDA=1").pass(1500);
        }
        List<Integer> nibbles = new ArrayList<>(List.of(0x30, 0x30, 0x30, 0x20, 0x20, 0x80, 0, 0xC0, 0, 0x10));
        "Tank one".chars().forEach(code -> nibbles.addAll(List.of((code & 0xF0) | 1, (code << 4 & 0xF0) | 1)));
        for (int ports : nibbles) {
            PinFirmware.i2c(wave, 0x27, true, "%02X %02X %02X".formatted(ports | 8, ports | 12, ports | 8))
                    .pass(5_000_000);
        }

        assertThat(replay(LCD, "", wave.vcd()).screen().text().get(0)).isEqualTo("Tank one        ");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ADDRESS=7A | 0x3C or 0x3D; 7A is the 8-bit form of 0x3D
            ADDRESS=27 | which for this chip is 0x3C or 0x3D
            CS=SC1     | There is no channel 'SC1'
            """)
    void aWrongChoiceGetsOneLine(String map, String message) {
        Product.Run run = Product.pipe(PinFirmware.spiIdle().vcd(), "replay", "-", "--module", OLED, "--map", map);

        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).hasLineCount(1).contains(message);
    }
}
