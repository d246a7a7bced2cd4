package org.segcom.engine.internal.session;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.segcom.api.Time;
import org.segcom.api.bus.Resolution;
import org.segcom.api.finding.Finding;
import org.segcom.api.finding.Severity;
import org.segcom.api.session.Margin;
import org.segcom.api.session.Snapshot;

class TimingTest extends EngineFixture {
    @ParameterizedTest(name = "{1} ps at {0} MHz against 100 ns is {2}")
    @CsvSource({
        "0, 99999, BROKEN",
        "0, 100000, MET",
        "100, 90000, BROKEN",
        "100, 100000, TOO_COARSE",
        "100, 110000, MET",
        "24, 41667, BROKEN",
        "24, 83300, TOO_COARSE",
        "24, 125000, TOO_COARSE",
        "24, 166600, MET",
        "1, 0, TOO_COARSE"
    })
    void givesThreeVerdicts(double megahertz, long width, Margin.Verdict verdict) {
        Resolution resolution = megahertz == 0 ? Resolution.EXACT : Resolution.sampledAt(megahertz * 1e6);
        Snapshot snapshot = replay(drawn(new ToyCapture().at(resolution)).strobe(0, width));
        assertThat(snapshot.margins()).singleElement().satisfies(margin -> {
            assertThat(margin.verdict()).isEqualTo(verdict);
            assertThat(margin.worst()).isEqualTo(width);
        });
        assertThat(snapshot.findings().stream().flatMap(Finding::andConsequences))
                .filteredOn(finding -> finding.timing().isPresent())
                .extracting(Finding::severity)
                .isEqualTo(
                        switch (verdict) {
                            case BROKEN -> List.of(Severity.WARNING);
                            case TOO_COARSE -> List.of(Severity.INFO);
                            case MET -> List.of();
                        });
    }

    @Test
    void reportsTheFirstPlaceTheWorstValueAndTheCount() {
        ToyCapture capture =
                new ToyCapture(-5 * Time.US, true).strobe(0, 80 * Time.NS).strobe(0, 30 * Time.NS);
        Finding finding = only(replay(drawn(capture.strobe(0, 90 * Time.NS))));
        assertThat(finding.rule().id()).isEqualTo("timing-write-pulse");
        assertThat(finding.rule().source()).isEqualTo("TOY 3");
        assertThat(finding.count()).isEqualTo(3);
        assertThat(finding.place().time()).isEqualTo(-3920 * Time.NS);
        assertThat(finding.timing()).hasValue(new Finding.Timing("tEW", 30 * Time.NS, 100 * Time.NS, -2890 * Time.NS));
    }

    @Test
    void namesTheRateThatWouldTell() {
        Snapshot snapshot =
                replay(drawn(new ToyCapture().at(Resolution.sampledAt(24e6))).strobe(0, 125 * Time.NS));
        assertThat(snapshot.margins().get(0).rateToTell()).hasValue(40e6);
        assertThat(only(snapshot).message()).contains("40 MHz");
    }

    @ParameterizedTest
    @CsvSource({"999, 1", "1000, 0"})
    void measuresTheResetPulse(long nanoseconds, int findings) {
        ToyCapture capture = new ToyCapture()
                .rst(false)
                .idle(nanoseconds * Time.NS)
                .rst(true)
                .idle(Time.MS);
        assertThat(rules(replay(drawn(capture)))).hasSize(findings).allMatch("timing-reset-pulse"::equals);
    }

    @Test
    void doesNotMeasureAPulseThatBeganBeforeTheCapture() {
        assertThat(replay(drawn(new ToyCapture(0, false).idle(Time.NS).rst(true).idle(Time.MS)))
                        .findings())
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"997, access-during-reset", "998, timing-too-coarse"})
    void anAccessWithinOneSampleOfTheResetTimeIsTaken(long microseconds, String rule) {
        ToyCapture capture =
                new ToyCapture(0, false).at(Resolution.sampledAt(1e6)).rst(true);
        capture.idle(microseconds * Time.US).cmd(0);
        assertThat(replay(drawn(capture)).findings())
                .filteredOn(finding -> finding.timing().orElseThrow().symbol().equals("tR"))
                .extracting(finding -> finding.rule().id())
                .containsExactly(rule);
    }

    @Test
    void aCaptureWithNoTimesIsNotTimed() {
        Snapshot snapshot =
                replay(drawn(new ToyCapture().at(Resolution.UNTIMED)).strobe(0, 1));
        assertThat(rules(snapshot)).containsExactly("timing-not-checked");
        assertThat(snapshot.margins()).isEmpty();
    }
}
