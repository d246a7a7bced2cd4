package org.segcom.launcher.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.segcom.api.host.ChipStarter;

/** Chip bundles that are started only when a session asks for one of the ids in their manifests. Thread-safe. */
final class HeldChips implements ChipStarter {
    private record Held(Set<String> ids, Runnable start) {}

    /** In the order in which they would have started, since that decides between two versions of a chip. */
    private final List<Held> waiting = new ArrayList<>();

    synchronized void hold(Set<String> ids, Runnable start) {
        waiting.add(new Held(ids, start));
    }

    @Override
    public synchronized void start(String id) {
        // Another version of the same chip may not have this module, but competes for the chip.
        Set<String> ids = new HashSet<>();
        for (Held held : waiting) {
            if (held.ids().contains(id)) {
                ids.addAll(held.ids());
            }
        }
        for (Held held : List.copyOf(waiting)) {
            if (!Collections.disjoint(held.ids(), ids)) {
                start(held);
            }
        }
    }

    @Override
    public synchronized void startAll() {
        for (Held held : List.copyOf(waiting)) {
            start(held);
        }
    }

    private void start(Held held) {
        if (waiting.removeIf(other -> other.start().equals(held.start()))) {
            held.start().run();
        }
    }
}
