package org.segcom.itest.identify;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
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
    private static final Lab LAB = new Lab();

    @AfterAll
    static void stop() {
        LAB.close();
    }

    @Test
    void drawsEveryDisguisedSample() throws IOException {
        assertThat(missed(listed(Lab.ROOT.resolve("samples")))).isEmpty();
    }

    @Test
    void drawsNineteenInTwentyOfTheDisguisedCorpus() throws IOException {
        assumeTrue(Files.isDirectory(Lab.CORPUS), "the corpus is absent");
        List<Case> cases = listed(Lab.CORPUS).stream()
                .filter(known -> !known.name().contains("midstream"))
                .toList();
        assertThat(missed(cases)).hasSizeLessThanOrEqualTo(cases.size() / 20);
    }

    @Test
    void drawsNineteenInTwentyOfTheModulesOnEachOfTheirBuses() {
        List<Case> cases = LAB.targets().stream()
                .map(target -> LAB.generate(target, 1, false))
                .toList();
        assertThat(missed(cases)).hasSizeLessThanOrEqualTo(cases.size() / 20);
    }

    @Test
    void namesTheChipOfEachCaptureOfRealHardwareAndOfEachDriver() throws IOException {
        assumeTrue(Files.isDirectory(Lab.CORPUS), "the corpus is absent");
        for (Case known : ofRealDrivers()) {
            assertThat(identify(known.capture()).candidates())
                    .as(known.name())
                    .first()
                    .matches(first -> LAB.wiresRight(known, first));
        }
    }

    @Test
    void wiresNineInTenOfThoseInDisguise() throws IOException {
        assumeTrue(Files.isDirectory(Lab.CORPUS), "the corpus is absent");
        List<Case> cases = ofRealDrivers().stream()
                .filter(known -> !known.name().endsWith(".trace"))
                .map(known -> LAB.disguise(known, 1))
                .toList();

        assertThat(cases)
                .filteredOn(known -> identify(known.capture()).candidates().stream()
                        .limit(1)
                        .noneMatch(first -> LAB.wiresRight(known, first)))
                .extracting(Case::name)
                .hasSizeLessThanOrEqualTo(cases.size() / 10);
    }

    @Test
    void takesNoOtherDeviceForACharacterDisplayOrAnOled() throws IOException {
        assumeTrue(Files.isDirectory(Lab.CORPUS), "the corpus is absent");
        // The reader refuses the LTC2607's capture, whose sample rate makes it months long.
        try (Stream<Path> files = Files.list(Lab.CORPUS.resolve("other-devices"))) {
            assertThat(files.filter(file ->
                            file.toString().endsWith(".sr") && !file.toString().contains("ltc2607")))
                    .isNotEmpty()
                    .allSatisfy(file -> assertThat(identify(Source.of(file)).candidates().stream()
                                    .limit(1))
                            .as(file.toString())
                            .extracting(Candidate::module)
                            .noneMatch(module -> module.matches("(hd44780|ssd1306).*")));
        }
    }

    @Test
    void namesAThirdPartysChip() {
        Case known = LAB.generate(LAB.target("ks0108-128x64 6800"), 2, false);
        Candidate first = identify(known.capture()).candidates().get(0);
        assertThat(first.module()).isEqualTo("ks0108-128x64");
        assertThat(LAB.drawsRight(known, first)).isTrue();
    }

    @Test
    void listsChipsWithOneInstructionSetAsEquals() {
        Case known = LAB.generate(LAB.target("s4525-122x32 8080"), 2, false);
        assertThat(identify(known.capture()).candidates())
                .filteredOn(candidate -> candidate.rank() == 1)
                .allSatisfy(candidate -> assertThat(candidate.evidence()).isNotEmpty())
                .extracting(Candidate::module)
                .contains("s4525-122x32", "nju6452-122x32");
    }

    @Test
    void keepsToWhatTheUserHasSaid() {
        Case known = LAB.generate(LAB.target("nju6452-122x32 6800"), 2, false);
        assertThat(LAB.identify(known.capture(), SessionOptions.of("nju6452-122x32"))
                        .candidates())
                .extracting(Candidate::module)
                .containsOnly("nju6452-122x32");
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5, 6, 7, 8})
    void refusesClocksUartsAndTheSpiOfOtherDevices(int seed) {
        Waves waves = new Waves();
        waves.set("power", 0, 0);
        waves.set("power", 50_000_000, 1);
        Bystanders.add(waves, 8, Lab.random("foreign " + seed));
        assertRefused(waves);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4})
    void refusesAParallelBusThatCarriesNoise(int seed) {
        Random random = Lab.random("noise " + seed);
        Waves waves = new Waves();
        waves.set("strobe", 0, 1);
        for (long time = 0; time < 4_000_000; time += 2000) {
            for (int line = 0; line < 9; line++) {
                waves.set("line" + line, time, random.nextInt(2));
            }
            waves.set("strobe", time + 500, 0);
            waves.set("strobe", time + 1500, 1);
        }
        assertRefused(waves);
    }

    private static void assertRefused(Waves waves) {
        Map<String, String> numbered = new LinkedHashMap<>();
        waves.names().forEach(name -> numbered.put(name, Integer.toString(numbered.size())));
        Identification found = identify(waves.vcd(numbered));
        assertThat(found.candidates()).isEmpty();
        assertThat(found.summary()).isNotBlank();
    }

    private static Identification identify(Source source) {
        return LAB.identify(source, SessionOptions.DEFAULTS);
    }

    private static List<Case> listed(Path folder) throws IOException {
        return Lab.rows(folder.resolve("cases.tsv")).stream()
                .map(row -> LAB.disguise(Lab.listed(folder, row), 1))
                .toList();
    }

    private static List<Case> ofRealDrivers() throws IOException {
        List<Case> cases = new ArrayList<>();
        for (Path list : List.of(Lab.HARDWARE, Lab.COMMON)) {
            Lab.rows(list).forEach(row -> cases.add(Lab.listed(list.getParent(), row)));
        }
        return cases;
    }

    private static List<String> missed(List<Case> cases) {
        assertThat(cases).isNotEmpty();
        List<String> missed = new ArrayList<>();
        for (Case known : cases) {
            List<Candidate> candidates = identify(known.capture()).candidates();
            if (candidates.isEmpty() || !LAB.drawsRight(known, candidates.get(0))) {
                missed.add(known.name());
            }
        }
        return missed;
    }
}
