package org.segcom.itest.system;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.segcom.api.Time;
import org.segcom.api.bus.BusProfile;
import org.segcom.api.bus.Limit;
import org.segcom.api.controller.Instruction;
import org.segcom.api.finding.Rule;
import org.segcom.api.finding.Severity;
import org.segcom.api.session.Catalog;

/** The parts of the manual that are made from what the bundles declare, as Markdown. */
final class Reference {
    static final Catalog CATALOG = Product.SEGCOM.service(Catalog.class);

    /** A rule as one chip, one bus or the engine declares it. */
    record Declared(String owner, Rule rule) {
        String citation() {
            return rule.source().isEmpty() ? owner : rule.source();
        }
    }

    private Reference() {}

    /** Returns the declarations of each rule, by id. */
    static Map<String, List<Declared>> rules() {
        List<Declared> all = new ArrayList<>();
        CATALOG.commonRules().forEach(rule -> all.add(new Declared("all chips", rule)));
        CATALOG.chips()
                .forEach(chip -> chip.details()
                        .info()
                        .rules()
                        .forEach(rule ->
                                all.add(new Declared(chip.details().info().partNumber(), rule))));
        CATALOG.transports()
                .forEach(bus ->
                        bus.details().rules().forEach(rule -> all.add(new Declared("`" + bus.id() + "`", rule))));
        return all.stream().collect(Collectors.groupingBy(one -> one.rule().id(), TreeMap::new, Collectors.toList()));
    }

    static String ruleTable(Severity severity) {
        return table(
                List.of("Rule", "What happened", "What to change", "Where"),
                rules().values().stream()
                        .flatMap(sharingAnId -> sharingAnId.stream()
                                .collect(Collectors.groupingBy(
                                        one -> one.rule()
                                                .citing("")
                                                .graded(one.rule().severity(), 0),
                                        LinkedHashMap::new,
                                        Collectors.toList()))
                                .values()
                                .stream())
                        .filter(declared -> declared.get(0).rule().severity() == severity)
                        .map(declared -> List.of(
                                "`" + declared.get(0).rule().id() + "`",
                                declared.get(0).rule().summary(),
                                declared.get(0).rule().advice(),
                                declared.stream().map(Declared::citation).collect(Collectors.joining(", ")))));
    }

    static String instructions(String chip) {
        List<Instruction> instructions = details(chip).info().instructions();
        return table(
                List.of("Command", "Name", "Effect"),
                instructions.stream()
                        .sorted(Comparator.comparing(Instruction::set, Comparator.reverseOrder())
                                .thenComparingInt(Instruction::code))
                        .map(row -> List.of(
                                codes(row) + (row.set().isEmpty() ? "" : ", " + row.set()), row.name(), row.effect())));
    }

    static String limits(String chip) {
        return table(
                List.of(
                        "Bus",
                        "Minima in ns, at " + details(chip).info().supply().typical() + " V"),
                details(chip).profiles().stream().map(profile -> List.of("`" + profile.bus() + "`", minima(profile))));
    }

    static String pins() {
        return table(
                List.of("Bus", "Pins, each with the other names that it answers to"),
                CATALOG.transports().stream()
                        .map(bus -> List.of(
                                "`" + bus.id() + "`",
                                bus.details().pins().stream()
                                        .filter(pin -> !pin.name().matches("D[1-7]|(CS|E)[3-8]"))
                                        .map(pin ->
                                                "`" + pin.name() + (pin.name().equals("D0") ? "` to `D7" : "") + "` ("
                                                        + String.join(" ", pin.aliases()) + ")")
                                        .collect(Collectors.joining(", ")))));
    }

    private static String minima(BusProfile profile) {
        return profile.limits().stream().map(Reference::minimum).distinct().collect(Collectors.joining(", "));
    }

    private static String minimum(Limit limit) {
        return limit.symbol() + " " + limit.minimum() / Time.NS;
    }

    private static String codes(Instruction row) {
        int last = row.code() | (~row.mask() & 0xFF);
        boolean unbroken = Integer.bitCount(last - row.code() + 1) == 1;
        String codes = unbroken
                ? "%02X".formatted(row.code()) + (last == row.code() ? "" : "-%02X".formatted(last))
                : Stream.iterate(row.code(), code -> code <= last, code -> code + 1)
                        .filter(row::matches)
                        .map("%02X"::formatted)
                        .collect(Collectors.joining(", "));
        return codes
                + (row.parameters() == 0
                        ? ""
                        : " + " + row.parameters() + (row.parameters() == 1 ? " byte" : " bytes"));
    }

    static Catalog.ChipDetails details(String chip) {
        return CATALOG.chips().stream()
                .filter(entry -> entry.id().equals(chip))
                .findFirst()
                .orElseThrow()
                .details();
    }

    static String table(List<String> heading, Stream<List<String>> rows) {
        return line(heading) + "|---".repeat(heading.size()) + "|\n"
                + rows.map(Reference::line).collect(Collectors.joining());
    }

    private static String line(List<String> cells) {
        return "| " + String.join(" | ", cells) + " |\n";
    }
}
