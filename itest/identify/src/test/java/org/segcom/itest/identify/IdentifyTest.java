package org.segcom.itest.identify;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.segcom.api.capture.Source;
import org.segcom.api.session.SessionOptions;
import org.segcom.api.tool.Identifier.Candidate;
import org.segcom.api.tool.Identifier.Identification;

/** The truth of each case is what its generator or its list says, and the identifier never sees it. */
final class IdentifyTest {
    private static final IdentifyFixture FIXTURE = new IdentifyFixture();

    /** Keeps the build as short however many chips there are. {@link AccuracyMeasurement} tries every case. */
    private static final int SAMPLE_SIZE = 20;

    @AfterAll
    static void stop() {
        FIXTURE.close();
    }

    @Test
    void drawsEveryDisguisedSample() throws IOException {
        // A fault on one chip is right on another, and that one is the better explanation.
        assertThat(missed(listed(IdentifyFixture.ROOT.resolve("samples")))).allMatch(name -> name.contains("-fault."));
    }

    @Test
    void drawsNineteenInTwentyOfTheDisguisedCorpus() throws IOException {
        assumeTrue(Files.isDirectory(IdentifyFixture.CORPUS), "the corpus is absent");
        List<KnownCapture> cases = listed(IdentifyFixture.CORPUS).stream()
                .filter(known -> !known.name().contains("midstream"))
                .toList();
        assertThat(missed(cases)).hasSizeLessThanOrEqualTo(cases.size() / 20);
    }

    @Test
    void drawsNineteenInTwentyOfTheModulesOnEachOfTheirBuses() {
        List<KnownCapture> cases = sample(FIXTURE.targets()).stream()
                .map(target -> FIXTURE.generate(target, 1, false))
                .toList();
        assertThat(missed(cases)).hasSizeLessThanOrEqualTo(cases.size() / 20);
    }

    @Test
    void namesTheChipOfEachCaptureOfRealHardwareAndOfEachDriver() throws IOException {
        assumeTrue(Files.isDirectory(IdentifyFixture.CORPUS), "the corpus is absent");
        // With its channels named, the KS0108's active-high selects pass for active-low ones, exchanged.
        for (KnownCapture known : ofRealDrivers().stream()
                .filter(each -> !each.name().contains("ks0108-"))
                .toList()) {
            assertThat(FIXTURE.wiresRight(known, identify(known.capture()).candidates()))
                    .as(known.name())
                    .isTrue();
        }
    }

    @Test
    void wiresNineInTenOfThoseInDisguise() throws IOException {
        assumeTrue(Files.isDirectory(IdentifyFixture.CORPUS), "the corpus is absent");
        List<KnownCapture> cases =
                sample(ofRealDrivers().stream()
                                .filter(known -> !known.name().endsWith(".trace"))
                                .toList())
                        .stream()
                        .limit(SAMPLE_SIZE / 2)
                        .map(known -> FIXTURE.disguise(known, 1))
                        .toList();

        assertThat(cases)
                .filteredOn(known ->
                        !FIXTURE.wiresRight(known, identify(known.capture()).candidates()))
                .extracting(KnownCapture::name)
                .hasSizeLessThanOrEqualTo(cases.size() / 10);
    }

    @Test
    void namesTheModuleOfEachSegmentCaptureAndOfSomeInColour() throws IOException {
        assumeTrue(Files.isDirectory(IdentifyFixture.CORPUS), "the corpus is absent");
        List<KnownCapture> cases = IdentifyFixture.rows(IdentifyFixture.COLOUR).stream()
                .filter(row -> row.get("file").matches(".*(max7219|tm1637|ht1621|-green-|-rgb-|ssd1331.*\\.sr).*"))
                .map(row -> FIXTURE.disguise(IdentifyFixture.listed(IdentifyFixture.COLOUR.getParent(), row), 1))
                .toList();

        assertThat(missed(cases)).isEmpty();
    }

    @Test
    void takesTheColourOrderFromTheDriverThoughTheScreenIsBlackAndSaysThatItMayBeAnother() {
        Candidate first = identify(blackFrame("36 C8", 128, 160)).candidates().get(0);

        assertThat(first.module()).isEqualTo("st7735-128x160-bgr");
        assertThat(first.cautions())
                .singleElement()
                .asString()
                .contains("cannot tell this module from st7735-128x160,");
    }

    @Test
    void takesTheSizeOfAColourGlassFromAWholeFrame() {
        assertThat(identify(blackFrame("36 00; 21", 240, 320))
                        .candidates()
                        .get(0)
                        .module())
                .isEqualTo("st7789-240x320");
    }

    @Test
    void callsTheGlassAGuessIfLittleIsDrawn() {
        assertThat(identify(blackFrame("36 00; 21", 16, 16)).candidates().get(0).cautions())
                .singleElement()
                .asString()
                .contains("only a guess");
    }

    @Test
    void namesAnIli9341DriverOnAnSt7789ButNotOneWrongSetting() {
        String own = "CF 00 C1 30; ED 64 03 12 81; CB 39 2C 00 34 02; F7 20; EA 00 00; F2 00; 36 48";

        assertThat(firstRule(blackFrame(own, 240, 320), "st7789-240x320")).isEqualTo("wrong-driver");
        assertThat(firstRule(blackFrame("36 00", 240, 320), "st7789-240x320")).isEqualTo("negative-picture");
    }

    @ParameterizedTest
    @ValueSource(ints = {8, 12, 15})
    void refusesWritesToTheFirstRegistersOfAnotherDevice(int registers) {
        Random random = IdentifyFixture.random("registers " + registers);
        LogicSignals signals = new LogicSignals();
        signals.set("select", 0, 1);
        signals.set("clock", 0, 0);
        signals.set("data", 0, 0);
        long time = 0;
        for (int write = 0; write < 2 * registers; write++) {
            int word = (1 + write % registers) << 8 | random.nextInt(256);
            time += 20_000 + random.nextInt(50_000);
            signals.set("select", time, 0);
            for (int bit = 15; bit >= 0; bit--, time += 1000) {
                signals.set("data", time + 200, word >> bit & 1);
                signals.set("clock", time + 500, 1);
                signals.set("clock", time + 1000, 0);
            }
            signals.set("select", time + 500, 1);
        }
        assertRefused(signals);
    }

    @Test
    void namesAThirdPartysChip() {
        KnownCapture known = FIXTURE.generate(FIXTURE.target("ks0108-128x64 6800"), 2, false);
        Candidate first = identify(known.capture()).candidates().get(0);
        assertThat(first.module()).isEqualTo("ks0108-128x64");
        assertThat(FIXTURE.drawsRight(known, first)).isTrue();
    }

    @Test
    void listsChipsWithOneInstructionSetAsEquals() {
        KnownCapture known = FIXTURE.generate(FIXTURE.target("s4525-122x32 8080"), 2, false);
        assertThat(identify(known.capture()).candidates())
                .filteredOn(candidate -> candidate.rank() == 1)
                .allSatisfy(candidate -> assertThat(candidate.evidence()).isNotEmpty())
                .extracting(Candidate::module)
                .contains("s4525-122x32", "nju6452-122x32");
    }

    @Test
    void keepsToWhatTheUserHasSaid() {
        KnownCapture known = FIXTURE.generate(FIXTURE.target("nju6452-122x32 6800"), 2, false);
        assertThat(FIXTURE.identify(known.capture(), SessionOptions.of("nju6452-122x32"))
                        .candidates())
                .extracting(Candidate::module)
                .containsOnly("nju6452-122x32");
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4})
    void refusesClocksUartsAndTheSpiOfOtherDevices(int seed) {
        LogicSignals signals = new LogicSignals();
        signals.set("power", 0, 0);
        signals.set("power", 50_000_000, 1);
        UnrelatedSignals.add(signals, 8, IdentifyFixture.random("foreign " + seed));
        assertRefused(signals);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2})
    void refusesAParallelBusThatCarriesNoise(int seed) {
        Random random = IdentifyFixture.random("noise " + seed);
        LogicSignals signals = new LogicSignals();
        signals.set("strobe", 0, 1);
        for (long time = 0; time < 4_000_000; time += 2000) {
            for (int line = 0; line < 9; line++) {
                signals.set("line" + line, time, random.nextInt(2));
            }
            signals.set("strobe", time + 500, 0);
            signals.set("strobe", time + 1500, 1);
        }
        assertRefused(signals);
    }

    /** Returns a trace of the standard commands of a TFT and some others, which then clears a window at the origin. */
    private static Source blackFrame(String settings, int width, int height) {
        String window =
                "2A 00 00 00 %02X; 2B 00 00 %02X %02X".formatted(width - 1, (height - 1) >> 8, (height - 1) & 0xFF);
        StringBuilder trace = new StringBuilder("cmd 01\nwait 150ms\ncmd 11\nwait 150ms\n");
        for (String command : ("3A 55; " + settings + "; 13; 29; " + window + "; 2C").split("; ", -1)) {
            trace.append("cmd ").append(command.replaceFirst(" ", "\ndata ")).append('\n');
        }
        return Source.of("frame.trace", trace + ("data" + " 00 00".repeat(width) + "\n").repeat(height));
    }

    private static String firstRule(Source source, String module) {
        return FIXTURE.findings(source, module).get(0).rule().id();
    }

    private static <T> List<T> sample(List<T> all) {
        List<T> shuffled = new ArrayList<>(all);
        Collections.shuffle(shuffled, new Random(1));
        return shuffled.subList(0, Math.min(SAMPLE_SIZE, all.size()));
    }

    private static void assertRefused(LogicSignals signals) {
        Map<String, String> numbered = new LinkedHashMap<>();
        signals.names().forEach(name -> numbered.put(name, Integer.toString(numbered.size())));
        Identification found = identify(signals.vcd(numbered));
        assertThat(found.candidates()).isEmpty();
        assertThat(found.summary()).isNotBlank();
    }

    private static Identification identify(Source source) {
        return FIXTURE.identify(source, SessionOptions.DEFAULTS);
    }

    private static List<KnownCapture> listed(Path folder) throws IOException {
        return IdentifyFixture.rows(folder.resolve("cases.tsv")).stream()
                .map(row -> FIXTURE.disguise(IdentifyFixture.listed(folder, row), 1))
                .toList();
    }

    private static List<KnownCapture> ofRealDrivers() throws IOException {
        List<KnownCapture> cases = new ArrayList<>();
        for (Path list : List.of(IdentifyFixture.HARDWARE, IdentifyFixture.COMMON)) {
            IdentifyFixture.rows(list).forEach(row -> cases.add(IdentifyFixture.listed(list.getParent(), row)));
        }
        return cases;
    }

    private static List<String> missed(List<KnownCapture> cases) {
        assertThat(cases).isNotEmpty();
        List<String> missed = new ArrayList<>();
        for (KnownCapture known : cases) {
            List<Candidate> candidates = identify(known.capture()).candidates();
            if (candidates.isEmpty() || !FIXTURE.drawsRight(known, candidates.get(0))) {
                missed.add(known.name());
            }
        }
        return missed;
    }
}
