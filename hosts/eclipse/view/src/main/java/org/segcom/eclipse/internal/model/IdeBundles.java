package org.segcom.eclipse.internal.model;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import org.eclipse.core.runtime.Platform;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.SynchronousBundleListener;
import org.osgi.util.tracker.ServiceTracker;
import org.segcom.api.InputException;

/**
 * segcom's bundles and services in the IDE's framework. Thread-safe.
 *
 * <p>Eclipse installs plug-ins without starting them, and Declarative Services ignores a bundle until it starts. So each
 * bundle that imports segcom's API is started here, for this run of the IDE only. An IDE whose LCD view stays closed
 * pays nothing, and a third party's chip needs no header for Eclipse's sake.
 */
final class IdeBundles implements AutoCloseable {
    private static final String API = "org.segcom.api";

    private final BundleContext context;
    private final Map<Class<?>, ServiceTracker<?, ?>> services = new ConcurrentHashMap<>();
    private final Set<Long> seen = ConcurrentHashMap.newKeySet();
    private volatile boolean changed = true;
    private final SynchronousBundleListener listener = event -> changed = true;

    IdeBundles(BundleContext context) {
        this.context = context;
        context.addBundleListener(listener);
    }

    /** Starts the bundles that have come since the last call. One that the user then stops stays stopped. */
    synchronized void startNewBundles() {
        if (!changed) {
            return;
        }
        changed = false;
        for (Bundle bundle : context.getBundles()) {
            if (seen.add(bundle.getBundleId()) && isSegcomBundle(bundle)) {
                try {
                    bundle.start(Bundle.START_TRANSIENT);
                } catch (BundleException | IllegalStateException failure) {
                    Platform.getLog(context.getBundle()).error(bundle.getSymbolicName() + " does not start", failure);
                }
            }
        }
    }

    private static boolean isSegcomBundle(Bundle bundle) {
        // The empty locale spares loading the translations of every plug-in in the IDE.
        return importsApi(bundle.getHeaders("").get(Constants.IMPORT_PACKAGE))
                && bundle.getHeaders("").get(Constants.FRAGMENT_HOST) == null;
    }

    private static boolean importsApi(@Nullable String imports) {
        return imports != null && imports.contains(API);
    }

    /**
     * Installs and starts a jar, or updates the bundle that came from it earlier. Returns the bundle's name and version.
     *
     * @throws InputException if it is no plug-in for segcom, or does not start
     */
    synchronized String load(Path jar) {
        try {
            requirePlugin(jar);
            String location = jar.toAbsolutePath().normalize().toUri().toString();
            Bundle earlier = context.getBundle(location);
            Bundle bundle = earlier == null ? context.installBundle(location) : earlier;
            try {
                if (earlier != null) {
                    earlier.update();
                }
                bundle.start(Bundle.START_TRANSIENT);
            } catch (BundleException failure) {
                if (earlier == null) {
                    bundle.uninstall();
                }
                throw failure;
            }
            return bundle.getSymbolicName() + " " + bundle.getVersion();
        } catch (IOException | BundleException failure) {
            throw new InputException(jar + ": cannot be loaded: " + failure.getMessage(), failure);
        }
    }

    private static void requirePlugin(Path path) throws IOException {
        try (JarFile jar = new JarFile(path.toFile())) {
            Manifest manifest = jar.getManifest();
            if (manifest == null || !importsApi(manifest.getMainAttributes().getValue(Constants.IMPORT_PACKAGE))) {
                throw new InputException(path + ": is not a bundle for segcom, since it does not import " + API);
            }
        }
    }

    <T> Optional<T> find(Class<T> type) {
        ServiceTracker<?, ?> tracker =
                services.computeIfAbsent(type, unused -> new ServiceTracker<>(context, type, null));
        tracker.open();
        return Optional.ofNullable(type.cast(tracker.getService()));
    }

    <T> T get(Class<T> type) {
        return find(type)
                .orElseThrow(() -> new InputException("No running plug-in provides segcom's " + type.getSimpleName()
                        + " service. The Error Log may say why."));
    }

    /** Leaves the bundles running, since other plug-ins may be using them. */
    @Override
    public void close() {
        context.removeBundleListener(listener);
        services.values().forEach(ServiceTracker::close);
    }
}
