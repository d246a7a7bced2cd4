package org.segcom.eclipse.internal.model;

import java.util.Optional;
import org.segcom.api.InputException;
import org.segcom.api.session.Session;
import org.segcom.api.session.SessionOptions;
import org.segcom.api.session.Sessions;
import org.segcom.api.tool.LivePorts;

/** Traffic from running firmware. The picture stays when the port has closed. */
final class LiveInput implements SessionInput {
    private final Session session;
    private final LivePorts.Port port;
    private volatile boolean listening = true;

    private LiveInput(Session session, LivePorts.Port port) {
        this.session = session;
        this.port = port;
    }

    static LiveInput open(int number, SessionOptions options, IdeBundles bundles) {
        Session session = bundles.get(Sessions.class).open(withModule(options));
        try {
            return new LiveInput(session, bundles.get(LivePorts.class).listen(session, number));
        } catch (RuntimeException failure) {
            session.close();
            throw failure;
        }
    }

    private static SessionOptions withModule(SessionOptions options) {
        if (options.moduleId().isEmpty()) {
            throw new InputException("Choose a module: live traffic cannot be identified before it comes.");
        }
        return options;
    }

    /** Replays the traffic so far with other options. Connections stay open. */
    void switchTo(SessionOptions options) {
        session.switchTo(withModule(options));
    }

    boolean isListening() {
        return listening;
    }

    void stopListening() {
        port.close();
        listening = false;
    }

    @Override
    public Session session() {
        return session;
    }

    @Override
    public String describe() {
        String address = "127.0.0.1:" + port.number();
        int open = port.openConnections();
        return listening
                ? "Listening on " + address + ", " + open + (open == 1 ? " connection." : " connections.")
                : "Stopped listening on " + address + ".";
    }

    @Override
    public Optional<String> problem() {
        return port.lastError();
    }

    @Override
    public void close() {
        stopListening();
        session.close();
    }
}
