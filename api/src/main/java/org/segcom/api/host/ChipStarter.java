package org.segcom.api.host;

import org.osgi.annotation.versioning.ProviderType;

/**
 * Starts chip bundles that a launcher has held back, so that a run pays only for the chips that it uses. Where every
 * bundle runs from the start, there is no such service. Thread-safe.
 */
@ProviderType
public interface ChipStarter {
    /** Starts the bundles that provide a chip or a module with this id, and returns once they are running. */
    void start(String id);

    /** Starts all that were held back. */
    void startAll();
}
