package org.segcom.capture.vcd.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.jspecify.annotations.Nullable;

/** Finds signals by their identifier code, straight from the bytes of the dump. */
final class SignalTable {
    // The seed is random, so that no file can choose codes whose hashes collide. It has no effect on any result.
    private final long seed = new Random().nextLong() | 1;
    private final List<VcdSignal> all = new ArrayList<>();
    private @Nullable VcdSignal[] table = new VcdSignal[256];

    @Nullable
    VcdSignal find(byte[] text, int start, int end) {
        return table[slot(text, start, end)];
    }

    void add(VcdSignal signal) {
        all.add(signal);
        if (4 * all.size() > table.length) {
            table = new VcdSignal[4 * table.length];
            all.forEach(this::insert);
        } else {
            insert(signal);
        }
    }

    List<VcdSignal> all() {
        return all;
    }

    /** Tells whether a longer code starts with this one. */
    boolean isStartOfAnother(VcdSignal signal) {
        int length = signal.code.length;
        return all.stream()
                .anyMatch(other ->
                        other.code.length > length && Arrays.equals(other.code, 0, length, signal.code, 0, length));
    }

    private void insert(VcdSignal signal) {
        table[slot(signal.code, 0, signal.code.length)] = signal;
    }

    private int slot(byte[] text, int start, int end) {
        long hash = 0;
        for (int i = start; i < end; i++) {
            hash = (Long.rotateLeft(hash, 23) + text[i]) * seed;
        }
        int mask = table.length - 1;
        int slot = (int) (hash >>> Long.numberOfLeadingZeros(mask));
        for (VcdSignal taken; (taken = table[slot]) != null && !matches(taken.code, text, start, end); ) {
            slot = (slot + 1) & mask;
        }
        return slot;
    }

    private static boolean matches(byte[] code, byte[] text, int start, int end) {
        if (code.length != end - start) {
            return false;
        }
        for (int i = 0; i < code.length; i++) {
            if (code[i] != text[start + i]) {
                return false;
            }
        }
        return true;
    }
}
