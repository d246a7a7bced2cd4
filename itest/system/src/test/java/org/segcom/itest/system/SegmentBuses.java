package org.segcom.itest.system;

import java.util.Random;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.segcom.api.session.SessionOptions;

/** Traffic for the buses of the MAX7219, TM1637 and HT1621, which carry only whole words and transfers. */
final class SegmentBuses {
    static final Set<String> IDS = Set.of("max7219", "tm1637", "ht1621");

    private static final int TRANSFERS = 40;
    private static final long STEP = 4000;

    private SegmentBuses() {}

    /** Returns a random trace, after which data may follow. */
    static String traffic(Random random, String bus, int selects) {
        Supplier<String> transfer = switch (bus) {
            case "max7219" ->
                () -> "select " + (1 + random.nextInt(selects)) + "\ncmd" + bytes(random, 1, 256) + "\ndata"
                        + bytes(random, 1, 256);
            case "tm1637" ->
                () -> random.nextInt(5) == 0
                        ? "cmd 42\nread ??"
                        : "cmd %02X\ncmd %02X\ndata%s"
                                .formatted(
                                        random.nextInt(0xC0),
                                        0xC0 + random.nextInt(8),
                                        bytes(random, 1 + random.nextInt(6), 256));
            default ->
                () -> "cmd" + bytes(random, 2, 0xF0) + " F" + (5 + random.nextInt(2)) + bytes(random, 1, 40)
                        + "\nread ?? ??\ndata" + bytes(random, 1 + random.nextInt(9), 16) + "\nwait 1ms";
        };
        String start = bus.equals("max7219") ? "cmd 0B 07 0C 01\n" : bus.equals("ht1621") ? "cmd 29 01 03\n" : "";
        return Stream.generate(transfer).limit(TRANSFERS).collect(Collectors.joining("\n", start, "\n"));
    }

    private static String bytes(Random random, int count, int bound) {
        return random.ints(count, 0, bound).mapToObj(" %02X"::formatted).collect(Collectors.joining());
    }

    static Stream<RuleCase> ruleCases() {
        String one = "max7219-8x8";
        String wake = "0000110000000001";
        Wave twoWords = loads(wake + "0000000100000001");
        Wave acknowledged = transfers("000000100", "111100010");
        return Stream.of(
                of("chain-length", one, twoWords, loads(wake)),
                of("load-length", one, loads(wake, wake, wake + "0"), loads(wake, wake, wake)),
                of("load-empty", one, loads(wake, ""), loads(wake)),
                of("load-missing", one, shift(loads(wake).set("CS=0"), "CLK", wake), loads(wake)),
                of(
                        "clocks-while-load-high",
                        one,
                        shift(loads(), "CLK", wake).set("CS=0").pass(STEP).set("CS=1"),
                        loads(wake)),
                of("acknowledge-missing", "tm1637-4x1", transfers("000000101", "111100011"), acknowledged),
                of("acknowledge-driven-over", "tm1637-4x1", transfers("000000100", "111100011"), acknowledged),
                of("start-missing", "tm1637-4x1", shift(new Wave("CLK=0 DATA=0"), "CLK", wake + wake), acknowledged),
                of("mode-id-unknown", "ht1621-6x1", selected("WR", "001000000010"), selected("WR", "100000000010")),
                of("word-cut-short", "ht1621-6x1", selected("WR", "10000000001"), selected("WR", "100000000010")),
                of("bits-left-over", "ht1621-6x1", selected("WR", "1000000000100"), selected("WR", "100000000010")),
                new RuleCase(
                        "vlcd-above-supply",
                        new RuleCase.Input(SessionOptions.of("ht1621-6x1").withVlcd(5.1), "cmd 01"),
                        new RuleCase.Input(SessionOptions.of("ht1621-6x1").withVlcd(5), "cmd 01")));
    }

    private static RuleCase of(String rule, String module, Wave breaking, Wave keeping) {
        return RuleCase.of(rule, SessionOptions.of(module), breaking.vcd(), keeping.vcd());
    }

    private static Wave loads(String... loads) {
        return selected("CLK", loads);
    }

    private static Wave selected(String clock, String... transfers) {
        Wave wave = new Wave("CS=1 DATA=0 " + clock + "=0");
        for (String bits : transfers) {
            shift(wave.set("CS=0").pass(STEP), clock, bits).set("CS=1").pass(STEP);
        }
        return wave;
    }

    /** Sends bits between a START and a STOP. */
    private static Wave transfers(String... transfers) {
        Wave wave = new Wave("CLK=1 DATA=1");
        for (String bits : transfers) {
            shift(wave.set("DATA=0").pass(STEP), "CLK", bits + "0")
                    .set("DATA=1")
                    .pass(STEP);
        }
        return wave;
    }

    private static Wave shift(Wave wave, String clock, String bits) {
        bits.chars()
                .forEach(bit -> wave.set(clock + "=0 DATA=" + (char) bit)
                        .pass(STEP)
                        .set(clock + "=1")
                        .pass(STEP));
        return wave;
    }
}
