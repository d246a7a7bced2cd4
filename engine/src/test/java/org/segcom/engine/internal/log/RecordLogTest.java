package org.segcom.engine.internal.log;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.segcom.api.Time;
import org.segcom.api.bus.CycleBatch;
import org.segcom.api.bus.EdgeBatch;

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
    void givesBackRunsOneAtATimeAndInBulk() {
        Random random = new Random(3);
        List<Entry> entries = new ArrayList<>();
        try (RecordLog log = new RecordLog()) {
            long time = 0;
            for (CycleBatch batch = new CycleBatch(); entries.size() < 100_000; batch.clear()) {
                while (!batch.isFull()) {
                    time += random.nextInt(300) == 0 ? 7 : 5;
                    int value = random.nextInt(random.nextInt(300) == 0 ? 0x300 : 0x100);
                    entries.add(new Entry(RecordLog.STEP, time, value, entries.size() / 1000));
                    batch.add(time, value, entries.get(entries.size() - 1).extra());
                }
                log.append(RecordLog.STEP, batch, 0, batch.size());
            }

            random.ints(200, 0, entries.size() - 100).forEach(from -> {
                RecordCursor cursor = log.view().fromRecord(from);
                CycleBatch read = new CycleBatch();
                while (read.size() < 100 && cursor.next()) {
                    read.add(cursor.time(), cursor.value(), cursor.extra());
                    cursor.addRunTo(read, from % 2 == 0 ? 0 : 100 - read.size());
                }
                assertThat(cursor.steps()).isEqualTo(from + 100);
                assertThat(IntStream.range(0, read.size())
                                .mapToObj(i -> new Entry(RecordLog.STEP, read.time(i), read.cycle(i), read.line(i))))
                        .isEqualTo(entries.subList(from, from + 100));
            });
        }
    }

    @Test
    void givesBackBatchesOfEdgesFromPlainAndDeflatedBlocks() {
        Random random = new Random(5);
        List<Entry> entries = new ArrayList<>();
        try (RecordLog log = new RecordLog(2)) {
            long time = 0;
            for (EdgeBatch batch = new EdgeBatch(); entries.size() < 150_000; batch.clear()) {
                boolean tidy = random.nextInt(8) > 0;
                while (!batch.isFull()) {
                    time += tidy ? 8000 + random.nextInt(2) : random.nextLong(1L << 37);
                    int unknown = tidy ? 0 : random.nextInt(2) << 31;
                    int levels = random.nextInt(tidy ? 4 : 1 << 25);
                    entries.add(new Entry(RecordLog.EDGE, time, levels, Integer.toUnsignedLong(unknown)));
                    batch.add(time, levels, unknown);
                }
                log.append(batch);
            }

            List<Entry> read = new ArrayList<>();
            for (RecordCursor cursor = log.view().fromRecord(0); cursor.next(); ) {
                read.add(Entry.at(cursor));
            }
            assertThat(read).isEqualTo(entries);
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
