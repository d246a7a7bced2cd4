package org.segcom.cli.internal.io;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.osgi.framework.BundleContext;
import org.osgi.framework.ServiceReference;
import org.osgi.framework.ServiceRegistration;
import org.segcom.api.InputException;

/** Finds services when a command needs them, so that it pays only for those and works without the others. */
public final class ServiceLookup implements AutoCloseable {
    private static final long POLL_MILLIS = 20;

    private final BundleContext context;
    private final List<ServiceReference<?>> used = new ArrayList<>();
    private final List<ServiceRegistration<?>> offered = new ArrayList<>();

    public ServiceLookup(BundleContext context) {
        this.context = context;
    }

    /**
     * Returns the best service of a type.
     *
     * @throws InputException if there is none
     */
    public synchronized <T> T get(Class<T> type) {
        ServiceReference<T> reference = context.getServiceReference(type);
        T service = reference == null ? null : context.getService(reference);
        if (service == null) {
            throw new InputException("this command needs the " + type.getSimpleName()
                    + " service, and no running bundle provides it. Is a jar missing from the installation?");
        }
        used.add(reference);
        return service;
    }

    public boolean has(Class<?> type) {
        return context.getServiceReference(type) != null;
    }

    /** As {@link #get}, for a service that another thread may still be bringing up. */
    public <T> T await(Class<T> type, Duration timeout) throws InterruptedException {
        long start = System.nanoTime();
        while (!has(type) && System.nanoTime() - start < timeout.toNanos()) {
            Thread.sleep(POLL_MILLIS);
        }
        return get(type);
    }

    /** Returns a folder that the framework keeps for this bundle alone. */
    public Path privateFolder() {
        return context.getDataFile("").toPath();
    }

    /** Registers a service for as long as the command runs. */
    public synchronized <T> void offer(Class<T> type, T service) {
        offered.add(context.registerService(type, service, null));
    }

    @Override
    public synchronized void close() {
        try {
            for (ServiceRegistration<?> registration : offered) {
                registration.unregister();
            }
            for (ServiceReference<?> reference : used) {
                context.ungetService(reference);
            }
        } catch (IllegalStateException stopped) {
            // The framework has stopped this bundle, and so has released them already.
        }
    }
}
