package org.segcom.engine.internal.session;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.segcom.api.capture.Capture;
import org.segcom.api.finding.Finding;
import org.segcom.api.session.LoadListener;
import org.segcom.api.session.Session;
import org.segcom.api.session.SessionOptions;
import org.segcom.api.session.Snapshot;
import org.segcom.engine.internal.plugin.PluginRegistry;

/** An engine with toy plug-ins and no framework. */
abstract class EngineFixture {
    /** A trace that leaves nothing to find: three steps and eleven cycles. */
    static final String DRAW = "cmd 00; data 01 02 04 08 10 20 40 80; cmd 00 AF";

    final PluginRegistry plugins = new PluginRegistry();
    final SessionManager sessions = new SessionManager(plugins);
    final ToyChip chip = new ToyChip();
    final ToyOrigin chipBundle = new ToyOrigin("toy.chip", "1.0.0");
    final ToyBus bus = new ToyBus();
    final ToyPanel panel = new ToyPanel();

    @BeforeEach
    void install() {
        plugins.chips.add(chip, chipBundle);
        plugins.transports.add(bus, new ToyOrigin("toy.bus", "1.0.0"));
        plugins.panels.add(panel, new ToyOrigin("toy.panel", "1.0.0"));
    }

    @AfterEach
    void closeSessions() {
        sessions.deactivate();
    }

    Session open(String module) {
        return sessions.open(SessionOptions.of(module));
    }

    Session loaded(SessionOptions options, Capture capture) {
        Session session = sessions.open(options);
        session.load(capture, LoadListener.NONE);
        return session;
    }

    Snapshot replay(Capture capture) {
        return loaded(SessionOptions.of("toy-8").withoutHistory(), capture).snapshot();
    }

    Snapshot replay(String module, String trace) {
        return loaded(SessionOptions.of(module).withoutHistory(), new ToyTrace(trace))
                .snapshot();
    }

    Snapshot replay(String trace) {
        return replay("toy-8", trace);
    }

    static ToyCapture drawn(ToyCapture capture) {
        return capture.cmd(0xAF).data(1, 2, 4, 8, 16, 32, 64, 128).cmd(0, 0xAF);
    }

    static List<String> rules(Snapshot snapshot) {
        return snapshot.findings().stream().map(finding -> finding.rule().id()).toList();
    }

    static Finding only(Snapshot snapshot) {
        assertThat(snapshot.findings()).hasSize(1);
        return snapshot.findings().get(0);
    }

    static int cell(Snapshot snapshot, int index) {
        return cell(snapshot, 0, index);
    }

    static int cell(Snapshot snapshot, int chip, int index) {
        return snapshot.chips().get(chip).state().memories().get(0).get(index);
    }
}
