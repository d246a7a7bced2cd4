package org.segcom.engine.internal.log;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.segcom.api.Time;

class RecordLogTest {
    private record Entry(int tag, long time, int value, long extra) {
        static Entry at(RecordCursor cursor) {
            return new Entry(cursor.tag(), cursor.time(), cursor.value(), cursor.extra());
        }
    }

    @Test
    void givesBackAnyRecordsFromAnyPlace() {
        Random random = new Random(7);
        List<Entry> entries = new ArrayList<>();
        try (RecordLog log = new RecordLog()) {
            long time = -Time.MAX;
            for (int i = 0; i < 50_000; i++) {
                time += random.nextLong() >>> (20 + random.nextInt(44));
                entries.add(new Entry(
                        random.nextInt(5),
                        time,
                        random.nextInt() >> random.nextInt(32),
                        random.nextLong() >> random.nextInt(64)));
                log.append(
                        entries.get(i).tag(),
                        time,
                        entries.get(i).value(),
                        entries.get(i).extra());
            }
            RecordLogView view = log.view();
            log.append(RecordLog.FINISH, time, 0, 0);
            for (int from : new int[] {0, 1, 20_000, 49_999, 50_000}) {
                List<Entry> read = new ArrayList<>();
                for (RecordCursor cursor = view.fromRecord(from); cursor.next(); ) {
                    read.add(Entry.at(cursor));
                }
                assertThat(read).isEqualTo(entries.subList(from, entries.size()));
            }
            List<Entry> steps = entries.stream()
                    .filter(entry -> entry.tag() == RecordLog.STEP)
                    .toList();
            random.ints(100, 0, steps.size())
                    .forEach(step ->
                            assertThat(Entry.at(view.afterSteps(step + 1L))).isEqualTo(steps.get(step)));
        }
    }

    @Test
    void aClosedLogSaysSo() {
        RecordLog log = new RecordLog();
        IntStream.range(0, 100_000).forEach(i -> log.append(RecordLog.STEP, i, i, 0));
        RecordLogView view = log.view();
        log.close();
        assertThatThrownBy(() -> view.fromRecord(1)).isInstanceOf(RecordLog.Closed.class);
    }
}
