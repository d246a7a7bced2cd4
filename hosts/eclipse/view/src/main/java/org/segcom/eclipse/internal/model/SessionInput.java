package org.segcom.eclipse.internal.model;

import java.util.Optional;
import org.segcom.api.session.Session;

/** A session, and where its traffic comes from. */
interface SessionInput extends AutoCloseable {
    Session session();

    /** Says what is being shown, as sentences. */
    String describe();

    /** Returns what has gone wrong with the traffic since it was opened. */
    default Optional<String> problem() {
        return Optional.empty();
    }

    @Override
    default void close() {
        session().close();
    }
}
