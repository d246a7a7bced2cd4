package org.segcom.itest.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonObject;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.segcom.api.capture.Source;
import org.segcom.api.controller.Analogue;
import org.segcom.api.finding.Finding;
import org.segcom.api.finding.Severity;
import org.segcom.api.panel.ModuleFiles;
import org.segcom.api.session.SessionOptions;

/** The supplies, temperature, bias, clock and straps that a user gives, against the datasheets' figures. */
class ConditionsTest {
    private static final SessionOptions S4525 = SessionOptions.of("s4525-61x16");
    private static final SessionOptions S4562 = SessionOptions.of("s4562-12x4");
    private static final SessionOptions ST7525 = SessionOptions.of("st7525-192x64");

    static Stream<RuleCase> ruleCases() {
        SessionOptions doubled = S4562.withVdd(3).withStraps(Map.of("DOUBLER", true));
        SessionOptions tripled = S4562.withStraps(Map.of("TRIPLER", true));
        return Stream.of(
                of("supply-out-of-range", "cmd AF", ST7525.withVdd(3.61), ST7525.withVdd(3.6)),
                of("supply-out-of-range", "cmd AF", ST7525.withVdd2(2.39), ST7525.withVdd2(2.4)),
                of("lcd-supply-out-of-range", "cmd AF", S4525.withVlcd(13.1), S4525.withVlcd(13)),
                of("temperature-out-of-range", "cmd AF", ST7525.withCelsius(-31), ST7525.withCelsius(-30)),
                of("bias-out-of-range", "cmd AF", S4525.withBias(5), S4525.withBias(2)),
                of("clock-out-of-range", "cmd AF", S4525.withClock(21_001), S4525.withClock(21_000)),
                of("vop-too-high", "cmd EB 81 EA AF", ST7525.withCelsius(24), ST7525),
                of("vop-too-low", "cmd E8 81 00 AF", ST7525.withCelsius(26), ST7525),
                of("vg-range", "cmd 81 80 AF", ST7525.withVdd2(2.5), ST7525.withVdd2(2.6)),
                of("booster-out-of-range", "cmd 0C", tripled.withVdd(3.7), tripled.withVdd(3.6)),
                of("booster-out-of-range", "cmd 0C", doubled.withVlcd(6.1), doubled.withVlcd(6)),
                of("lcd-supply-low-for-bias", "cmd 0C", S4562.withVlcd(5.4), S4562.withVlcd(5.5)),
                of("lcd-supply-low-for-bias", "cmd 0C 24 41", S4562.withVlcd(4.4), S4562.withVlcd(4.5)),
                of("commons-mismatch", "cmd 21", S4562, SessionOptions.of("s4562-12x4-zigzag")),
                of("commons-mismatch", "cmd 20", SessionOptions.of("s4562-12x4-zigzag"), S4562));
    }

    private static RuleCase of(String rule, String trace, SessionOptions breaking, SessionOptions keeping) {
        return new RuleCase(rule, new RuleCase.Input(breaking, trace), new RuleCase.Input(keeping, trace));
    }

    @ParameterizedTest
    @CsvSource({
        "s4525-61x16, 3.5, 13, -30, 85",
        "nju6452-61x16, 3, 13.5, -30, 80",
        "s4543-120x32, 2.7, 11.5, -30, 85",
        "s4562-12x4, 2.7, 11, -30, 85",
        "hd44780-16x2, 3, 11, -30, 75",
        "ssd1306-128x64, 7, 15, -40, 85"
    })
    void rangesAreThoseOfTheDatasheets(String module, double lowest, double highest, double coldest, double hottest) {
        SessionOptions options = SessionOptions.of(module);
        assertThat(warnings(options.withVlcd(lowest).withCelsius(coldest))).isEmpty();
        assertThat(warnings(options.withVlcd(highest).withCelsius(hottest))).isEmpty();
        assertThat(List.of(
                        warnings(options.withVlcd(lowest - 0.1).withCelsius(coldest - 1)),
                        warnings(options.withVlcd(highest + 0.1).withCelsius(hottest + 1))))
                .containsOnly(List.of("lcd-supply-out-of-range", "temperature-out-of-range"));
    }

    private static List<String> warnings(SessionOptions options) {
        return Product.replay(options, "wait 1ms").findings().stream()
                .filter(finding -> finding.severity() == Severity.WARNING)
                .map(finding -> finding.rule().id())
                .filter(rule -> rule.endsWith("out-of-range"))
                .toList();
    }

    @Test
    void aTemperatureThatOnlyTheFiguresDoNotCoverIsAHint() {
        assertThat(Product.replay(S4525.withCelsius(80), "wait 1ms").findings())
                .filteredOn(finding -> finding.rule().id().equals("temperature-out-of-range"))
                .extracting(Finding::severity, Finding::message)
                .containsExactly(tuple(
                        Severity.INFO,
                        "The temperature is 80 °C, but the S-4525BA's figures hold only from -20 °C to 75 °C"));
    }

    @ParameterizedTest
    @CsvSource({
        "s4525-61x16, --vdd=3, 62.5, 4",
        "s4543-120x32, --vdd=3, 62.5, 6.7",
        "s4543-120x33, --vdd=3, 60.61, 6.7",
        "s4525-61x16, --clock=12.8kHz, 50, 4",
        "s4525-61x16, --bias=1/3, 70.31, 3",
        "s4543-120x32, --bias=5, 70.31, 5",
        "nju6452-122x32, --clock=3200, 100, 6"
    })
    void theCommandLineSetsTheFrameRateAndTheBias(String module, String flag, double frameRate, double bias) {
        JsonObject analogue = Product.pipe("cmd AF", "replay", "-", "--module", module, flag, "--report", "-")
                .json()
                .getAsJsonArray("chips")
                .get(0)
                .getAsJsonObject()
                .getAsJsonObject("analogue");

        assertThat(analogue.get("frameRateHz").getAsDouble()).isCloseTo(frameRate, within(0.005));
        assertThat(analogue.get("bias").getAsDouble()).isEqualTo(bias);
    }

    @Test
    void theUsersBiasAndClockWinOverAModuleFiles() {
        SessionOptions options = SessionOptions.DEFAULTS.withModule(Product.SEGCOM
                .service(ModuleFiles.class)
                .read(Source.of("own.module", "format = 1\nchip = s4525\nsize = 8 x 8\nbias = 1/3\nclock = 12.8 kHz")));

        assertThat(List.of(
                        analogue(options, "cmd AF", 0),
                        analogue(options.withBias(2).withClock(16_000), "cmd AF", 0)))
                .extracting(Analogue::bias, Analogue::frameRate)
                .containsExactly(tuple(3.0, 50.0), tuple(2.0, 62.5));
    }

    @Test
    void aConditionThatTheChipHasNoUseForIsSaidToHaveNoEffect() {
        assertThat(Product.replay(ST7525.withBias(5), "cmd AF").assumptions())
                .containsExactly("The model of the ST7525 takes no bias from outside, so 1/5 has no effect.");
    }

    @Test
    void theNju6453aTakesItsDutyFromItsMaster() {
        SessionOptions options = SessionOptions.of("nju6452-141x16");
        String trace = "cmd A8\nselect 1 2\ncmd AF";

        assertThat(Product.rules(Product.replay(options, trace))).doesNotContain("duty-differs-from-master");
        assertThat(analogue(options, trace, 1).frameRate()).isEqualTo(125);
    }

    /** ST7525 section 13 gives Vop as V0 - XV0. */
    @Test
    void v0AndXv0AreVopApart() {
        Map<String, Double> ladder = analogue(ST7525, "cmd EB 81 EA AF", 0).ladder();

        assertThat(ladder.get("V0") - ladder.get("XV0")).isCloseTo(11.5, within(0.005));
    }

    @ParameterizedTest
    @CsvSource({"ID0, 90 00", "ID1, 10 01", "ID2, 10 02"})
    void theStatusShowsTheIdStraps(String strap, String status) {
        assertThat(Product.replay(ST7525.withStraps(Map.of(strap, true)), "status " + status)
                        .failedReads())
                .isZero();
        assertThat(Product.replay(ST7525, "status " + status).failedReads()).isOne();
    }

    @Test
    void myWithAShortComEndIsStatedAsAGuess() {
        assertThat(Product.replay(ST7525, "cmd F1 1F C4 AF").assumptions())
                .singleElement()
                .asString()
                .contains("MY", "rows 0 to 31");
        assertThat(Product.replay(ST7525, "cmd C4 AF").assumptions()).isEmpty();
    }

    private static Analogue analogue(SessionOptions options, String trace, int chip) {
        return Product.replay(options, trace).chips().get(chip).analogue().orElseThrow();
    }
}
