package org.segcom.engine.internal.session;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.segcom.api.InputException;
import org.segcom.api.Time;
import org.segcom.api.panel.LcdModule;
import org.segcom.api.panel.Screen;
import org.segcom.api.session.Bus;
import org.segcom.api.session.LoadListener;
import org.segcom.api.session.Pins;
import org.segcom.api.session.Session;
import org.segcom.api.session.SessionOptions;
import org.segcom.api.session.SessionStatus;
import org.segcom.api.session.Snapshot;

class FeedingTest extends EngineFixture {
    @Test
    void aHostThatDrivesThePinsSeesTheChipsAnswer() {
        Session session = loaded(SessionOptions.of("toy-8"), new ToyTrace(DRAW + "; cmd 02"));
        Pins pins = session.pins(ToyBus.PINS.subList(0, 11).toArray(String[]::new));
        pins.set("RW", true).set("A0", true).set("E", false).setData(0xEE).idle(Time.US);
        List<Integer> seen = new ArrayList<>();
        for (int read = 0; read < 2; read++) {
            seen.add(pins.set("E", true).idle(Time.US).getData());
            seen.add(pins.set("E", false).idle(Time.US).getData());
        }
        assertThat(seen).containsExactly(0x04, 0xEE, 0x08, 0xEE);
        assertThat(session.snapshot().findings()).isEmpty();
        assertThatThrownBy(() -> pins.set("RST", true)).hasMessageContaining("not wired");
    }

    @Test
    void laterTrafficCarriesOnInTimeAndStartsOnSelectOne() {
        Session session = loaded(SessionOptions.of("toy-16"), new ToyTrace("select 2; data 01; wait 1ms"));
        session.load(new ToyTrace("data 02"), LoadListener.NONE);
        session.load(new ToyCapture(-Time.S, true).data(3), LoadListener.NONE);
        Snapshot snapshot = session.snapshot();
        assertThat(snapshot.why(0, 0).write().orElseThrow().time()).isEqualTo(1001 * Time.US);
        assertThat(snapshot.why(1, 0).write().orElseThrow().time()).isEqualTo(1004 * Time.US);
    }

    @Test
    void stopsAtATimeOrALine() {
        Session byTime = open("toy-8");
        byTime.load(new ToyCapture().data(1, 2, 3), new LoadListener() {
            @Override
            public long untilTime() {
                return 4 * Time.US;
            }
        });
        Session byLine = open("toy-8");
        byLine.load(new ToyTrace("data 01; data 02; data 03"), new LoadListener() {
            @Override
            public long untilLine() {
                return 2;
            }
        });
        for (Session session : List.of(byTime, byLine)) {
            assertThat(List.of(cell(session.snapshot(), 1), cell(session.snapshot(), 2)))
                    .containsExactly(2, -1);
        }
    }

    @Test
    void answersReadsAndShowsFramesOnlyWhereThereWasTraffic() {
        List<Integer> answers = new ArrayList<>();
        List<String> frames = new ArrayList<>();
        open("toy-8").load(new ToyTrace(DRAW + "; read ?? ??; wait 3600s; data FF"), new LoadListener() {
            @Override
            public boolean wantsAnswers() {
                return true;
            }

            @Override
            public void answered(int value) {
                answers.add(value);
            }

            @Override
            public long frameInterval() {
                return Time.MS;
            }

            @Override
            public void shown(long time, Screen screen) {
                frames.add(Time.format(time) + ": " + screen.frame().darkDots());
            }
        });
        assertThat(answers).containsExactly(1, 2);
        assertThat(frames).containsExactly("0 ns: 0", "1 ms: 8", "3600.000013 s: 15");
    }

    @Test
    void timeNeitherOverflowsNorRunsBackwards() {
        Bus handle = open("toy-8").bus().idle(Time.MAX);
        assertThatThrownBy(() -> handle.data(1)).hasMessageContaining("cannot last longer");
        assertThatThrownBy(() -> handle.idle(Long.MAX_VALUE)).hasMessageContaining("cannot last longer");
        assertThatThrownBy(() -> handle.idle(-1)).hasMessageContaining("backwards");
    }

    @Test
    void refusesOptionsThatDoNotSuitTheModule() {
        SessionOptions toy = SessionOptions.of("toy-8");
        assertThatThrownBy(() -> open("toy"))
                .hasMessageStartingWith("There is no module 'toy'; the nearest: toy-16, toy-8;");
        assertThatThrownBy(() -> sessions.open(toy.withBus("spi"))).hasMessage("toy-8 has no bus 'spi'; it has toy");
        assertThatThrownBy(() -> sessions.open(toy.withStraps(Map.of("SA9", true))))
                .hasMessage("toy-8 has no strap 'SA9'; it has SA0");
        assertThatThrownBy(() -> sessions.open(toy.withVdd(Double.NaN))).isInstanceOf(InputException.class);
        LcdModule own = chip.modules().get(0);
        List<LcdModule.Bond> tooFar = List.of(new LcdModule.Bond(0, 0, 8, 8, 0, 1, 0, 0));
        assertThatThrownBy(() ->
                        sessions.open(toy.withModule(new LcdModule("own", "", own.chips(), own.glass(), 8, 0, tooFar))))
                .hasMessage("Module own bonds segment 8 of chip 1, whose last segment is 7");
    }

    @Test
    void aClosedSessionIsGoneButItsSnapshotsAreNot() {
        Session session = loaded(SessionOptions.of("toy-8"), new ToyTrace(DRAW));
        Snapshot snapshot = session.snapshot();
        assertThat(sessions.find(session.id())).hasValue(session);
        session.close();
        assertThat(sessions.list()).isEmpty();
        assertThat(session.status().state()).isEqualTo(SessionStatus.State.CLOSED);
        assertThatThrownBy(() -> session.bus().data(1)).isInstanceOf(IllegalStateException.class);
        assertThat(snapshot.why(0, 0).dark()).isTrue();
    }
}
