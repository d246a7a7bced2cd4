package org.segcom.engine.internal.session;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.segcom.api.session.History;
import org.segcom.api.session.Session;
import org.segcom.api.session.SessionOptions;
import org.segcom.api.session.StepRun;

class RunsTest extends EngineFixture {
    private static List<String> described(List<StepRun> runs) {
        return runs.stream()
                .map(run -> run.first().place().step() + ": " + run.first().text() + " x" + run.steps())
                .toList();
    }

    @Test
    void aRunIsWholeFromAnyOfItsSteps() {
        Session session = open("toy-8");
        session.bus()
                .command(1)
                .data(IntStream.range(0, 300_000).map(step -> step % 251).toArray());
        session.bus().command(2, 3).data(new int[150_000]).command(4);
        History history = session.history();
        for (long step : new long[] {1, 5, 65_536, 200_000, 300_000}) {
            List<StepRun> runs = history.runs(step, 9, 1);
            assertThat(described(runs)).containsExactly("0: cmd 01 x1", "1: data 00 x300000", "300001: cmd 02 x1");
            assertThat(runs.get(1).head())
                    .isEqualTo(IntStream.range(0, 16).boxed().toList());
        }
        assertThat(described(history.runs(Long.MAX_VALUE, 2, 9)))
                .containsExactly("300002: cmd 03 x1", "300003: data 00 x150000", "450003: cmd 04 x1");
        assertThat(described(history.runs(400_000, 0, 0))).containsExactly("300003: data 00 x150000");
        assertThat(open("toy-8").history().runs(0, 9, 9)).isEmpty();
    }

    @Test
    void anotherKindOrMeaningEndsARun() {
        History history = loaded(
                        SessionOptions.of("toy-8"),
                        new ToyTrace("reset; data 01 02; wait 1s; data 03 04; status ?? ??"))
                .history();
        assertThat(history.runs(0, 0, 9))
                .extracting(run -> run.first().meaning() + " x" + run.steps())
                .containsExactly(
                        "Reset pulse x1",
                        "Write data (dropped: the chip was not ready) x2",
                        "Write data x2",
                        "Read status x2");
    }
}
