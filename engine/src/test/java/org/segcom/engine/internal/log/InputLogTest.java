package org.segcom.engine.internal.log;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.segcom.api.session.Screenshot;

class InputLogTest {
    /** A hot swap replays a long log in slices. */
    @Test
    void aReplayMayBeCutWithinTheNameOfAScreenshot() {
        try (InputLog log = new InputLog()) {
            log.screenshot(1, "größe", 1);
            log.screenshot(2, "x".repeat(Screenshot.LONGEST_NAME), 2);
            for (long cut = 0; cut <= log.size(); cut++) {
                try (InputLog copy = new InputLog()) {
                    log.replay(0, cut, copy);
                    log.replay(cut, log.size(), copy);
                    assertThat(records(copy)).isEqualTo(records(log));
                }
            }
        }
    }

    private static List<List<Long>> records(InputLog log) {
        List<List<Long>> records = new ArrayList<>();
        for (RecordCursor cursor = log.view().fromRecord(0); cursor.next(); ) {
            records.add(List.of(cursor.time(), (long) cursor.value(), cursor.extra()));
        }
        return records;
    }
}
