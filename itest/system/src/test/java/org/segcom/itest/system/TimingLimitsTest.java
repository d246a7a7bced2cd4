package org.segcom.itest.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.ServiceReference;
import org.segcom.api.Time;
import org.segcom.api.bus.BusProfile;
import org.segcom.api.bus.Interval;
import org.segcom.api.bus.Limit;
import org.segcom.api.controller.Chip;
import org.segcom.api.finding.Finding;
import org.segcom.api.finding.Severity;
import org.segcom.api.panel.LcdModule;
import org.segcom.api.session.Margin;
import org.segcom.api.session.SessionOptions;
import org.segcom.api.session.Snapshot;
import org.segcom.api.transport.Transport;

/** Each limit is measured between the right two edges. The chips' own tests hold the figures against the datasheets. */
class TimingLimitsTest {
    /** These are made of other intervals, or are the same stretch as one, so trying them may break that too. */
    private static final Set<Interval> OVERLAPPING = Set.of(
            Interval.CYCLE, Interval.CLOCK_PERIOD, Interval.READ_PULSE, Interval.READ_ACCESS, Interval.WRITE_IDLE);

    /** Returns each figure once for each bus, however many chips share it. */
    static List<Arguments> limits() throws InvalidSyntaxException {
        Map<List<Object>, Arguments> cases = new LinkedHashMap<>();
        for (ServiceReference<Chip> reference : Product.SEGCOM.context().getServiceReferences(Chip.class, null)) {
            Chip chip = Product.SEGCOM.context().getService(reference);
            LcdModule module = chip.modules().get(0);
            String suffix = chip.info().units() * module.chips().size() > 1 ? "1" : "";
            for (double vdd : new double[] {5, 3}) {
                for (BusProfile profile : profiles(chip, vdd)) {
                    int address = profile.addressing()
                            .map(BusProfile.Addressing::base)
                            .orElse(0x38);
                    profile.limits().stream()
                            .filter(limit -> canBeShown(profile.bus(), limit))
                            .forEach(limit -> cases.putIfAbsent(
                                    List.of(profile.bus(), suffix, limit.interval(), limit.minimum(), limit.advisory()),
                                    Arguments.of(module.id(), profile.bus(), vdd, suffix, limit, address)));
                }
            }
        }
        return List.copyOf(cases.values());
    }

    private static List<BusProfile> profiles(Chip chip, double vdd) throws InvalidSyntaxException {
        return Product.SEGCOM.context().getServiceReferences(Transport.class, null).stream()
                .flatMap(bus -> Product.SEGCOM.context().getService(bus).profileAmong(chip.profiles(vdd)).stream())
                .toList();
    }

    /** A serial clock takes a level that changes with it, so a hold of no time looks like a set-up of none. */
    private static boolean canBeShown(String bus, Limit limit) {
        boolean isHold = limit.interval() == Interval.DATA_HOLD || limit.interval() == Interval.ADDRESS_HOLD;
        // On two wires, data that changes within the hold time is a START or a STOP.
        return !isHold || (!bus.equals("tm1637") && (limit.minimum() > 0 || !bus.matches("spi.*|max7219")));
    }

    @ParameterizedTest(name = "{0} on {1} at {2} V: {4}")
    @MethodSource("limits")
    void isMetOnTheLimitAndBrokenOneNanosecondBelowIt(
            String module, String bus, double vdd, String suffix, Limit limit, int address) {
        SessionOptions options =
                SessionOptions.of(module).withBus(bus).withVdd(vdd).withoutDriverCheck();
        long minimum = limit.minimum() / Time.NS;

        Snapshot met = Product.replay(
                options,
                new IntervalTraffic(limit.interval(), minimum)
                        .on(bus, suffix, address)
                        .vcd());
        Predicate<Finding> counts = finding -> isOfTheBus(finding)
                && (!OVERLAPPING.contains(limit.interval())
                        || finding.timing().get().symbol().equals(limit.symbol()));
        assertThat(met.findings()).noneMatch(counts);
        assertThat(met.margins())
                .extracting(margin -> margin.limit().symbol(), Margin::worst, Margin::verdict)
                .contains(tuple(limit.symbol(), limit.minimum(), Margin.Verdict.MET));

        if (minimum > 0) {
            Snapshot broken = Product.replay(
                    options,
                    new IntervalTraffic(limit.interval(), minimum - 1)
                            .on(bus, suffix, address)
                            .vcd());
            assertThat(broken.findings())
                    .filteredOn(counts)
                    .extracting(
                            finding -> finding.timing().get().symbol(),
                            finding -> finding.timing().get().measured(),
                            Finding::severity)
                    .containsExactly(tuple(
                            limit.symbol(),
                            limit.minimum() - Time.NS,
                            limit.advisory() ? Severity.INFO : Severity.WARNING));
        }
    }

    @Test
    void aStrobeCountsOnlyWhileItsChipIsSelected() {
        Wave wave = new Wave("WR=1 RD=1 CS=1 A0=0 D=E3")
                .set("WR=0")
                .pass(500)
                .set("CS=0")
                .pass(79)
                .set("WR=1")
                .pass(500)
                .set("CS=1");

        assertThat(Product.replay(SessionOptions.of("st7525-192x64"), wave.vcd())
                        .findings())
                .flatMap(finding -> finding.timing().stream().toList())
                .extracting(Finding.Timing::symbol, Finding.Timing::measured)
                .containsExactly(tuple("tCCLW", 79 * Time.NS));
    }

    @Test
    void twoChipsMayBeStrobedWithinOneCycleTime() {
        Wave wave = new Wave("E1=0 E2=0 A0=0 D=A4")
                .set("E1=1")
                .pass(200)
                .set("E1=0")
                .pass(50)
                .set("E2=1")
                .pass(200)
                .set("E2=0");

        Snapshot end = Product.replay(SessionOptions.of("s4525-122x32"), wave.vcd());

        assertThat(end.place().step()).isEqualTo(2);
        assertThat(end.findings()).noneMatch(finding -> finding.timing().isPresent());
    }

    /** Two strobes at the bus's limit also come within a slow chip's execution time. */
    private static boolean isOfTheBus(Finding finding) {
        return finding.timing().isPresent() && !finding.rule().id().equals("access-while-busy");
    }
}
