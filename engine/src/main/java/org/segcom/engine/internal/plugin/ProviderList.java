package org.segcom.engine.internal.plugin;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;

/** The providers of one kind of service, best first. Thread-safe. */
public final class ProviderList<T> {
    private static final AtomicLong SERIALS = new AtomicLong();

    private final Runnable changed;
    private volatile List<Provider<T>> providers = List.of();

    ProviderList(Runnable changed) {
        this.changed = changed;
    }

    public List<Provider<T>> all() {
        return providers;
    }

    public void add(T service, Origin origin) {
        synchronized (this) {
            List<Provider<T>> grown = new ArrayList<>(providers);
            grown.add(new Provider<>(service, origin, SERIALS.incrementAndGet()));
            grown.sort(Provider.BEST_FIRST);
            providers = List.copyOf(grown);
        }
        changed.run();
    }

    public void remove(T service) {
        synchronized (this) {
            providers = providers.stream()
                    .filter(provider -> provider.service() != service)
                    .toList();
        }
        changed.run();
    }
}
