package org.segcom.live.internal;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.Base64;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;
import org.segcom.api.InputException;
import org.segcom.api.capture.CycleCapture.Query;
import org.segcom.api.picture.Pictures;
import org.segcom.api.session.Session;
import org.segcom.api.session.SessionStatus;
import org.segcom.api.tool.Reports;

/** Answers each query with one line of JSON. */
record QueryAnswers(@Nullable Reports reports, @Nullable Pictures pictures) {
    /** As long as a read waits for a plug-in that is being replaced. */
    private static final Duration LONGEST_WAIT = Duration.ofSeconds(5);

    private static final String REPORTS = "org.segcom.report";
    private static final Duration POLL = Duration.ofMillis(10);

    String line(Session session, Query query) {
        awaitRunning(session);
        StringBuilder line = new StringBuilder();
        try {
            switch (query) {
                case PICTURE -> require(reports, REPORTS).writeJsonLine(session.screen(), line);
                case FINDINGS -> require(reports, REPORTS).writeJsonLine(session.quickSnapshot(), line);
                case REPORT -> require(reports, REPORTS).writeJsonLine(session.snapshot(), line);
                case PNG -> {
                    ByteArrayOutputStream png = new ByteArrayOutputStream();
                    require(pictures, "org.segcom.pictures").writePng(session.screen(), png);
                    line.append("{\"png\":\"" + Base64.getEncoder().encodeToString(png.toByteArray()) + "\"}\n");
                }
            }
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
        return line.toString();
    }

    private static <T> T require(@Nullable T service, String bundle) {
        if (service == null) {
            throw new InputException("that query needs the bundle " + bundle + ", which is not running here");
        }
        return service;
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
