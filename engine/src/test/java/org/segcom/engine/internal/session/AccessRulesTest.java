package org.segcom.engine.internal.session;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.segcom.api.InputException;
import org.segcom.api.Time;
import org.segcom.api.controller.ChipInfo;
import org.segcom.api.finding.Finding;
import org.segcom.api.finding.Severity;
import org.segcom.api.session.LoadListener;
import org.segcom.api.session.Session;
import org.segcom.api.session.SessionOptions;
import org.segcom.api.session.Snapshot;

class AccessRulesTest extends EngineFixture {
    @Test
    void correctTrafficDrawsAndGivesNoFinding() {
        Snapshot snapshot = replay(DRAW);
        assertThat(snapshot.findings()).isEmpty();
        assertThat(snapshot.screen().frame().toString()).startsWith("#.......\n.#......\n");
    }

    @Test
    void dropsAnAccessWithinTheResetTimeAndTakesTheNext() {
        Snapshot snapshot = replay("reset; wait 999us; data 55 66; cmd 01; data 00*7; cmd AF");
        Finding finding = only(snapshot);
        assertThat(finding.rule().id()).isEqualTo("access-during-reset");
        assertThat(finding.place().line()).isEqualTo(3);
        assertThat(finding.count()).isEqualTo(1);
        assertThat(finding.timing()).hasValue(new Finding.Timing("tR", 999 * Time.US, Time.MS, 999 * Time.US));
        assertThat(cell(snapshot, 0)).isEqualTo(0x66);
    }

    @Test
    void answersStatusWhileResettingOrBusy() {
        assertThat(replay("reset; status 20; wait 999us; status 00; cmd C1; status 10; wait 98us;" + DRAW)
                        .findings())
                .isEmpty();
    }

    @Test
    void dropsAnAccessWhileBusy() {
        assertThat(rules(replay(DRAW + "; cmd C1; wait 98us; cmd AE"))).containsExactly("toy-busy");
    }

    @Test
    void anAccessWhileResetIsHeldHasNoSymbol() {
        Finding finding =
                only(replay(drawn(new ToyCapture(0, false).cmd(1).rst(true).idle(Time.MS))));
        assertThat(finding.rule().id()).isEqualTo("access-in-reset");
        assertThat(finding.timing()).isEmpty();
    }

    @Test
    void aLevelThatSelectsTheOtherBusIsReportedAndStillDecoded() {
        chip.resetPin = ChipInfo.ResetPin.EITHER_EDGE;
        Snapshot snapshot = replay(drawn(new ToyCapture(0, false)));
        assertThat(rules(snapshot)).containsExactly("reset-level-other-bus");
        assertThat(snapshot.screen().frame().darkDots()).isEqualTo(8);
        assertThat(replay(drawn(new ToyCapture(0, true))).findings()).isEmpty();
    }

    @Test
    void aChipWithNoResetPinIgnoresTheChannel() {
        chip.resetPin = ChipInfo.ResetPin.NONE;
        Snapshot snapshot = replay(drawn(new ToyCapture()).rst(false).idle(Time.US));
        assertThat(snapshot.findings()).isEmpty();
        assertThat(snapshot.assumptions()).containsExactly("The TOY has no reset pin, so RST is ignored.");
    }

    @Test
    void aWriteReachesEveryChipButAReadMustNot() {
        assertThat(replay("toy-16", "select 1 2;" + DRAW).screen().frame().darkDots())
                .isEqualTo(16);
        Finding finding = only(replay("toy-16", "select 1 2;" + DRAW + "; read 01"));
        assertThat(finding.rule()).isEqualTo(ToyChip.CONFLICT);
    }

    @Test
    void repeatsFoldByRuleAndSubjectAndCountOnceAStep() {
        assertThat(replay("toy-16", "select 1 2;" + DRAW + "; cmd 77; cmd 78 77")
                        .findings())
                .extracting(finding -> finding.message() + " x" + finding.count() + " " + finding.place())
                .containsExactly("Unlisted 77 x2 line 5", "Unlisted 78 x1 line 6");
    }

    @Test
    void distinctFindingsAreBoundedAndNoneGoesUncounted() {
        Session session = loaded(SessionOptions.of("toy-8"), new ToyTrace(DRAW));
        session.bus().command(IntStream.range(0x10, 0xA0).toArray());
        List<Finding> findings = session.snapshot().findings();
        assertThat(findings).hasSize(64);
        assertThat(findings.stream().mapToLong(Finding::count).sum()).isEqualTo(0x90);
    }

    @Test
    void aReadOnAWriteOnlyBusIsReportedOnlyIfTheBusIsKnown() {
        chip.readable = false;
        ToyTrace trace = new ToyTrace(DRAW + "; read 01");
        assertThat(rules(
                        loaded(SessionOptions.of("toy-8").withBus("toy"), trace).snapshot()))
                .containsExactly("read-on-write-only-bus");
        assertThat(replay(trace).findings()).isEmpty();
    }

    @Test
    void anExpectedReadThatDiffersFails() {
        Snapshot snapshot = replay(DRAW + "; read 01 ?? 05");
        assertThat(snapshot.failedReads()).isEqualTo(1);
        assertThat(only(snapshot).severity()).isEqualTo(Severity.ERROR);
        assertThat(only(snapshot).message()).contains("gave 04", "expects 05");
    }

    @Test
    void aCapturedReadThatDiffersIsAWarningUnlessTheValueIsUndefined() {
        Snapshot wrong = replay(drawn(new ToyCapture()).data(ToyBus.RW | 0x09));
        assertThat(only(wrong).rule().id()).isEqualTo("read-differs");
        assertThat(only(wrong).message()).contains("D3");
        assertThat(wrong.failedReads()).isZero();
        assertThat(replay(drawn(new ToyCapture()).data(ToyBus.RW | 0x01)).findings())
                .isEmpty();
        assertThat(only(replay(drawn(new ToyCapture()).cmd(9).data(ToyBus.RW | 0x5A)))
                        .severity())
                .isEqualTo(Severity.INFO);
    }

    @Test
    void selectingAChipThatTheModuleLacksIsBadInputAndKeepsWhatCameBefore() {
        Session session = open("toy-8");
        assertThatThrownBy(() -> session.load(new ToyTrace(DRAW + "; select 2; cmd AE"), LoadListener.NONE))
                .isInstanceOf(InputException.class)
                .hasMessage(
                        "toy.trace: line 4: toy-8 has no chip or enable line 2; it has only 1; if that is a second display,"
                                + " choose one with --map SELECT=1 or --map SELECT=2");
        assertThat(session.screen().frame().darkDots()).isEqualTo(8);
    }
}
