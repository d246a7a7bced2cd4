package org.segcom.itest.identify;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.segcom.api.session.SessionOptions;
import org.segcom.api.tool.Identifier;

/** Prints how often the first candidate draws the right picture. Its name keeps it out of the default tests. */
final class AccuracyMeasurement {
    private static final int SEEDS = Integer.getInteger("seeds", 10);
    private static final int FIRST_SEED = Integer.getInteger("firstSeed", 1000);
    private static final Pattern ONLY = Pattern.compile(System.getProperty("only", ""));

    private static final class Counts {
        int cases;
        int first;
        int any;
        int chip;
        int refused;
        long slowest;
    }

    private final Map<String, Counts> countsByGroup = new TreeMap<>();

    @Test
    void measure() throws IOException {
        try (IdentifyFixture fixture = new IdentifyFixture()) {
            for (int number = FIRST_SEED; number < FIRST_SEED + SEEDS; number++) {
                int seed = number;
                for (Path list : List.of(
                        IdentifyFixture.CORPUS.resolve("cases.tsv"),
                        IdentifyFixture.COMMON,
                        IdentifyFixture.HARDWARE,
                        IdentifyFixture.COLOUR,
                        IdentifyFixture.COLOUR_HARDWARE,
                        IdentifyFixture.ROOT.resolve("samples/cases.tsv"))) {
                    Path folder = list.getParent();
                    for (Map<String, String> row :
                            Files.exists(list) ? IdentifyFixture.rows(list) : List.<Map<String, String>>of()) {
                        KnownCapture plain = IdentifyFixture.listed(folder, row);
                        String group = folder.getFileName()
                                + (list.equals(IdentifyFixture.COLOUR_HARDWARE) ? ", colour" : "")
                                + (plain.name().contains("midstream") ? ", mid-stream" : "");
                        String notes = row.getOrDefault("notes", "");
                        if (!plain.name().endsWith(".trace")) {
                            judge(fixture, group, plain.name(), notes, () -> fixture.disguise(plain, seed));
                        } else if (list.equals(IdentifyFixture.COMMON)) {
                            judge(
                                    fixture,
                                    isHeldOut(row) ? "encoded, held out" : "encoded, for tuning",
                                    plain.name(),
                                    "",
                                    () -> fixture.disguise(fixture.encoded(plain, seed), seed));
                        } else if (seed == FIRST_SEED) {
                            judge(fixture, group + ", traces", plain.name(), notes, () -> plain);
                        }
                    }
                }
                for (IdentifyFixture.ModuleOnBus target : fixture.targets()) {
                    String bus = target.profile().bus();
                    judge(
                            fixture,
                            "generated, " + bus,
                            target.toString(),
                            "",
                            () -> fixture.generate(target, seed, false));
                    judge(
                            fixture,
                            "mid-stream, " + bus,
                            target.toString(),
                            "",
                            () -> fixture.generate(target, seed, true));
                }
            }
        }
        System.out.println(
                "| Captures | Cases | First is right | Some candidate is right | The chip is ranked first | No candidate | Slowest, CPU ms |");
        countsByGroup.forEach((group, counts) -> System.out.printf(
                Locale.ROOT,
                "| %s | %d | %d (%.1f%%) | %d | %d | %d | %d |%n",
                group,
                counts.cases,
                counts.first,
                100.0 * counts.first / counts.cases,
                counts.any,
                counts.chip,
                counts.refused,
                counts.slowest / 1_000_000));
        assertThat(countsByGroup).isNotEmpty();
    }

    /** Half of the modules are kept for measuring. Do not tune on them, or look at why they are missed. */
    private static boolean isHeldOut(Map<String, String> row) {
        return IdentifyFixture.random(row.get("module")).nextBoolean();
    }

    private void judge(IdentifyFixture fixture, String group, String name, String notes, Supplier<KnownCapture> maker) {
        if (!ONLY.matcher(group + " " + name).find()) {
            return;
        }
        KnownCapture known = maker.get();
        long before = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
        List<Identifier.Candidate> candidates =
                fixture.identify(known.capture(), SessionOptions.DEFAULTS).candidates();
        long took = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() - before;
        boolean first = !candidates.isEmpty() && fixture.drawsRight(known, candidates.get(0));
        boolean any = first || candidates.stream().anyMatch(candidate -> fixture.drawsRight(known, candidate));
        Counts counts = countsByGroup.computeIfAbsent(group, absent -> new Counts());
        counts.cases++;
        counts.first += first ? 1 : 0;
        counts.any += any ? 1 : 0;
        boolean chip = IdentifyFixture.ranksChipFirst(known, candidates, notes);
        counts.chip += chip ? 1 : 0;
        counts.refused += candidates.isEmpty() ? 1 : 0;
        counts.slowest = Math.max(counts.slowest, took);
        if (!(first && chip) && !group.endsWith("held out")) {
            System.out.println("Missed " + (chip ? "" : "the chip in ") + group + ": " + known.name() + ": "
                    + candidates.stream()
                            .findFirst()
                            .map(best -> difference(known.truth(), best))
                            .orElse("no candidate"));
        }
    }

    private static String difference(SessionOptions truth, Identifier.Candidate chosen) {
        Set<String> pins = new TreeSet<>(truth.map().keySet());
        pins.addAll(chosen.map().keySet());
        pins.removeIf(pin -> Objects.equals(truth.map().get(pin), chosen.map().get(pin)));
        return "chose " + chosen.module() + " " + chosen.bus().orElse("") + ", differing in " + pins;
    }
}
