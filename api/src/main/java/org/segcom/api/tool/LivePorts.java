package org.segcom.api.tool;

import java.util.Optional;
import org.osgi.annotation.versioning.ProviderType;
import org.segcom.api.InputException;
import org.segcom.api.session.Session;

/** Lets running firmware use a session as its display, over a loopback socket that takes trace lines, and answers their reads and queries. */
@ProviderType
public interface LivePorts {
    /** A port that is listening. Closing it drops its connections and leaves the session open. */
    @ProviderType
    interface Port extends AutoCloseable {
        int number();

        /** Returns how many connections are open. */
        int openConnections();

        /** Returns how many connections have ended, with all their traffic applied. */
        long endedConnections();

        /** Returns the error that last ended a connection. */
        Optional<String> lastError();

        @Override
        void close();
    }

    /**
     * Starts to listen, on any free port if the number is 0.
     *
     * @throws InputException if the port cannot be had
     */
    Port listen(Session session, int number);
}
