package org.segcom.engine.internal.log;

import java.util.function.Predicate;

/** A record log as it was at one moment. Thread-safe. */
public final class RecordLogView {
    private final SpillFile spill;
    private final RecordLog.Block[] sealed;
    private final int sealedCount;
    private final RecordLog.Block last;
    private final byte[] lastBytes;
    private final long steps;

    RecordLogView(
            SpillFile spill,
            RecordLog.Block[] sealed,
            int sealedCount,
            RecordLog.Block last,
            byte[] lastBytes,
            long steps) {
        this.spill = spill;
        this.sealed = sealed;
        this.sealedCount = sealedCount;
        this.last = last;
        this.lastBytes = lastBytes;
        this.steps = steps;
    }

    public long steps() {
        return steps;
    }

    /** Returns an object that is the same for all views of one log. */
    public Object identity() {
        return spill;
    }

    /** Returns a cursor whose next record is the one with this index. */
    public RecordCursor fromRecord(long index) {
        RecordCursor cursor = new RecordCursor(this, lastBlockWhere(block -> block.records() <= index));
        while (cursor.records() < index && cursor.next()) {
            cursor.skipRun(index - cursor.records());
        }
        return cursor;
    }

    /** Returns a cursor that has just passed this many steps. */
    public RecordCursor afterSteps(long count) {
        RecordCursor cursor = new RecordCursor(this, lastBlockWhere(block -> block.steps() < count));
        while (cursor.steps() < count && cursor.next()) {
            cursor.skipRun(count - cursor.steps());
        }
        return cursor;
    }

    /** Returns a cursor that has yet to pass the last record at or before a time. */
    public RecordCursor before(long time) {
        return new RecordCursor(this, Math.max(0, lastBlockWhere(block -> block.timeBefore() <= time) - 1));
    }

    boolean hasBlock(int index) {
        return index <= sealedCount;
    }

    RecordLog.Block block(int index) {
        return index == sealedCount ? last : sealed[index];
    }

    /** Reads a block and returns its size. */
    int read(int index, byte[] into) {
        if (index == sealedCount) {
            System.arraycopy(lastBytes, 0, into, 0, lastBytes.length);
            return lastBytes.length;
        }
        RecordLog.Block block = sealed[index];
        byte[] stored = block.deflated() ? new byte[block.size()] : into;
        spill.read(block.offset(), stored, block.size());
        return block.deflated() ? Deflated.inflate(stored, into) : block.size();
    }

    private int lastBlockWhere(Predicate<RecordLog.Block> holds) {
        int low = 0;
        int high = sealedCount;
        while (low < high) {
            int middle = (low + high + 1) >>> 1;
            if (holds.test(block(middle))) {
                low = middle;
            } else {
                high = middle - 1;
            }
        }
        return low;
    }
}
