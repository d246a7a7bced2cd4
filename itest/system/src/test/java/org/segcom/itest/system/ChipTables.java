package org.segcom.itest.system;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.file.Files;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.segcom.api.controller.ChipInfo;
import org.segcom.api.controller.Rating;
import org.segcom.api.controller.Rating.Quantity;
import org.segcom.api.session.Catalog;

/** The manual's tables of all chips, as Markdown. */
final class ChipTables {
    /**
     * What a chip was checked against. {@link CorpusTest} holds the counts to the corpus.
     *
     * @param simulated how many runs of real drivers
     * @param hardware how many captures of real hardware
     */
    record Checks(String chip, String specification, int simulated, int hardware) {
        String text() {
            return specification
                    + (simulated == 0 ? "" : "; " + simulated + (simulated == 1 ? " driver run" : " driver runs"))
                    + (hardware == 0 ? "" : "; " + hardware + " captures of real hardware");
        }
    }

    private ChipTables() {}

    /** Returns a row for each installed chip, in the manual's order. */
    static List<Checks> checks() {
        try (Stream<String> lines =
                Files.lines(Product.ROOT.resolve("itest/system/src/test/resources/checked-against.tsv"))) {
            List<Checks> all = lines.skip(1)
                    .map(line -> line.split("\t", -1))
                    .map(cells ->
                            new Checks(cells[0], cells[1], Integer.parseInt(cells[2]), Integer.parseInt(cells[3])))
                    .toList();
            assertThat(all)
                    .map(Checks::chip)
                    .containsExactlyInAnyOrderElementsOf(Reference.CATALOG.chips().stream()
                            .map(Catalog.Entry::id)
                            .toList());
            return all;
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        }
    }

    static String chips() {
        return Reference.table(
                List.of("Chip", "Id", "Glass", "Buses", "Checked against"),
                checks().stream().map(checks -> {
                    Catalog.ChipDetails chip = Reference.details(checks.chip());
                    return List.of(
                            "[" + chip.info().partNumber() + "](" + checks.chip() + ".md)",
                            "`" + checks.chip() + "`",
                            sizes(checks.chip()),
                            chip.profiles().stream()
                                    .map(profile -> "`" + profile.bus() + "`")
                                    .collect(Collectors.joining(", ")),
                            checks.text());
                }));
    }

    /** Gives the smallest and the largest, as their ids do. */
    private static String sizes(String chip) {
        List<String> sizes = Reference.CATALOG.modules().stream()
                .map(Catalog.Entry::details)
                .filter(module -> module.chips().get(0).chip().equals(chip))
                .sorted(Comparator.comparingInt(
                        module -> module.glass().width() * module.glass().height()))
                .map(module -> module.id().split("-", -1)[1].replace("x", " x "))
                .distinct()
                .toList();
        boolean characters = Reference.CATALOG.modules().stream()
                .anyMatch(module -> module.id().startsWith(chip + "-")
                        && module.details().glass().cellWidth() > 0);
        return sizes.get(0)
                + (sizes.size() == 1 ? "" : " to " + sizes.get(sizes.size() - 1))
                + (characters ? " characters" : "");
    }

    static String conditions() {
        return Reference.table(
                List.of(
                        "Chip",
                        "`--vdd`, V",
                        "`--vdd2`, V",
                        "`--vlcd`, V",
                        "`--temperature`, °C",
                        "`--bias`, N of 1/N",
                        "`--clock`, kHz"),
                checks().stream()
                        .map(checks -> Reference.details(checks.chip()).info())
                        .map(chip -> Stream.concat(
                                        Stream.of(
                                                chip.partNumber(),
                                                range(
                                                        chip.supply().minimum(),
                                                        chip.supply().maximum())),
                                        Stream.of(Quantity.values()).map(quantity -> rated(chip, quantity)))
                                .toList()));
    }

    private static String rated(ChipInfo chip, Quantity quantity) {
        double unit = quantity == Quantity.CLOCK ? 1000 : 1;
        return chip.ratings().stream()
                .filter(rating -> rating.quantity() == quantity)
                .sorted(Comparator.comparing(Rating::advisory))
                .map(rating -> (rating.advisory() ? "(%s)" : "%s")
                        .formatted(range(rating.minimum() / unit, rating.maximum() / unit)))
                .reduce((first, next) -> first + " " + next)
                .orElse("-");
    }

    private static String range(double minimum, double maximum) {
        if (Double.isInfinite(minimum)) {
            return Double.isInfinite(maximum) ? "any" : "up to " + number(maximum);
        }
        return Double.isInfinite(maximum) ? "from " + number(minimum) : number(minimum) + " to " + number(maximum);
    }

    private static String number(double value) {
        return BigDecimal.valueOf(value)
                .setScale(2, RoundingMode.HALF_UP)
                .stripTrailingZeros()
                .toPlainString();
    }
}
