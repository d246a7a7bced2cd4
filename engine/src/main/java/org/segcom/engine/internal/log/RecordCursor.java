package org.segcom.engine.internal.log;

/** Reads a record log forwards. After {@link #next()} it holds one record. */
public final class RecordCursor {
    private final RecordLogView log;
    private final byte[] bytes = new byte[RecordLog.BLOCK_SIZE];
    private int nextBlock;
    private int at;
    private int size;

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
        int header = bytes[at++];
        if ((header & RecordLog.NEW_GAP) != 0) {
            long zigzag = number();
            gap = zigzag >>> 1 ^ -(zigzag & 1);
        }
        if ((header & RecordLog.NEW_VALUE) != 0) {
            value ^= (int) number();
        }
        if ((header & RecordLog.NEW_EXTRA) != 0) {
            extra ^= number();
        }
        time += gap;
        tag = header & RecordLog.TAG_MASK;
        records++;
        steps += tag == RecordLog.STEP ? 1 : 0;
        return true;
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
        gap = 0;
        value = 0;
        extra = 0;
        return size > 0;
    }

    private long number() {
        long number = 0;
        for (int shift = 0; ; shift += 7) {
            byte part = bytes[at++];
            number |= (part & 0x7FL) << shift;
            if (part >= 0) {
                return number;
            }
        }
    }
}
