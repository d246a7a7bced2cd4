package org.segcom.engine.internal.log;

import java.nio.ByteBuffer;
import org.segcom.api.bus.CycleBatch;
import org.segcom.api.bus.EdgeBatch;
import org.segcom.engine.internal.machine.Varints;

/** Reads a record log forwards. After {@link #next()} it holds one record. */
public final class RecordCursor {
    private final RecordLogView log;
    private final byte[] bytes = new byte[RecordLog.BLOCK_SIZE];
    private final ByteBuffer numbers = ByteBuffer.wrap(bytes);
    private final ChangeTable changes = new ChangeTable();
    private int nextBlock;
    private int at;
    private int size;
    private int leftInRun;

    private long records;
    private long steps;
    private int tag;
    private long time;
    private long gap;
    private int value;
    private long extra;

    RecordCursor(RecordLogView log, int firstBlock) {
        this.log = log;
        nextBlock = firstBlock;
        records = log.block(firstBlock).records();
        steps = log.block(firstBlock).steps();
    }

    /** Moves to the next record, and tells whether there is one. */
    public boolean next() {
        if (at == size && !loadBlock()) {
            return false;
        }
        if (leftInRun > 0) {
            skipRun(1);
            return true;
        }
        int header = bytes[at++] & 0xFF;
        if (header < RecordLog.SPELLED) {
            change(changes.tag(header), changes.gap(header), changes.flipped(header), changes.extraStep(header));
        } else {
            readSpelled(header - RecordLog.SPELLED);
        }
        if (tag != RecordLog.EDGE) {
            value = (value & ~0xFF) | (bytes[at++] & 0xFF);
            if (at < size && bytes[at] == (byte) RecordLog.RUN) {
                leftInRun = bytes[at + 1] & 0xFF;
                at += 2;
            }
        }
        pass(1);
        return true;
    }

    /** Moves over at most so many of the next cycles, if they are stored as a run: like this one but for their byte. */
    public void skipRun(long most) {
        int count = (int) Math.min(most, leftInRun);
        if (count > 0) {
            leftInRun -= count;
            at += count;
            value = (value & ~0xFF) | (bytes[at - 1] & 0xFF);
            pass(count);
        }
    }

    /** As {@link #skipRun}, but adds the cycles to a batch, and goes no further than that has room. */
    public void addRunTo(CycleBatch cycles, long most) {
        int count = (int) Math.min(most, Math.min(leftInRun, CycleBatch.CAPACITY - cycles.size()));
        int upper = value & ~0xFF;
        long then = time;
        for (int index = 0; index < count; index++) {
            then += gap;
            cycles.add(then, upper | (bytes[at + index] & 0xFF), extra);
        }
        skipRun(count);
    }

    /** Moves over at most so many edges that follow, if that is quick, and adds them to a batch while it has room. */
    public void addEdgesTo(EdgeBatch edges, long most) {
        int end = at + (int) Math.min(most, Math.min(size - at, EdgeBatch.CAPACITY - edges.size()));
        int next = at;
        long then = time;
        int levels = value;
        for (; next < end; next++) {
            int number = bytes[next] & 0xFF;
            if (number >= RecordLog.SPELLED
                    || changes.tag(number) != RecordLog.EDGE
                    || changes.extraStep(number) != 0) {
                break;
            }
            then += changes.gap(number);
            levels ^= changes.flipped(number);
            edges.add(then, levels, (int) extra);
        }
        records += next - at;
        at = next;
        time = then;
        value = levels;
    }

    /** Returns how many records lie up to and including this one. */
    public long records() {
        return records;
    }

    /** Returns how many steps lie up to and including this record. */
    public long steps() {
        return steps;
    }

    public int tag() {
        return tag;
    }

    public long time() {
        return time;
    }

    public int value() {
        return value;
    }

    public long extra() {
        return extra;
    }

    private boolean loadBlock() {
        if (!log.hasBlock(nextBlock)) {
            return false;
        }
        size = log.read(nextBlock++, bytes);
        at = 0;
        time = 0;
        changes.clear();
        value = 0;
        extra = 0;
        return size > 0;
    }

    private void readSpelled(int newTag) {
        long newGap = Varints.get(numbers.position(at));
        int flipped = (int) Varints.get(numbers);
        long extraStep = Varints.get(numbers);
        at = numbers.position();
        changes.findOrAdd(ChangeTable.change(newTag, newGap, flipped, extraStep));
        change(newTag, newGap, flipped, extraStep);
    }

    private void change(int newTag, long newGap, int flipped, long extraStep) {
        tag = newTag;
        gap = newGap;
        value ^= flipped << RecordLog.lowBits(newTag);
        extra += extraStep;
    }

    private void pass(int count) {
        time += count * gap;
        records += count;
        steps += tag == RecordLog.STEP ? count : 0;
    }
}
