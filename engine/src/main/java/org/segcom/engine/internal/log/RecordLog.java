package org.segcom.engine.internal.log;

import java.nio.ByteBuffer;
import java.util.Arrays;
import org.segcom.api.InputException;
import org.segcom.api.bus.CycleBatch;
import org.segcom.api.bus.EdgeBatch;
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

    /** Edges deflate to a tenth or less, but that doubles the time of a load, so the first 128 MiB stay as they are. */
    private static final int PLAIN_BLOCKS = 1 << 12;

    private final int plainBlocks;
    private final SpillFile spill = new SpillFile();
    private final byte[] open = new byte[BLOCK_SIZE];
    private final ByteBuffer numbers = ByteBuffer.wrap(open);
    private final ChangeTable changes = new ChangeTable();
    private Block[] blocks = new Block[16];
    private int blockCount;
    private Block openBlock = new Block(0, 0, false, 0, 0, Long.MIN_VALUE);
    private int used;
    private boolean hasEdges;

    private long records;
    private long steps;
    private long time;
    private long gap;
    private int value;
    private long extra;

    /** A block's place in the file, what came before it, and the time of the last record before it. */
    record Block(long offset, int size, boolean deflated, long records, long steps, long timeBefore) {}

    /** The log was closed while it was being read. */
    public static final class Closed extends IllegalStateException {
        private static final long serialVersionUID = 1;

        Closed() {
            super("The session's history has been released");
        }
    }

    public RecordLog() {
        this(PLAIN_BLOCKS);
    }

    RecordLog(int plainBlocks) {
        this.plainBlocks = plainBlocks;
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
        used = putChange(used, tag, gap, (newValue ^ value) >>> lowBits(tag), newExtra - extra);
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

    /** As {@link #append(int, CycleBatch, int, int)}, for edges. */
    public void append(EdgeBatch edges) {
        for (int next = 0; next < edges.size(); next++) {
            append(EDGE, edges.time(next), edges.levels(next), Integer.toUnsignedLong(edges.unknown(next)));
            next += appendKnown(edges, next + 1);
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

    /** A cycle's byte is as good as random, so it is no part of the change, and follows it. */
    static int lowBits(int tag) {
        return tag == EDGE ? 0 : Byte.SIZE;
    }

    /** Returns the index after it. */
    private int putChange(int at, int tag, long newGap, int flipped, long extraStep) {
        int number = changes.findOrAdd(ChangeTable.change(tag, newGap, flipped, extraStep));
        if (number < 0) {
            return spell(at, tag, newGap, flipped, extraStep);
        }
        open[at] = (byte) number;
        return at + 1;
    }

    private int spell(int at, int tag, long newGap, int flipped, long extraStep) {
        Varints.put(numbers.position(at).put((byte) (SPELLED + tag)), newGap);
        Varints.put(numbers, flipped);
        Varints.put(numbers, extraStep);
        return numbers.position();
    }

    /** Takes the edges after one that was appended, if no pin is unknown, and returns how many had room. */
    private int appendKnown(EdgeBatch edges, int from) {
        int to = edges.everUnknown() == 0 ? Math.min(edges.size(), from + (BLOCK_SIZE - used) / LONGEST_RECORD) : from;
        int at = used;
        for (int next = from; next < to; next++) {
            long newGap = edges.time(next) - edges.time(next - 1);
            at = putChange(at, EDGE, newGap, edges.levels(next) ^ edges.levels(next - 1), 0);
        }
        used = at;
        time = edges.time(to - 1);
        value = edges.levels(to - 1);
        count(EDGE, to - from);
        return to - from;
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
        hasEdges |= tag == EDGE;
        steps += tag == STEP ? added : 0;
    }

    private void seal() {
        boolean deflates = hasEdges && blockCount >= plainBlocks;
        byte[] bytes = deflates ? Deflated.of(open, used) : open;
        int size = deflates ? bytes.length : used;
        long offset = spill.append(bytes, size);
        if (blockCount == blocks.length) {
            blocks = Arrays.copyOf(blocks, 2 * blockCount);
        }
        blocks[blockCount++] =
                new Block(offset, size, deflates, openBlock.records(), openBlock.steps(), openBlock.timeBefore());
        openBlock = new Block(0, 0, false, records, steps, time);
        used = 0;
        hasEdges = false;
        time = 0;
        value = 0;
        extra = 0;
        changes.clear();
    }
}
