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
final class Measurement {
    private static final int SEEDS = Integer.getInteger("seeds", 10);
    private static final int FIRST_SEED = Integer.getInteger("firstSeed", 1000);
    private static final Pattern ONLY = Pattern.compile(System.getProperty("only", ""));

    private static final class Tally {
        int cases;
        int first;
        int any;
        int wired;
        int refused;
        long slowest;
    }

    private final Map<String, Tally> tallies = new TreeMap<>();

    @Test
    void measure() throws IOException {
        try (Lab lab = new Lab()) {
            for (int number = FIRST_SEED; number < FIRST_SEED + SEEDS; number++) {
                int seed = number;
                for (Path list : List.of(
                        Lab.CORPUS.resolve("cases.tsv"),
                        Lab.COMMON,
                        Lab.HARDWARE,
                        Lab.ROOT.resolve("samples/cases.tsv"))) {
                    Path folder = list.getParent();
                    for (Map<String, String> row :
                            Files.exists(list) ? Lab.rows(list) : List.<Map<String, String>>of()) {
                        Case plain = Lab.listed(folder, row);
                        String group =
                                folder.getFileName() + (plain.name().contains("midstream") ? ", mid-stream" : "");
                        if (seed == FIRST_SEED || !plain.name().endsWith(".trace")) {
                            judge(lab, group, plain.name(), () -> lab.disguise(plain, seed));
                        }
                    }
                }
                for (Lab.Target target : lab.targets()) {
                    String bus = target.profile().bus();
                    judge(lab, "generated, " + bus, target.toString(), () -> lab.generate(target, seed, false));
                    judge(lab, "mid-stream, " + bus, target.toString(), () -> lab.generate(target, seed, true));
                }
            }
        }
        System.out.println(
                "| Captures | Cases | First is right | Some candidate is right | First has the chip and wiring | No candidate | Slowest, CPU ms |");
        tallies.forEach((group, tally) -> System.out.printf(
                Locale.ROOT,
                "| %s | %d | %d (%.1f%%) | %d | %d | %d | %d |%n",
                group,
                tally.cases,
                tally.first,
                100.0 * tally.first / tally.cases,
                tally.any,
                tally.wired,
                tally.refused,
                tally.slowest / 1_000_000));
        assertThat(tallies).isNotEmpty();
    }

    private void judge(Lab lab, String group, String name, Supplier<Case> maker) {
        if (!ONLY.matcher(group + " " + name).find()) {
            return;
        }
        Case known = maker.get();
        long before = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
        List<Identifier.Candidate> candidates =
                lab.identify(known.capture(), SessionOptions.DEFAULTS).candidates();
        long took = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() - before;
        boolean first = !candidates.isEmpty() && lab.drawsRight(known, candidates.get(0));
        boolean any = first || candidates.stream().anyMatch(candidate -> lab.drawsRight(known, candidate));
        Tally tally = tallies.computeIfAbsent(group, absent -> new Tally());
        tally.cases++;
        tally.first += first ? 1 : 0;
        tally.any += any ? 1 : 0;
        tally.wired += first || (!candidates.isEmpty() && lab.wiresRight(known, candidates.get(0))) ? 1 : 0;
        tally.refused += candidates.isEmpty() ? 1 : 0;
        tally.slowest = Math.max(tally.slowest, took);
        if (!first) {
            System.out.println("Missed " + group + ": " + known.name() + ": "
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
