package org.segcom.engine.internal.session;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.segcom.api.Time;
import org.segcom.api.capture.Capture;
import org.segcom.api.session.LoadListener;
import org.segcom.api.session.Session;
import org.segcom.api.session.SessionOptions;
import org.segcom.api.session.Snapshot;

class DecodeTest extends EngineFixture {
    private String decode(Capture capture) throws IOException {
        StringBuilder trace = new StringBuilder();
        Snapshot original = sessions.decode(SessionOptions.DEFAULTS, capture, LoadListener.NONE, trace);
        Snapshot replayed = replay(original.module().id(), trace.toString());
        assertThat(replayed.chips().get(0).state())
                .isEqualTo(original.chips().get(0).state());
        assertThat(replayed.screen()).isEqualTo(original.screen());
        return trace.toString();
    }

    @Test
    void namesInstructionsAndFoldsRepeats() throws IOException {
        ToyCapture capture = new ToyCapture().rst(false).idle(Time.MS).rst(true).idle(1998 * Time.US);
        assertThat(decode(capture.cmd(2).data(0, 0, 0, 0, 7).cmd(0xAF)).lines().skip(1))
                .containsExactly(
                        "reset",
                        "wait 2ms",
                        "cmd 02          # Set Column 2",
                        "data 00*4 07",
                        "cmd AF          # Command");
    }

    @Test
    void theTraceDropsTheBytesThatTheCaptureDropped() throws IOException {
        ToyCapture capture =
                new ToyCapture(0, false).data(1).idle(5 * Time.MS).data(2).rst(true);
        capture.idle(990 * Time.US)
                .data(3, 4, 5, 6, 7, 8)
                .cmd(0xC1)
                .data(9)
                .idle(95 * Time.US)
                .data(10, 11);
        assertThat(decode(capture)).contains("data 01 02", "dropped", "data 07 08");
    }

    @Test
    void aCaptureThatBeganLateReplaysAsOn() throws IOException {
        assertThat(decode(new ToyCapture().data(0xFF))).endsWith("#! began late\ndata FF\n");
    }

    @Test
    void keepsReadValuesThatMeanSomething() throws IOException {
        ToyCapture capture = drawn(new ToyCapture()).cmd(7).data(ToyBus.RW | 0x80, ToyBus.RW | 0x33);
        assertThat(decode(capture)).contains("read 80 ??");
    }

    @Test
    void aHistoryWritesTheSameTrace() throws IOException {
        Session session = loaded(SessionOptions.of("toy-16"), new ToyTrace("select 2; data 01 02; select 1 2; cmd AF"));
        StringBuilder trace = new StringBuilder();
        session.history().writeTrace(trace);
        assertThat(trace.toString().lines().skip(1))
                .containsExactly("select 2", "data 01 02", "select 1 2", "cmd AF          # Command");
    }
}
