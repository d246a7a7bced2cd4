package org.segcom.engine.internal.session;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.segcom.api.InputException;
import org.segcom.api.Place;
import org.segcom.api.Time;
import org.segcom.api.finding.Finding;
import org.segcom.api.finding.Severity;
import org.segcom.api.session.Session;
import org.segcom.api.session.SessionOptions;
import org.segcom.api.session.Snapshot;
import org.segcom.api.session.Why;

class DiagnosisTest extends EngineFixture {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "wait 1ms                                  | no-traffic",
                "data 01*8                                 | display-never-on",
                "data 01*8; cmd AF AE                      | display-left-off",
                "data 01*8; cmd AF; reset                  | display-left-off",
                "data 01*8; cmd AF A5                      | power-save",
                "data 00*8; cmd AF                         | ram-blank",
                "data 00*8 FF; cmd AF                      | drawing-off-glass",
                "data 00*8; cmd 0F AF; data FF             | drawing-off-glass",
                "data 00*7 01 FF; cmd AF                   |",
                "data 01*7; cmd AF                         | unwritten-ram-shown",
                "data 01*8; cmd AF E1                      | contrast-too-low",
                "data 01*8; cmd AF E3                      |",
                "data 01*8; cmd AF EE                      | contrast-too-high",
                "data 01*8; cmd AF ED                      |",
                "data 01*8; cmd AF D4                      | duty-does-not-fit-glass",
                "data 01*8; cmd AF D9                      |",
                "data 01*8; cmd D4 D8 AF                   |"
            })
    void findsTheCause(String trace, String rule) {
        assertThat(rules(replay(trace))).isEqualTo(rule == null ? List.of() : List.of(rule));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "data 01*8; cmd AF                          | select-never-addressed chip-off",
                "data 01*8; cmd AF; select 2; data 01       | chip-off",
                "select 1 2; data 01*8; cmd AF; select 2; cmd D4 | duty-differs-from-master",
                "select 1 2; data 01; cmd AF; select 1; cmd A5   | power-save"
            })
    void findsTheCauseOnTwoChips(String trace, String rules) {
        assertThat(String.join(" ", rules(replay("toy-16", trace)))).isEqualTo(rules);
    }

    @Test
    void unwrittenRamIsReportedWhereTheDisplayWasLastSwitchedOn() {
        Finding finding = only(replay("cmd AF AE; data 01*6; cmd AF; cmd 00"));
        assertThat(finding.severity()).isEqualTo(Severity.WARNING);
        assertThat(finding.place().line()).isEqualTo(3);
        assertThat(finding.message()).contains("16 dots", "6,0");
    }

    @Test
    void theLikeliestCauseComesFirst() {
        assertThat(rules(replay("cmd 77; reset; cmd AF")))
                .containsExactly("access-during-reset", "display-never-on", "toy-unlisted");
    }

    @ParameterizedTest
    @CsvSource({"2.39, 1", "2.4, 0", "6.0, 0", "6.01, 1"})
    void checksTheSupply(double vdd, int findings) {
        Session session = loaded(SessionOptions.of("toy-8").withVdd(vdd), new ToyTrace(DRAW));
        assertThat(rules(session.snapshot())).hasSize(findings).allMatch("supply-out-of-range"::equals);
    }

    @Test
    void aCaptureWithNoInitialisationIsTakenAsOn() {
        Snapshot snapshot = replay(new ToyCapture().data(0xFF).cmd(ToyBus.RW | 0x0F));
        assertThat(snapshot.screen().frame().darkDots()).isEqualTo(8);
        assertThat(rules(snapshot)).containsExactlyInAnyOrder("began-late", "unwritten-ram-shown", "read-differs");
        assertThat(snapshot.findings()).allMatch(finding -> finding.severity() == Severity.INFO);
        assertThat(snapshot.assumptions()).anyMatch(text -> text.contains("would be blank"));
    }

    @Test
    void anySignOfInitialisationRulesThatOut() {
        assertThat(rules(replay(new ToyCapture().cmd(0xE2).data(0xFF)))).containsExactly("display-never-on");
        assertThat(rules(replay(new ToyCapture().cmd(0xAE).data(0xFF)))).containsExactly("display-never-on");
        assertThat(rules(replay(new ToyCapture(0, false).rst(true).idle(Time.MS).data(0xFF))))
                .containsExactly("display-never-on");
    }

    @Test
    void aCaptureThatIsCutOffStillGivesItsPicture() {
        Snapshot snapshot = replay(drawn(new ToyCapture()).cutOff("ends in line 9"));
        assertThat(only(snapshot).rule().id()).isEqualTo("capture-cut-off");
        assertThat(only(snapshot).severity()).isEqualTo(Severity.WARNING);
        assertThat(snapshot.screen().frame().darkDots()).isEqualTo(8);
    }

    @Test
    void whyNamesTheLastWrite() {
        Snapshot snapshot = replay("toy-16", "select 1 2;" + DRAW + "; select 2; cmd 03; data 20");
        Why why = snapshot.why(11, 5);
        assertThat(why.dark()).isTrue();
        assertThat(why.write()).hasValue(new Place(12 * Time.US, 7, 12));
        assertThat(why.cell()).hasValue(new Why.Cell(1, "RAM", 0, 3, 5, 0x20));
        assertThat(why.explanation()).contains("chip 2", "line 7", "no scroll");
        assertThat(snapshot.why(3, 5).write().orElseThrow().line()).isEqualTo(3);
    }

    @Test
    void whyExplainsABlankDotAndRefusesOneOffTheGlass() {
        Snapshot snapshot = replay("data FF");
        assertThat(snapshot.why(0, 0).explanation()).contains("switched off", "holds FF");
        assertThat(snapshot.why(1, 0).explanation()).contains("never written");
        assertThatThrownBy(() -> snapshot.why(8, 0)).isInstanceOf(InputException.class);
    }
}
