package org.segcom.benchmarks;

import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.segcom.api.capture.Capture;
import org.segcom.api.finding.Severity;
import org.segcom.api.session.LoadListener;
import org.segcom.api.session.Session;
import org.segcom.api.session.SessionOptions;
import org.segcom.api.session.Snapshot;
import org.segcom.launcher.Segcom;

/** The framework that a JMH benchmark runs in. */
@State(Scope.Benchmark)
public class RunningSegcom {
    final Segcom segcom = Segcom.start();

    Session loaded(SessionOptions options, Capture traffic) {
        Session session = segcom.open(options);
        session.load(traffic, LoadListener.NONE);
        return session;
    }

    /** Does what {@code replay} does, and makes sure that the traffic was understood. */
    Snapshot replay(SessionOptions options, Capture traffic) {
        try (Session session = loaded(options.withoutHistory(), traffic)) {
            Snapshot end = session.snapshot();
            if (end.screen().frame().darkDots() == 0
                    || end.findings().stream().anyMatch(finding -> finding.severity() != Severity.INFO)) {
                throw new IllegalStateException("the traffic went wrong: " + end.findings());
            }
            return end;
        }
    }

    @TearDown
    public void stop() {
        segcom.close();
    }
}
