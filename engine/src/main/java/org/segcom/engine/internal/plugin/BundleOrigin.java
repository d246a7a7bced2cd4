package org.segcom.engine.internal.plugin;

import java.util.Collection;
import java.util.concurrent.atomic.AtomicBoolean;
import org.osgi.framework.Bundle;
import org.osgi.framework.Constants;
import org.osgi.framework.Version;
import org.osgi.framework.wiring.BundleRevision;
import org.osgi.framework.wiring.BundleWiring;

/** One revision of a bundle in the framework. */
final class BundleOrigin implements Origin {
    private static final String CLASS_SUFFIX = ".class";

    private final Bundle bundle;
    private final BundleRevision revision;
    private final String name;
    private final Version version;
    private final AtomicBoolean preserved = new AtomicBoolean();

    BundleOrigin(Bundle bundle) {
        this.bundle = bundle;
        revision = bundle.adapt(BundleRevision.class);
        name = String.valueOf(bundle.getSymbolicName());
        version = bundle.getVersion();
    }

    @Override
    public long id() {
        return bundle.getBundleId();
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public Version version() {
        return version;
    }

    @Override
    public BundleChange bundleChange() {
        if (bundle.getState() == Bundle.UNINSTALLED) {
            return BundleChange.UNINSTALLED;
        }
        return revision.equals(bundle.adapt(BundleRevision.class)) ? BundleChange.UNCHANGED : BundleChange.UPDATED;
    }

    /** Loads every class now, because the framework closes the jar of a revision that has been replaced. */
    @Override
    public void preserve() {
        if (bundle.getBundleId() == Constants.SYSTEM_BUNDLE_ID || preserved.getAndSet(true)) {
            return;
        }
        BundleWiring wiring = revision.getWiring();
        ClassLoader loader = wiring == null ? null : wiring.getClassLoader();
        Collection<String> files = wiring == null
                ? null
                : wiring.listResources(
                        "/", "*" + CLASS_SUFFIX, BundleWiring.LISTRESOURCES_LOCAL | BundleWiring.LISTRESOURCES_RECURSE);
        if (loader == null || files == null) {
            return;
        }
        for (String file : files) {
            try {
                loader.loadClass(
                        file.substring(0, file.length() - CLASS_SUFFIX.length()).replace('/', '.'));
            } catch (ClassNotFoundException | LinkageError unloadable) {
                // Such as a class that needs an optional import: the plug-in could not have used it either.
            }
        }
    }
}
