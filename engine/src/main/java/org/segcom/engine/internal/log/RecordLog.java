package org.segcom.engine.internal.log;

import java.util.Arrays;
import org.segcom.api.InputException;

/**
 * An append-only log of records in time order, each a tag, a time and two values. A record stores only how it differs
 * from the one before, which is typically 2 to 6 bytes. Full blocks go to disk, and each can be read on its own.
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
    static final int TAG_MASK = 7;
    static final int NEW_GAP = 8;
    static final int NEW_VALUE = 16;
    static final int NEW_EXTRA = 32;

    private static final int LONGEST_RECORD = 1 + 10 + 5 + 10;

    private final SpillFile spill = new SpillFile();
    private final byte[] open = new byte[BLOCK_SIZE];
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
        int headerAt = used++;
        int header = tag;
        if (newTime - time != gap) {
            gap = newTime - time;
            header |= NEW_GAP;
            put(gap << 1 ^ gap >> 63);
        }
        if (newValue != value) {
            header |= NEW_VALUE;
            put(Integer.toUnsignedLong(newValue ^ value));
        }
        if (newExtra != extra) {
            header |= NEW_EXTRA;
            put(newExtra ^ extra);
        }
        open[headerAt] = (byte) header;
        time = newTime;
        value = newValue;
        extra = newExtra;
        records++;
        steps += tag == STEP ? 1 : 0;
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

    private void put(long number) {
        long rest = number;
        while ((rest & ~0x7FL) != 0) {
            open[used++] = (byte) (rest | 0x80);
            rest >>>= 7;
        }
        open[used++] = (byte) rest;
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
        gap = 0;
        value = 0;
        extra = 0;
    }
}
