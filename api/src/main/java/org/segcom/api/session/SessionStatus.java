package org.segcom.api.session;

import java.util.Collections;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.osgi.annotation.versioning.ProviderType;

/**
 * Whether a session is running, and on what.
 *
 * @param providers the version of each plug-in in use, by bundle symbolic name
 * @param message why it waits, why it did not move to a new version, that it is catching up, or that another bundle
 *     offers its chip too; empty if all is well
 * @param catchingUp true while it runs on the state or the decoder of an earlier model, until the new one has
 *     replayed the traffic
 */
@ProviderType
public record SessionStatus(State state, Map<String, String> providers, Optional<String> message, boolean catchingUp) {
    /** The life of a session. */
    public enum State {
        RUNNING,
        /** A plug-in that it needs is missing or has failed. Traffic is kept, and applied when one returns. */
        WAITING,
        CLOSED
    }

    public SessionStatus {
        providers = Collections.unmodifiableMap(new TreeMap<>(providers));
    }

    /** Makes the status of a session that is not catching up. */
    public SessionStatus(State state, Map<String, String> providers, Optional<String> message) {
        this(state, providers, message, false);
    }
}
