package org.segcom.identify.internal.recording;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.segcom.identify.internal.MadeUpCapture;

final class RecordingTest {
    private final MadeUpCapture capture = new MadeUpCapture("CLOCK DATA TIMER NOISE IDLE=1");

    /** Makes bursts of clocks, with data that changes as the clock falls and noise that changes at any time. */
    RecordingTest() {
        Random random = new Random(1);
        for (int clock = 0; clock < 400; clock++) {
            capture.set("DATA", random.nextInt(2));
            for (int tick = 0; tick < (clock % 100 == 99 ? 200 : 16); tick++) {
                capture.set("CLOCK", tick >= 8 && tick < 16 ? 1 : 0);
                (random.nextInt(12) == 0 ? capture.set("NOISE", random.nextInt(2)) : capture).hold(1);
            }
        }
    }

    @Test
    void aLineThatNeverPausesRunsFree() {
        assertThat(capture.recording().freeRunning()).isEqualTo(1 << capture.line("TIMER"));
    }

    @Test
    void aFirstLevelIsNoEdge() {
        Recording recording = capture.recording();

        assertThat(recording.active()).isEqualTo(0b01111);
        assertThat(recording.edgesTo(capture.line("CLOCK"), true)).hasSize(400);
    }

    @Test
    void onlyTheLinesOfABusAreAlignedWithItsClock() {
        Recording recording = capture.recording();
        EdgeAlignment alignment = new EdgeAlignment(recording, recording.edgesTo(capture.line("CLOCK"), true));

        assertThat(alignment.overall(capture.line("DATA"))).isGreaterThan(0.8);
        assertThat(alignment.overall(capture.line("NOISE"))).isLessThan(0.1);
    }

    @Test
    void recordsLinesInvertedOrNotAtAll() {
        Recording recording = CaptureRecorder.record(capture, new int[] {0, 1, 2, 3, 4}, 0b01110, 0b10000);

        assertThat(recording.active()).isEqualTo(0b00001);
        assertThat(recording.isHigh(capture.line("IDLE"), 0)).isFalse();
    }

    @Test
    void stopsWithinItsBoundOnALongCapture() {
        for (int tick = 0; tick < 540_000; tick++) {
            capture.set("CLOCK", tick).hold(1);
        }
        Recording recording = capture.recording();

        assertThat(recording.isWhole()).isFalse();
        assertThat(recording.size()).isBetween(500_000, 524_288);
    }
}
