package org.segcom.engine.internal.plugin;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;

/** The providers of one kind of service, best first. Thread-safe. */
public final class ProviderList<T> {
    private static final AtomicLong SERIALS = new AtomicLong();

    private final Runnable changed;
    private final Comparator<Provider<?>> order;

    /** A name keeps its place when its bundle goes, so that an update does not change the order. */
    private final List<String> names = new ArrayList<>();

    private volatile List<Provider<T>> providers = List.of();

    /**
     * Makes an empty list.
     *
     * @param byBundle true to compare versions only within a bundle's name, with the name that came first ahead
     */
    ProviderList(Runnable changed, boolean byBundle) {
        this.changed = changed;
        order = byBundle
                ? Comparator.<Provider<?>>comparingInt(
                                provider -> names.indexOf(provider.origin().name()))
                        .thenComparing(Provider.BEST_FIRST)
                : Provider.BEST_FIRST;
    }

    public List<Provider<T>> all() {
        return providers;
    }

    public void add(T service, Origin origin) {
        synchronized (this) {
            List<Provider<T>> grown = new ArrayList<>(providers);
            grown.add(new Provider<>(service, origin, SERIALS.incrementAndGet()));
            if (!names.contains(origin.name())) {
                names.add(origin.name());
            }
            grown.sort(order);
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
