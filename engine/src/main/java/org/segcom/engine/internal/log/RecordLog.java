package org.segcom.engine.internal.log;

import java.nio.ByteBuffer;
import java.util.Arrays;
import org.segcom.api.InputException;
import org.segcom.api.bus.CycleBatch;
import org.segcom.engine.internal.machine.Varints;

/**
 * An append-only log of records in time order, each a tag, a time and two values. A record stores only how it differs
 * from the one before: typically an edge takes one byte, and a cycle two, or one in a run at a steady pace. Full blocks
 * go to disk, and each can be read on its own.
 *
 * <p>One thread appends. A {@link #view()} taken under that thread's lock can be read by any other.
 */
public final class RecordLog implements AutoCloseable {
    /** Pin levels, and the pins that are unknown. */
    public static final int EDGE = 0;
    /** A cycle that counts as a step of the history, and its line. */
    public static final int STEP = 1;
    /** A cycle that is not counted, and its line. */
    public static final int CYCLE = 2;
    /** The number of the connection that the edges or cycles after it come from. */
    public static final int CONNECT = 3;
    /** The end of a capture. */
    public static final int FINISH = 4;

    /** The pins that a host has looked at. */
    public static final int SAMPLE = 5;

    /** A cycle that spells the name of a screenshot, and its line. */
    public static final int SCREENSHOT = 6;

    /** A cycle of a raw I2C transfer or a wait among those, and its line. */
    public static final int TRANSFER = 7;

    static final int BLOCK_SIZE = 1 << 15;

    /** Added to a tag, it begins a record whose change is not in the {@link ChangeTable}, and follows in full. */
    static final int SPELLED = ChangeTable.CAPACITY;

    /** Begins a count of cycles, each with the tag, gap, extra and upper bits of the one before, and their bytes. */
    static final int RUN = 0xFF;

    private static final int LONGEST_RUN = 0xFF;
    private static final int LONGEST_RECORD = 2 + 3 * Varints.LONGEST;

    private final SpillFile spill = new SpillFile();
    private final byte[] open = new byte[BLOCK_SIZE];
    private final ByteBuffer numbers = ByteBuffer.wrap(open);
    private final ChangeTable changes = new ChangeTable();
    private Block[] blocks = new Block[16];
    private int blockCount;
    private Block openBlock = new Block(0, 0, 0, 0, Long.MIN_VALUE);
    private int used;

    private long records;
    private long steps;
    private long time;
    private long gap;
    private int value;
    private long extra;

    /** A block's place in the file, what came before it, and the time of the last record before it. */
    record Block(long offset, int size, long records, long steps, long timeBefore) {}

    /** The log was closed while it was being read. */
    public static final class Closed extends IllegalStateException {
        private static final long serialVersionUID = 1;

        Closed() {
            super("The session's history has been released");
        }
    }

    /**
     * Appends a record.
     *
     * @throws InputException if the disk is full; the log is then as it was
     */
    public void append(int tag, long newTime, int newValue, long newExtra) {
        if (used > BLOCK_SIZE - LONGEST_RECORD) {
            seal();
        }
        gap = newTime - time;
        // A cycle's byte is as good as random, so it is no part of the change.
        putChange(tag, gap, (newValue ^ value) & (tag == EDGE ? ~0 : ~0xFF), newExtra - extra);
        if (tag != EDGE) {
            open[used++] = (byte) newValue;
        }
        time = newTime;
        value = newValue;
        extra = newExtra;
        count(tag, 1);
    }

    /**
     * Appends some cycles with their lines.
     *
     * @throws InputException if the disk is full; the log then has the first of them
     */
    public void append(int tag, CycleBatch cycles, int from, int to) {
        for (int next = from; next < to; next++) {
            append(tag, cycles.time(next), cycles.cycle(next), cycles.line(next));
            next += appendRun(tag, cycles, next + 1, to);
        }
    }

    public long records() {
        return records;
    }

    /** Returns the log as it is now. */
    public RecordLogView view() {
        return new RecordLogView(spill, blocks, blockCount, openBlock, Arrays.copyOf(open, used), steps);
    }

    @Override
    public void close() {
        spill.close();
    }

    private void putChange(int tag, long newGap, int flipped, long extraStep) {
        int number = changes.findOrAdd(tag, newGap, flipped, extraStep);
        if (number >= 0) {
            open[used++] = (byte) number;
        } else {
            Varints.put(numbers.position(used).put((byte) (SPELLED + tag)), newGap);
            Varints.put(numbers, flipped);
            Varints.put(numbers, extraStep);
            used = numbers.position();
        }
    }

    /** Returns how many of the cycles went into a run. */
    private int appendRun(int tag, CycleBatch cycles, int from, int to) {
        int bytesAt = used + 2;
        int most = Math.min(Math.min(to - from, LONGEST_RUN), BLOCK_SIZE - bytesAt);
        int count = 0;
        for (long due = time + gap; count < most; count++, due += gap) {
            int cycle = cycles.cycle(from + count);
            if (cycles.time(from + count) != due || (cycle ^ value) >>> 8 != 0 || cycles.line(from + count) != extra) {
                break;
            }
            open[bytesAt + count] = (byte) cycle;
        }
        if (count < 2) {
            return 0;
        }
        open[used] = (byte) RUN;
        open[used + 1] = (byte) count;
        used = bytesAt + count;
        time += count * gap;
        value = cycles.cycle(from + count - 1);
        count(tag, count);
        return count;
    }

    private void count(int tag, int added) {
        records += added;
        steps += tag == STEP ? added : 0;
    }

    private void seal() {
        long offset = spill.append(open, used);
        if (blockCount == blocks.length) {
            blocks = Arrays.copyOf(blocks, 2 * blockCount);
        }
        blocks[blockCount++] = new Block(offset, used, openBlock.records(), openBlock.steps(), openBlock.timeBefore());
        openBlock = new Block(0, 0, records, steps, time);
        used = 0;
        time = 0;
        value = 0;
        extra = 0;
        changes.clear();
    }
}
