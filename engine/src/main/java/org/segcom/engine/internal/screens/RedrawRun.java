package org.segcom.engine.internal.screens;

import java.util.List;

/**
 * Updates in a row that each wrote the whole glass. An analyser stops when its memory is full, wherever the firmware is,
 * and these tell whether that has cut the last update short.
 */
final class RedrawRun {
    private List<RamWrites> last = List.of();
    private int length;

    /** How many writes at the end of each update have been the same every time. */
    private int unchanged;

    RedrawRun copy() {
        RedrawRun copy = new RedrawRun();
        copy.last = last;
        copy.length = length;
        copy.unchanged = unchanged;
        return copy;
    }

    void add(List<RamWrites> writes, GlassCells glass) {
        length = RamWrites.cells(writes) >= glass.whole() ? length + 1 : 0;
        int same = 0;
        while (same < Math.min(writes.size(), last.size())
                && writes.get(writes.size() - 1 - same).checksum == last.get(last.size() - 1 - same).checksum) {
            same++;
        }
        // The first of a run is often the clearing of the glass.
        unchanged = length > 3 ? Math.min(unchanged, same) : same;
        last = writes;
    }

    /** Tells whether some writes begin another such update, and stop before a part that has been changing. */
    boolean isCutShort(List<RamWrites> writes) {
        int end = writes.size() - 1;
        if (length < 2 || end < 0 || end >= last.size()) {
            return false;
        }
        int complete = writes.get(end).cells < last.get(end).cells ? end : end + 1;
        return complete < last.size() - unchanged
                && RamWrites.areAlike(writes.subList(0, end), last.subList(0, end))
                && writes.get(end).start == last.get(end).start;
    }
}
