package org.segcom.live.internal;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.Base64;
import java.util.concurrent.locks.LockSupport;
import org.segcom.api.InputException;
import org.segcom.api.capture.CycleCapture.Query;
import org.segcom.api.picture.Pictures;
import org.segcom.api.session.Session;
import org.segcom.api.session.SessionStatus;
import org.segcom.api.tool.Reports;

/** Answers each query with one line of JSON. */
record QueryAnswers(Reports reports, Pictures pictures) {
    /** As long as a read waits for a plug-in that is being replaced. */
    private static final Duration LONGEST_WAIT = Duration.ofSeconds(5);

    private static final Duration POLL = Duration.ofMillis(10);

    String line(Session session, Query query) {
        awaitRunning(session);
        StringBuilder line = new StringBuilder();
        try {
            switch (query) {
                case PICTURE -> reports.writeJsonLine(session.screen(), line);
                case FINDINGS -> reports.writeJsonLine(session.quickSnapshot(), line);
                case REPORT -> reports.writeJsonLine(session.snapshot(), line);
                case PNG -> {
                    ByteArrayOutputStream png = new ByteArrayOutputStream();
                    pictures.writePng(session.screen(), png);
                    line.append("{\"png\":\"" + Base64.getEncoder().encodeToString(png.toByteArray()) + "\"}\n");
                }
            }
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
        return line.toString();
    }

    /** A session that waits shows the state at which it stopped, and a test must not pass on that. */
    private static void awaitRunning(Session session) {
        long deadline = System.nanoTime() + LONGEST_WAIT.toNanos();
        while (session.status().state() == SessionStatus.State.WAITING) {
            if (System.nanoTime() - deadline > 0) {
                throw new InputException(session.status().message().orElse("the session is waiting for a plug-in"));
            }
            LockSupport.parkNanos(POLL.toNanos());
        }
    }
}
