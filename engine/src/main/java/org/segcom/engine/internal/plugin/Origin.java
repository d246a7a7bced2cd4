package org.segcom.engine.internal.plugin;

import org.osgi.framework.Version;

/** The bundle that a plug-in came from. */
public interface Origin {
    /** What has become of the bundle since it registered the plug-in. */
    enum BundleChange {
        UNCHANGED,
        UPDATED,
        UNINSTALLED
    }

    long id();

    String name();

    Version version();

    BundleChange bundleChange();

    /** Keeps the plug-in usable after its bundle has gone, so that a session can fall back on it. */
    void preserve();
}
