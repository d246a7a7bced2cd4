package org.segcom.itest.live;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.BitSet;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.IntBinaryOperator;
import org.segcom.api.panel.Frame;
import org.segcom.api.session.Session;
import org.segcom.api.tool.LivePorts;
import org.segcom.launcher.Segcom;

/** A session with a live port, in the one framework that all these tests share. */
final class SessionWithPort implements AutoCloseable {
    static final Segcom SEGCOM = Segcom.start();

    static {
        Runtime.getRuntime().addShutdownHook(new Thread(SEGCOM::close));
    }

    final Session session;
    final LivePorts.Port port;

    SessionWithPort(String module) {
        session = SEGCOM.open(module);
        port = SEGCOM.service(LivePorts.class).listen(session, 0);
    }

    static void await(BooleanSupplier condition) {
        long deadline = System.nanoTime() + Duration.ofMinutes(1).toNanos();
        while (!condition.getAsBoolean()) {
            assertThat(deadline - System.nanoTime()).as("time left to wait").isPositive();
            LockSupport.parkNanos(Duration.ofMillis(5).toNanos());
        }
    }

    /** Returns the picture of a RAM, given by page and column, in which D0 is the top dot of a page. */
    static Frame paged(int width, int height, IntBinaryOperator ram) {
        BitSet dark = new BitSet();
        for (int dot = 0; dot < width * height; dot++) {
            int y = dot / width;
            dark.set(dot, (ram.applyAsInt(y / 8, dot % width) >> (y % 8) & 1) != 0);
        }
        return new Frame(width, height, dark);
    }

    Frame frame() {
        return session.screen().frame();
    }

    @Override
    public void close() {
        port.close();
        session.close();
    }
}
