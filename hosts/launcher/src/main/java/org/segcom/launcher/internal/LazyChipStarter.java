package org.segcom.launcher.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.segcom.api.host.ChipStarter;

/** Chips and buses that are started only when a session asks for one of the ids in their manifests. Thread-safe. */
final class LazyChipStarter implements ChipStarter {
    private record DeferredBundle(Set<String> ids, Runnable start) {}

    /** In the order in which they would have started, since that decides between two versions of a chip. */
    private final List<DeferredBundle> deferred = new ArrayList<>();

    synchronized void defer(Set<String> ids, Runnable start) {
        deferred.add(new DeferredBundle(ids, start));
    }

    @Override
    public synchronized void start(String id) {
        // Another version of the same chip may not have this module, but competes for the chip.
        Set<String> ids = new HashSet<>();
        for (DeferredBundle chip : deferred) {
            if (chip.ids().contains(id)) {
                ids.addAll(chip.ids());
            }
        }
        for (DeferredBundle chip : List.copyOf(deferred)) {
            if (!Collections.disjoint(chip.ids(), ids)) {
                start(chip);
            }
        }
    }

    @Override
    public synchronized void startAll() {
        for (DeferredBundle chip : List.copyOf(deferred)) {
            start(chip);
        }
    }

    private void start(DeferredBundle chip) {
        if (deferred.removeIf(other -> other.start().equals(chip.start()))) {
            chip.start().run();
        }
    }
}
