package org.segcom.engine.internal.session;

import org.osgi.framework.Version;
import org.segcom.engine.internal.plugin.Origin;

/** A bundle that a test can mark as updated or uninstalled. */
class ToyOrigin implements Origin {
    private final String name;
    private final String version;
    volatile BundleChange bundleChange = BundleChange.UNCHANGED;

    ToyOrigin(String name, String version) {
        this.name = name;
        this.version = version;
    }

    @Override
    public long id() {
        return hashCode();
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public Version version() {
        return Version.parseVersion(version);
    }

    @Override
    public BundleChange bundleChange() {
        return bundleChange;
    }

    @Override
    public void preserve() {}
}
