package org.segcom.api.host;

import org.osgi.annotation.versioning.ProviderType;

/**
 * Starts the chips and buses that a launcher has held back, so that a run pays only for those that it uses. Where every
 * bundle runs from the start, there is no such service. Thread-safe.
 */
@ProviderType
public interface ChipStarter {
    /** Starts the bundles that provide a chip, a module or a bus with this id, and returns once they are running. */
    void start(String id);

    /** Starts all that were held back. */
    void startAll();
}
